import { distance, type Point } from '../engine/maths.ts';
import { isLand, isLandTile, TILE_SIZE, tileCentre } from './terrain.ts';
import type { Grid } from './world-data.ts';

/** Half the size of the clearing that the presets are laid out in. */
const CLEARING = { x: 20, z: 12 };

function isClearing(grid: Grid, centre: Point): boolean {
  for (let z = -CLEARING.z; z <= CLEARING.z; z += TILE_SIZE) {
    for (let x = -CLEARING.x; x <= CLEARING.x; x += TILE_SIZE) {
      if (!isLand(grid, { x: centre.x + x, z: centre.z + z })) return false;
    }
  }
  return true;
}

function isSeasideClearing(grid: Grid, centre: Point): boolean {
  const below = [1, 4, 8].map((tiles) => ({ x: centre.x, z: centre.z + CLEARING.z + tiles * TILE_SIZE }));
  return below.every((point) => !isLand(grid, point)) && isClearing(grid, centre);
}

/** Of two that are as near, it takes the first in row order. Rows are searched outwards, so most are never looked at. */
function nearestLand(grid: Grid, near: Point, suits?: typeof isClearing): Point | null {
  const { width, height, tiles } = grid;
  const gapTo = (row: number): number => Math.abs(tileCentre(grid, row * width).z - near.z);
  const rows = Array.from({ length: height }, (_, row) => row).sort((a, b) => gapTo(a) - gapTo(b));
  let best = -1;
  let least = Infinity;
  for (const row of rows) {
    if (gapTo(row) > least + TILE_SIZE) break;
    for (let index = row * width; index < (row + 1) * width; index++) {
      if (!isLandTile(tiles[index])) continue;
      const point = tileCentre(grid, index);
      const gap = distance(point, near);
      const isBetter = gap < least || (gap === least && index < best);
      if (!isBetter || suits?.(grid, point) === false) continue;
      best = index;
      least = gap;
    }
  }
  return best < 0 ? null : tileCentre(grid, best);
}

/**
 * Where presets put their scenes, on any world: the nearest clearing with the sea just below it on screen; failing
 * that any clearing, and then any land.
 */
export function findStage(grid: Grid, near: Point): Point {
  return (
    nearestLand(grid, near, isSeasideClearing) ?? nearestLand(grid, near, isClearing) ?? nearestLand(grid, near) ?? near
  );
}
