import type { Point } from '../engine/maths.ts';
import { isClearLine, isLandTile, tileCentre, tileIndexAt } from './terrain.ts';
import type { Grid } from './world-data.ts';

/** Waypoints that lead to the outer shore and then round it; the walk repeats from `loopStart`. */
export interface Route {
  readonly points: readonly Point[];
  readonly loopStart: number;
}

const EAST_SOUTH_WEST_NORTH = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
const LEFT_AHEAD_RIGHT_BACK = [3, 0, 1, 2];
/** Cutting corners over more tiles than this would take a walker out of sight of the water. */
const MAX_SHORTCUT = 3;

function landBeside({ width, height, tiles }: Grid, tile: number, direction: number): number {
  const column = (tile % width) + EAST_SOUTH_WEST_NORTH[direction][0];
  const row = Math.floor(tile / width) + EAST_SOUTH_WEST_NORTH[direction][1];
  const next = row * width + column;
  return column >= 0 && column < width && row >= 0 && row < height && isLandTile(tiles[next]) ? next : -1;
}

/** The tiles of a landmass, nearest to the start first, and the tile from which each was reached. */
function flood(grid: Grid, start: number): { reached: number[]; cameFrom: Int32Array } {
  const cameFrom = new Int32Array(grid.tiles.length).fill(-1);
  const reached = [start];
  cameFrom[start] = start;
  for (const tile of reached) {
    for (let direction = 0; direction < 4; direction++) {
      const next = landBeside(grid, tile, direction);
      if (next < 0 || cameFrom[next] >= 0) continue;
      cameFrom[next] = tile;
      reached.push(next);
    }
  }
  return { reached, cameFrom };
}

/** Walks with the water on the left hand. A landmass's first tile in row order is on its outer shore, never a lake's. */
function traceShore(grid: Grid, first: number): number[] {
  const shore: number[] = [];
  let tile = first;
  let direction = 0;
  do {
    const turn = LEFT_AHEAD_RIGHT_BACK.find((each) => landBeside(grid, tile, (direction + each) % 4) >= 0);
    shore.push(tile);
    if (turn === undefined) break;
    direction = (direction + turn) % 4;
    tile = landBeside(grid, tile, direction);
    // Coming back from the east, the way south may be still to walk.
  } while (tile !== first || (direction === 2 && landBeside(grid, tile, 1) >= 0));
  return shore;
}

function cutCorners(grid: Grid, tiles: readonly number[]): Point[] {
  const points = tiles.map((tile) => tileCentre(grid, tile));
  const kept: Point[] = [];
  for (let i = 0; i < points.length;) {
    kept.push(points[i]);
    let step = Math.max(1, Math.min(MAX_SHORTCUT, points.length - 1 - i));
    while (step > 1 && !isClearLine(grid, points[i], points[i + step])) step--;
    i += step;
  }
  return kept;
}

/** Null for someone who is not on land. The route is frozen, so copies of the world share it. */
export function coastRoute(grid: Grid, from: Point): Route | null {
  const start = tileIndexAt(grid, from);
  if (start < 0 || !isLandTile(grid.tiles[start])) return null;
  const { reached, cameFrom } = flood(grid, start);
  const northernmost = reached.reduce((a, b) => Math.min(a, b));
  const shore = traceShore(grid, northernmost);
  const onShore = new Set(shore);
  const nearest = reached.find((tile) => onShore.has(tile)) ?? start;
  const approach: number[] = [];
  for (let tile = nearest; tile !== start; tile = cameFrom[tile]) approach.push(cameFrom[tile]);
  const joinAt = shore.indexOf(nearest);
  const lead = cutCorners(grid, approach.reverse());
  const loop = cutCorners(grid, [...shore.slice(joinAt), ...shore.slice(0, joinAt)]);
  return Object.freeze({ points: [...lead, ...loop], loopStart: lead.length });
}
