import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { openSave } from '../../src/game-files/open-file.ts';
import { flatLand } from '../../src/sim/world/flat-land.ts';
import { WorldMap } from '../../src/sim/world/world-map.ts';
import { isMissing, WORLDS } from '../real-worlds.ts';
import { MEASUREMENTS, readMeasurements, withoutInhabitants } from './measurements.ts';
import { fixDraws, measurerFor } from './responses-adapter.ts';

const { cases } = readMeasurements('responses');
const named = [...new Set(cases.flatMap(({ world }) => world ?? []))];
const present = named.filter((name) => !isMissing(join(WORLDS, name)));
const maps = new Map(
  present.map((name) => [name, withoutInhabitants(openSave(readFileSync(join(WORLDS, name))).world.data)]),
);
maps.set(undefined, new WorldMap(flatLand(48)));

function expectNear(actual, expected, within, what) {
  expect(Math.abs(actual - expected), `${what} is ${actual}, against ${expected}`).toBeLessThanOrEqual(within);
}

/** The tolerances of a row that starts with its tick. */
const ROW_TOLERANCES = { drips: [0, 1e-6, 1e-6], samples: [0, 0.005, 0.005] };

function compare(key, actual, expected, { trials, runs }) {
  const k = Math.sqrt(1 / trials + 1 / runs);
  const expectShare = (ours, share, what) =>
    expectNear(ours, share, 5 * k * Math.sqrt(share * (1 - share)) + 5 / trials, what);
  if (key === 'slip' || key === 'recovered') return expect(actual, key).toBe(expected);
  if (key === 'never') return expectShare(actual, expected, key);
  if ('mean' in expected) return expectNear(actual, expected.mean, 5 * expected.sd * k + 0.01 * expected.mean, key);
  if ('value' in expected) return expectNear(actual, expected.value, expected.within, key);
  expect(actual, key).toHaveLength(expected.length);
  expected.forEach((row, i) => {
    if (key in ROW_TOLERANCES)
      row.forEach((cell, j) => expectNear(actual[i][j], cell, ROW_TOLERANCES[key][j], `${key}[${i}][${j}]`));
    else expectShare(actual[i], row, `${key}[${i}]`);
  });
}

afterEach(() => vi.restoreAllMocks());

test('every file of measurements is one that is checked', () => {
  const files = readdirSync(MEASUREMENTS).filter((name) => name.endsWith('.json'));
  expect(files).not.toEqual([]);
  expect('calendar flocks penguins queen responses weather'.split(' ').map((name) => `${name}.json`)).toEqual(
    expect.arrayContaining(files),
  );
});

test('an unknown kind is refused', () =>
  expect(() => measurerFor('juggling')).toThrow('does not know the kind "juggling"'));

test.for(cases)('$kind: $name', (each, { skip }) => {
  const measureIt = measurerFor(each.kind);
  skip(!maps.has(each.world), `it needs the save ${each.world}`);
  if (each.random !== undefined) fixDraws(each.random);
  const actual = measureIt(each, maps.get(each.world));
  for (const [key, expected] of Object.entries(each.expect)) compare(key, actual[key], expected, each);
});
