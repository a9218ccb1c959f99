import { expect, test } from 'vitest';
import { Random } from './random.ts';

const draws = (seed, name, count = 5) => Array.from({ length: count }, Random.prototype.next, new Random(seed, name));

/** Chi-square over 100 cells; a fair source stays under 150 in 999 cases out of 1,000. */
function unevenness(pairs) {
  const cells = Array(100).fill(0);
  for (const [a, b] of pairs) cells[Math.floor(a * 10) * 10 + Math.floor(b * 10)]++;
  const fair = pairs.length / cells.length;
  return cells.reduce((sum, found) => sum + (found - fair) ** 2 / fair, 0);
}

test('a stream follows from its seed and its name', () => {
  expect(draws(1, 'a')).toEqual(draws(1, 'a'));
  expect(draws(1, 'a')).not.toEqual(draws(2, 'a'));
  expect(draws(1, 'a')).not.toEqual(draws(1, 'b'));
});

test('successive draws are independent', () => {
  const values = draws(7, 'a', 40_000);
  expect(unevenness(values.slice(1).map((value, i) => [value, values[i]]))).toBeLessThan(150);
});

test('neighbouring seeds are independent, which sweeps rely on', () => {
  expect(
    unevenness(Array.from({ length: 10_000 }, (_, seed) => [draws(seed, 'a', 1)[0], draws(seed + 1, 'a', 1)[0]])),
  ).toBeLessThan(150);
});

test('whole numbers include both ends, in either order', () => {
  const random = new Random(1, 'a');
  expect(new Set(Array.from({ length: 200 }, () => random.integer(6, 3)))).toEqual(new Set([3, 4, 5, 6]));
});
