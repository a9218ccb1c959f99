import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openZip } from './zip.ts';

test.each([0, 9])('no changed byte in a zip of level %i gives other contents', (level) => {
  const contents = strToU8('return { map = { width = 425, height = 425, tiles = "abcabcabc" } }');
  const zip = zipSync({ save: contents }, { level });
  expect(openZip(zip).read('save')).toEqual(contents);
  const outcomes = Array.from(zip, (byte, at) => {
    try {
      return String(openZip(zip.with(at, byte ^ 1)).read('save')) === String(contents) ? 'same' : 'different';
    } catch (error) {
      return error.constructor.name;
    }
  });
  expect(new Set(outcomes)).toEqual(new Set(['same', 'InputError']));
});
