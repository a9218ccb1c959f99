import { clamp } from '../../sim/engine/maths.ts';
import { blur } from '../../sim/world/blur.ts';
import { isLandTile, TILE_SIZE } from '../../sim/world/terrain.ts';
import type { Grid } from '../../sim/world/world-data.ts';
import { lookOfTile } from './biome-looks.ts';
import { softenSmallPatches } from './small-patches.ts';

/** The distances from the coast, in units, that the texture's alpha spans. */
export const SEAWARD = 44;
export const INLAND = 10;

/** Lowers each tile's distance by those of the four neighbours that a sweep in one direction has already passed. */
function sweep(distances: Float32Array, width: number, step: 1 | -1): void {
  const above = step * width;
  const first = step > 0 ? width + 1 : distances.length - width - 2;
  for (let i = first; i >= 0 && i < distances.length; i += step) {
    let least = distances[i];
    if (least === 0) continue;
    if (distances[i - step] + 1 < least) least = distances[i - step] + 1;
    if (distances[i - above] + 1 < least) least = distances[i - above] + 1;
    if (distances[i - above - 1] + Math.SQRT2 < least) least = distances[i - above - 1] + Math.SQRT2;
    if (distances[i - above + 1] + Math.SQRT2 < least) least = distances[i - above + 1] + Math.SQRT2;
    distances[i] = least;
  }
}

/** Each tile's distance from the coast in units: positive on land, and negative off it. */
function distancesInland(land: Float32Array, width: number): Float32Array {
  const toLand = new Float32Array(land.length);
  const toSea = new Float32Array(land.length);
  for (let i = 0; i < land.length; i++) {
    if (land[i]) toSea[i] = SEAWARD;
    else toLand[i] = SEAWARD;
  }
  for (const distances of [toLand, toSea]) for (const step of [1, -1] as const) sweep(distances, width, step);
  for (let i = 0; i < land.length; i++) toSea[i] = (land[i] ? toSea[i] - 0.5 : 0.5 - toLand[i]) * TILE_SIZE;
  return toSea;
}

/** The mean colour of the land among a tile and its eight neighbours, so that biomes reach a tile out to sea. */
function blendColours(texels: Uint8Array, colours: Int32Array, width: number, i: number): void {
  let red = 0;
  let green = 0;
  let blue = 0;
  let count = 0;
  for (let row = Math.max(0, i - width); row <= i + width && row + 1 < colours.length; row += width) {
    for (let at = Math.max(0, row - 1); at <= row + 1; at++) {
      if (colours[at] === 0) continue;
      red += colours[at] >> 16;
      green += (colours[at] >> 8) & 0xff;
      blue += colours[at] & 0xff;
      count++;
    }
  }
  if (count === 0) return;
  texels[4 * i] = red / count;
  texels[4 * i + 1] = green / count;
  texels[4 * i + 2] = blue / count;
}

/**
 * A texel per tile: the land's colour, and in alpha the signed distance from the coast. From that the shader draws a
 * smooth, sharp shore at any zoom.
 */
export function bakeGround({ width, tiles }: Grid): Uint8Array {
  const land = new Float32Array(tiles.length);
  const colours = new Int32Array(tiles.length);
  for (let i = 0; i < tiles.length; i++) {
    if (!isLandTile(tiles[i])) continue;
    land[i] = 1;
    colours[i] = lookOfTile(tiles[i]).colour;
  }
  softenSmallPatches(colours, width);
  const sharp = distancesInland(land, width);
  const soft = sharp.slice();
  blur(soft, width, 1);

  const texels = new Uint8Array(tiles.length * 4);
  for (let i = 0; i < tiles.length; i++) {
    if (land[i]) texels.set([colours[i] >> 16, (colours[i] >> 8) & 0xff, colours[i] & 0xff], 4 * i);
    else if (sharp[i] > -2 * TILE_SIZE) blendColours(texels, colours, width, i);
    // Some of the sharp field is kept, so that a bridge one tile wide survives the smoothing.
    const inland = 0.72 * soft[i] + 0.28 * sharp[i] + 0.3;
    texels[4 * i + 3] = 0.5 + 255 * clamp((inland + SEAWARD) / (SEAWARD + INLAND), 0, 1);
  }
  return texels;
}
