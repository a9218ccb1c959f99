import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { checkPicture } from './picture.ts';

const png = (width, height) => new Uint8Array(PNG.sync.write(new PNG({ width, height })));

test('a picture at the limit is taken', () => {
  expect(checkPicture(png(4096, 1))).toMatch(/^[0-9a-f]{16}$/);
});

test.each([
  ['too wide', png(4097, 1), 'the limit is 4,096'],
  ['too large', Uint8Array.from({ ...png(1, 1), length: 4 * 2 ** 20 + 1 }), 'larger than 4 MB'],
  ['cut short', png(1, 1).subarray(0, 12), 'damaged'],
  ['a GIF', new TextEncoder().encode('GIF89a\x01\0\x01\0\0\0\0'), 'not a PNG, JPEG or WebP'],
])('one that is %s is refused', (_, bytes, message) => {
  expect(() => checkPicture(bytes)).toThrow(message);
});
