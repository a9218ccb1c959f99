import { expect, test } from 'vitest';
import { softenSmallPatches } from './small-patches.ts';

test('a small patch is toned towards its surroundings, and a biome, an islet and the sea are left alone', () => {
  const colours = new Int32Array(400).fill(0x646464, 0, 100).fill(0x0000c8, 100, 200);
  colours[45] = 0xc8c8c8;
  colours[310] = 0x00c800;
  const expected = colours.with(45, 0x878787);
  softenSmallPatches(colours, 20);
  expect(colours).toEqual(expected);
});
