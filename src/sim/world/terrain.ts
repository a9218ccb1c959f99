import { between, distance, pointAt, TAU, type Point } from '../engine/maths.ts';
import type { Grid } from './world-data.ts';

export const TILE_SIZE = 4;

/** The game's fixed tile ids. */
export const TILE = {
  void: 1,
  road: 2,
  rocky: 3,
  dirt: 4,
  savanna: 5,
  grass: 6,
  forest: 7,
  marsh: 8,
  cave: 13,
  mud: 17,
  deciduous: 30,
  desert: 31,
  pebbleBeach: 42,
  meteor: 43,
  shellBeach: 44,
  coastal: 201,
} as const;

export function isLandTile(id: number): boolean {
  return (id >= 2 && id <= 127) || (id >= 256 && id <= 10497);
}

function isOceanTile(id: number): boolean {
  return (id >= 201 && id <= 247) || (id >= 10498 && id <= 14594);
}

/** The index of the tile under a point, or −1 off the map. */
export function tileIndexAt({ width, height }: Grid, { x, z }: Point): number {
  const column = Math.floor((x + TILE_SIZE / 2) / TILE_SIZE + width / 2);
  const row = Math.floor((z + TILE_SIZE / 2) / TILE_SIZE + height / 2);
  return column >= 0 && column < width && row >= 0 && row < height ? row * width + column : -1;
}

export function tileCentre({ width, height }: Grid, index: number): Point {
  return { x: ((index % width) - width / 2) * TILE_SIZE, z: (Math.floor(index / width) - height / 2) * TILE_SIZE };
}

export function* landCentres(grid: Grid): Generator<Point> {
  for (let index = 0; index < grid.tiles.length; index++)
    if (isLandTile(grid.tiles[index])) yield tileCentre(grid, index);
}

export function tileAt(grid: Grid, point: Point): number {
  const index = tileIndexAt(grid, point);
  return index < 0 ? TILE.void : grid.tiles[index];
}

export function isLand(grid: Grid, point: Point): boolean {
  return isLandTile(tileAt(grid, point));
}

export function isOcean(grid: Grid, point: Point): boolean {
  return isOceanTile(tileAt(grid, point));
}

/** Whether any point of a line passes, with samples at most 1 unit apart and both ends included. */
export function someAlong(from: Point, to: Point, passes: (point: Point) => boolean): boolean {
  const steps = Math.max(1, Math.ceil(distance(from, to)));
  for (let step = 0; step <= steps; step++) if (passes(between(from, to, step / steps))) return true;
  return false;
}

export function isClearLine(grid: Grid, from: Point, to: Point): boolean {
  return !someAlong(from, to, (point) => !isLand(grid, point));
}

export interface Fan {
  readonly tries: number;
  readonly radius: number;
  readonly angle: number;
}

/** Tests points around a circle, to alternate sides of the first, and takes the first that passes. */
export function fanSearch(
  centre: Point,
  { tries, radius, angle }: Fan,
  passes: (point: Point) => boolean,
): Point | null {
  for (let attempt = 0; attempt < tries; attempt++) {
    const steps = Math.ceil(attempt / 2) * (attempt % 2 === 1 ? -1 : 1);
    const point = pointAt(centre, angle + (steps * TAU) / tries, radius);
    if (passes(point)) return point;
  }
  return null;
}
