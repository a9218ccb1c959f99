import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openSave } from '../../src/game-files/open-file.ts';
import { sumOf } from '../../src/sim/engine/maths.ts';
import { isMissing, WORLDS } from '../real-worlds.ts';
import { known } from './adapter.ts';
import { runnerFor } from './drivers-adapter.ts';
import { readMeasurements } from './measurements.ts';

const cases = ['flocks', 'queen', 'penguins'].flatMap((name) => readMeasurements(name).cases);
const named = [...new Set(cases.flatMap(({ world }) => world ?? []))];
const present = named.filter((name) => !isMissing(join(WORLDS, name)));
const worlds = new Map(present.map((name) => [name, openSave(readFileSync(join(WORLDS, name))).world.data]));

test.each([
  [{ kind: 'juggling' }, 'kind "juggling"'],
  [{ kind: 'penguinLife', tuning: { PENGUIN_MOOD: 1 }, expect: { diesAt: { mean: 1 } } }, 'key "PENGUIN_MOOD"'],
])('the adapter refuses %j', (each, words) => expect(() => runnerFor(each)(1)).toThrow(words));

test.for(cases)('$kind: $name', (each, { skip }) => {
  skip(each.world !== undefined && !worlds.has(each.world), `it needs the save ${each.world}`);
  const run = runnerFor(each, worlds.get(each.world));
  const runs = Array.from({ length: each.trials }, (_, seed) => run(seed + 1));
  for (const [key, { mean, within }] of Object.entries(each.expect)) {
    const ours = sumOf(runs.map((result) => known(result, key, 'result'))) / runs.length;
    expect.soft(Math.abs(ours - mean), `${key} is ${ours}, against ${mean}`).toBeLessThanOrEqual(within);
  }
});
