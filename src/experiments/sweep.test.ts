import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPreset } from '../scenario/presets.ts';
import { conduct } from './conduct.ts';
import { csvCell } from './csv.ts';
import { Pool } from './pool.ts';
import { summariseSweep, typicalRow } from './sweep-summary.ts';
import { planSweep, scenarioFor, shardOf, sweeping } from './sweep.ts';

const { scenario } = openPreset('penguins');
const range = (id, from, to, steps) => ({ id, from, to, steps });
const plan = (ranges, seeds = 2, days = 1) => planSweep(scenario, { ranges, seeds, days });
const spacing = range('penguins.colonySpacing', 40, 60, 2);

test('every value gets the same seeds, and whole tunables get whole values', () => {
  const { axes, jobs } = plan([range('penguins.flockSize', 3, 10, 3), range('ice.slipRate', 0.1, 0.3, 3)]);
  expect(axes.map(({ values }) => values)).toEqual([
    [3, 7, 10],
    [0.1, 0.2, 0.3],
  ]);
  expect(jobs.slice(9)).toEqual(jobs.slice(0, 9).map((job) => ({ ...job, seed: 2 })));
});

test.each([
  [() => plan([range('ice.slipRate', 0, 1, 1000)], 50), 'Too many runs in this sweep: 50,000, and the limit is 10,000'],
  [() => plan([spacing], 1000, 500), 'Too many game days over this sweep’s 2,000 runs'],
  [() => plan([range('ice.slipRate', 0, 99, 2)]), 'must be a number from 0 to 10, not 99'],
  [() => plan([range('penguins.flockSize', 1, 2, 5)]), 'has only 2 values, not 5'],
  [() => plan([range('sleep.enabled', 0, 1, 2)]), 'is not a number'],
  [() => plan([spacing, spacing]), 'varied twice'],
  [() => plan([spacing], 0), 'number of seeds'],
  [() => plan([spacing], 1, -1), 'number of days'],
  [() => shardOf(plan([spacing]), 0, 2), 'I from 1 to N'],
])('a bad sweep is refused (%#)', (make, message) => expect(make).toThrow(message));

test('shards, joined in order, are the whole', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 30 }), (seeds, total) => {
      const sweep = plan([spacing], seeds);
      expect(Array.from({ length: total }, (_, i) => shardOf(sweep, i + 1, total).jobs).flat()).toEqual(sweep.jobs);
    }),
  );
});

test('a quick worker helps a slow one, and every row comes once with its place', async () => {
  const worker =
    (name, delay) =>
    ({ scenario }) =>
      new Promise((resolve) => setTimeout(resolve, delay, { hash: `${name} ${scenario.seed}`, metrics: {} }));
  const finished = [];
  const sweep = plan([range('penguins.colonySpacing', 40, 60, 3)]);
  const question = sweeping(sweep, [], ({ hash }, index) => finished.push([index, hash]));
  await conduct(sweep.scenario, question, new Pool([worker('quick', 0), worker('slow', 300)]), {});
  expect(finished.map(([index]) => index).toSorted()).toEqual([0, 1, 2, 3, 4, 5]);
  expect(finished.map(([, hash]) => hash).toSorted()).toEqual([
    'quick 1',
    'quick 2',
    'quick 2',
    'quick 2',
    'slow 1',
    'slow 1',
  ]);
});

test('an axis may be a list of any values, or a scale', () => {
  const sweep = plan([
    { id: 'sleep.enabled', values: [true] },
    { id: 'ice.size', values: [2] },
  ]);
  expect(scenarioFor(sweep, sweep.jobs[0]).tunables).toMatchObject({ 'sleep.enabled': true, 'ice.east': 16.11 });
});

test('a point has its mean, its 95% margin and its difference from the first, seed by seed', () => {
  const sweep = plan([spacing], 3);
  const rows = sweep.jobs.map((job, i) => ({ ...job, metrics: { birds: [10, 12, 20, 22, 30, 32][i] } }));
  const points = summariseSweep(sweep, rows, 'birds');
  expect(points).toMatchObject([
    { mean: 20, margin: expect.closeTo(24.84, 2), change: null },
    { mean: 22, change: { mean: 2, margin: 0 } },
  ]);
  expect(typicalRow(points[1], 'birds').seed).toBe(2);
});

test.each([
  [-1.5, '-1.5'],
  ['plain é', 'plain é'],
  ['a,"b"\nc', '"a,""b""\nc"'],
  ['=SUM(A1)', "'=SUM(A1)"],
  [' @x', "' @x"],
  ['-2+3', "'-2+3"],
])('%j is the cell %s', (value, cell) => {
  expect(csvCell(value)).toBe(cell);
});
