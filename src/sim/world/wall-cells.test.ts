import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WallCells } from './wall-cells.ts';

const wallsAt = (...cells) => new WallCells(cells.map(([x, z]) => ({ kind: 'wall', x, z, stands: true })));

test.each([
  ['through the corner between two of a diagonal row', [0, 2], [2, 0], true],
  ['along an edge', [-5, 0], [5, 0], true],
  ['that ends on an edge', [0.5, -3], [0.5, 0], true],
  ['that stops short', [0.5, -3], [0.5, -0.01], false],
  ['that passes by', [-1, 0.9], [0.9, 3], false],
])('a line %s', (_, [ax, az], [bx, bz], crosses) => {
  expect(wallsAt([0.5, 0.5], [1.5, 1.5]).areCrossedBy({ x: ax, z: az }, { x: bx, z: bz })).toBe(crosses);
});

test('a line crosses a cell unless they lie apart along an axis, or the cell is wholly to one side of it', () => {
  const half = fc.integer({ min: -12, max: 12 }).map((halves) => halves / 2);
  const point = fc.record({ x: half, z: half });
  const property = fc.property(point, point, (a, b) => {
    const overlaps = ['x', 'z'].every((axis) => Math.max(a[axis], b[axis]) >= -1 && Math.min(a[axis], b[axis]) <= 0);
    const sides = [-1, 0].flatMap((x) => [-1, 0].map((z) => (b.x - a.x) * (z - a.z) - (b.z - a.z) * (x - a.x)));
    expect(wallsAt([-0.2, -0.7]).areCrossedBy(a, b)).toBe(
      overlaps && Math.min(...sides) <= 0 && Math.max(...sides) >= 0,
    );
  });
  fc.assert(property, { numRuns: 3000 });
});
