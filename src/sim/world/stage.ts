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

function nearestLand(grid: Grid, near: Point, suits?: typeof isClearing): Point | null {
  let best: Point | null = null;
  let least = Infinity;
  for (let index = 0; index < grid.tiles.length; index++) {
    if (!isLandTile(grid.tiles[index])) continue;
    const point = tileCentre(grid, index);
    if (distance(point, near) >= least || suits?.(grid, point) === false) continue;
    best = point;
    least = distance(point, near);
  }
  return best;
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
