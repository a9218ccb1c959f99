import fc from 'fast-check';
import { expect, test } from 'vitest';
import { angleOf, asin, cos, distanceToSegment, pointAt, progress, shortTurn, sin } from './maths.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });

test('sin and cos agree with the engine’s own', () => {
  fc.assert(
    fc.property(between(-1000, 1000), (angle) => {
      expect(sin(angle)).toBeCloseTo(Math.sin(angle), 12);
      expect(cos(angle)).toBeCloseTo(Math.cos(angle), 12);
    }),
  );
});

test('asin agrees with the engine’s own', () => {
  fc.assert(fc.property(between(-1, 1), (sine) => void expect(asin(sine)).toBeCloseTo(Math.asin(sine), 9)));
});

test('a quarter turn points to negative z', () => {
  expect(pointAt({ x: 1, z: 1 }, Math.PI / 2, 2)).toEqual({ x: expect.closeTo(1), z: expect.closeTo(-1) });
});

test('an empty range is a step, not a division by zero', () => {
  expect([progress(1, 2, 2), progress(2, 2, 2), progress(3, 2, 6)]).toEqual([0, 1, 0.25]);
});

test('the distance to a segment stops at its ends', () => {
  const [a, b] = [
    { x: 0, z: 0 },
    { x: 10, z: 0 },
  ];
  expect([
    distanceToSegment({ x: 5, z: 2 }, a, b),
    distanceToSegment({ x: 13, z: 4 }, a, b),
    distanceToSegment(b, a, a),
  ]).toEqual([2, 5, 10]);
});

test('the angle of a direction is the game’s, to ten places', () => {
  const part = fc.integer({ min: -1000, max: 1000 });
  fc.assert(
    fc.property(part, part, (x, z) => void expect(shortTurn(angleOf(x, z) - Math.atan2(-z, x))).toBeCloseTo(0, 9)),
  );
});
