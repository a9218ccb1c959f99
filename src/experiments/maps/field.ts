import type { Point } from '../../sim/engine/maths.ts';
import { TILE_SIZE } from '../../sim/world/terrain.ts';
import type { Grid } from '../../sim/world/world-data.ts';

/** Values over a rectangle of the ground, row by row from the corner (x, z). */
export interface GroundField extends Point {
  /** The side of a cell, in units. */
  readonly cell: number;
  readonly width: number;
  readonly height: number;
  readonly values: Float64Array;
}

/** A cell for each tile of a map, all 0. */
export function fieldOverTiles({ width, height }: Grid): GroundField {
  const corner = (tiles: number): number => -((tiles + 1) * TILE_SIZE) / 2;
  return {
    x: corner(width),
    z: corner(height),
    cell: TILE_SIZE,
    width,
    height,
    values: new Float64Array(width * height),
  };
}

/** The index of the cell under a point, or −1. */
export function cellUnder({ x, z, cell, width, height }: GroundField, point: Point): number {
  const column = Math.floor((point.x - x) / cell);
  const row = Math.floor((point.z - z) / cell);
  return column >= 0 && column < width && row >= 0 && row < height ? row * width + column : -1;
}

export function centreOfCell({ x, z, cell, width }: GroundField, index: number): Point {
  return { x: x + ((index % width) + 0.5) * cell, z: z + (Math.floor(index / width) + 0.5) * cell };
}

export function valueAt(field: GroundField, point: Point): number {
  return field.values[cellUnder(field, point)] ?? 0;
}

/** The most that any value is from 0. */
export function peakOf({ values }: GroundField): number {
  return values.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
}

export interface Box {
  readonly west: number;
  readonly east: number;
  readonly north: number;
  readonly south: number;
}

export function boxAround(points: Iterable<Point>, margin: number): Box {
  const box = { west: Infinity, east: -Infinity, north: Infinity, south: -Infinity };
  for (const { x, z } of points) {
    box.west = Math.min(box.west, x - margin);
    box.east = Math.max(box.east, x + margin);
    box.north = Math.min(box.north, z - margin);
    box.south = Math.max(box.south, z + margin);
  }
  return box;
}
