import { BufferImageSource } from 'pixi.js';
import { Random } from '../../sim/engine/random.ts';
import { blur } from '../../sim/world/blur.ts';

const SIDE = 256;
/** The blur of red, green and blue: broad patches, a fine wobble and grain. */
const SOFTNESS = [9, 3, 0];

/** Blurred white noise, stretched back to its full range. The blur runs over a margin that repeats, so it tiles. */
function tilingNoise(radius: number, random: Random): (x: number, y: number) => number {
  const white = Float32Array.from({ length: SIDE * SIDE }, () => random.next() - 0.5);
  const side = SIDE + 4 * radius;
  const field = new Float32Array(side * side).map(
    (_, i) => white[(Math.floor(i / side) % SIDE) * SIDE + ((i % side) % SIDE)],
  );
  blur(field, side, radius);
  blur(field, side, radius);
  return (x, y) => 0.5 + field[(y + 2 * radius) * side + x + 2 * radius] * (2 * radius + 1) * 0.9;
}

export function createNoise(): BufferImageSource {
  const random = new Random(0, 'ground noise');
  const texels = new Uint8ClampedArray(SIDE * SIDE * 4).fill(255);
  SOFTNESS.forEach((radius, channel) => {
    const noise = tilingNoise(radius, random);
    for (let i = 0; i < SIDE * SIDE; i++) texels[4 * i + channel] = 255 * noise(i % SIDE, Math.floor(i / SIDE));
  });
  return new BufferImageSource({
    resource: new Uint8Array(texels.buffer),
    width: SIDE,
    height: SIDE,
    format: 'rgba8unorm',
    addressMode: 'repeat',
  });
}
