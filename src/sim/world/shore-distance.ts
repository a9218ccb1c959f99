import { isLandTile } from './terrain.ts';
import type { Grid } from './world-data.ts';

/** For each tile, how many tiles it is to the other side of the coast, by the longer axis. Off the map there is no land. */
export function tilesToCoast({ width, height, tiles }: Grid): Uint8Array {
  const isDry = Uint8Array.from(tiles, (tile) => Number(isLandTile(tile)));
  const steps = new Uint8Array(tiles.length).fill(255);
  const lower = (tile: number, neighbour: number): void => {
    steps[tile] = Math.min(steps[tile], isDry[tile] === isDry[neighbour] ? steps[neighbour] + 1 : 1);
  };
  // Two sweeps from opposite corners, each looking at the four neighbours that it has passed.
  for (const way of [1, -1]) {
    for (let i = 0; i < tiles.length; i++) {
      const tile = way > 0 ? i : tiles.length - 1 - i;
      const column = tile % width;
      if (column === 0 || column === width - 1 || tile < width || tile >= width * (height - 1)) {
        steps[tile] = 1;
        continue;
      }
      lower(tile, tile - way);
      for (let across = -1; across <= 1; across++) lower(tile, tile - way * width + across);
    }
  }
  return steps;
}
