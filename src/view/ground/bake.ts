import { clamp } from '../../sim/engine/maths.ts';
import { blur } from '../../sim/world/blur.ts';
import { isLandTile, TILE_SIZE } from '../../sim/world/terrain.ts';
import type { Grid } from '../../sim/world/world-data.ts';
import { lookOfTile } from './biome-looks.ts';

/** The distances from the coast, in units, that the texture's alpha spans. */
export const SEAWARD = 44;
export const INLAND = 10;

/** For each tile, the distance in tiles to the nearest one whose `land` is the given value. */
function distancesTo(value: number, land: Float32Array, width: number): Float32Array {
  const distances = land.map((each) => (each === value ? 0 : SEAWARD));
  for (const step of [1, -1]) {
    const above = step * width;
    const [first, end] = step > 0 ? [width + 1, land.length] : [land.length - width - 2, -1];
    for (let i = first; i * step < end * step; i += step) {
      const straight = Math.min(distances[i - step], distances[i - above]) + 1;
      const diagonal = Math.min(distances[i - above - 1], distances[i - above + 1]) + Math.SQRT2;
      distances[i] = Math.min(distances[i], straight, diagonal);
    }
  }
  return distances;
}

/**
 * A texel per tile: the land's colour, carried a little way out to sea, and in alpha the signed distance from the coast.
 * From that the shader draws a smooth, sharp shore at any zoom.
 */
export function bakeGround({ width, tiles }: Grid): Uint8Array {
  const land = new Float32Array(tiles.length);
  const channels = [16, 8, 0].map((shift) => ({ shift, values: new Float32Array(tiles.length) }));
  for (let i = 0; i < tiles.length; i++) {
    if (!isLandTile(tiles[i])) continue;
    land[i] = 1;
    const { colour } = lookOfTile(tiles[i]);
    for (const { shift, values } of channels) values[i] = (colour >> shift) & 0xff;
  }
  const [toLand, toSea] = [distancesTo(1, land, width), distancesTo(0, land, width)];
  const sharp = land.map((isLand, i) => (isLand ? toSea[i] - 0.5 : 0.5 - toLand[i]) * TILE_SIZE);
  const soft = sharp.slice();
  for (const field of [soft, land, ...channels.map(({ values }) => values)]) blur(field, width, 1);

  const texels = new Uint8Array(tiles.length * 4);
  for (let i = 0; i < tiles.length; i++) {
    for (let channel = 0; channel < 3; channel++)
      texels[4 * i + channel] = land[i] > 0.01 ? channels[channel].values[i] / land[i] : 0;
    // Some of the sharp field is kept, so that a bridge one tile wide survives the smoothing.
    const inland = 0.72 * soft[i] + 0.28 * sharp[i] + 0.3;
    texels[4 * i + 3] = Math.round(255 * clamp((inland + SEAWARD) / (SEAWARD + INLAND), 0, 1));
  }
  return texels;
}
