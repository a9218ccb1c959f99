import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coveredArea } from './covered-area.ts';

const disc = (x, z, radius) => ({ x, z, radius });

test.each([
  ['none', [], 0],
  ['two apart', [disc(0, 0, 1), disc(0, 5, 2)], 5 * Math.PI],
  ['three alike', [disc(3, 4, 1), disc(3, 4, 1), disc(3, 4, 1)], Math.PI],
  ['one within another', [disc(0.5, 0, 1), disc(0, 0, 2)], 4 * Math.PI],
  ['two through each other’s centres', [disc(700, -700, 1), disc(701, -700, 1)], (4 * Math.PI) / 3 + Math.sqrt(3) / 2],
])('the area under %s', (_, discs, area) => {
  expect(coveredArea(discs)).toBeCloseTo(area, 5);
});

test('the area is what counting a fine grid of points gives, however the discs touch, cross or leave holes', () => {
  const quarters = (min, max) => fc.integer({ min, max }).map((count) => count / 4);
  const anyDisc = fc.record({ x: quarters(-10, 10), z: quarters(-10, 10), radius: quarters(1, 8) });
  const step = 0.02;
  fc.assert(
    fc.property(fc.array(anyDisc, { maxLength: 10 }), (discs) => {
      let points = 0;
      for (let x = -4.5 + step / 2; x < 4.5; x += step) {
        for (let z = -4.5 + step / 2; z < 4.5; z += step) {
          if (
            discs.some((each) => (each.x - x) * (each.x - x) + (each.z - z) * (each.z - z) < each.radius * each.radius)
          )
            points++;
        }
      }
      expect(coveredArea(discs)).toBeCloseTo(points * step * step, 1);
    }),
    { numRuns: 30 },
  );
});
