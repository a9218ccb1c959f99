import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { advance } from '../../src/sim/simulation.ts';
import { Adapter, SYSTEMS } from './adapter.ts';

const folder = process.env.ROOKERY_TRACES || join(import.meta.dirname, 'traces');
const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
const TOLERANCE = 1e-6;

function matches(actual, expected) {
  if (Array.isArray(expected))
    return actual?.length === expected.length && expected.every((part, i) => matches(actual[i], part));
  return typeof expected === 'number'
    ? typeof actual === 'number' && Math.abs(actual - expected) <= TOLERANCE
    : actual === expected;
}

function replay(trace) {
  const adapter = new Adapter(trace);
  for (let tick = 0; tick <= trace.ticks; tick++) {
    advance(adapter.world, [], tick, adapter.observer);
    for (const [when, ...call] of trace.calls) if (when === tick) adapter.call(...call);
    for (const [channel, changes] of Object.entries(trace.expect)) {
      const [actual, [, expected]] = [adapter.read(channel), changes.findLast(([when]) => when <= tick)];
      if (!matches(actual, expected))
        expect.fail(`${channel} at tick ${tick} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
    }
  }
  expect(adapter.events.map(String).sort()).toEqual(trace.events.map(String).sort());
}

test(`there are traces in ${folder}`, () => expect(files).not.toEqual([]));

describe.each(files)('%s', (file) => {
  test('is of a system that the adapter knows', () => expect(SYSTEMS).toContain(basename(file, '.json')));
  test.each(JSON.parse(readFileSync(join(folder, file), 'utf8')))('$name', replay);
});

describe('the replay itself', () => {
  const trace = { entities: { a: { components: [] } }, calls: [], expect: {}, events: [], ticks: 1 };

  test.each([
    [{ calls: [[0, 'a', 'explode']] }, 'does not know the call "explode"'],
    [{ calls: [[0, 'a', 'fader.explode']] }, 'does not know the call "fader.explode"'],
    [{ calls: [[0, 'a', 'juggler.start']] }, 'does not know the component "juggler"'],
    [{ expect: { 'a.smell': [[0, 1]] } }, 'does not know the channel "smell"'],
    [
      {
        expect: {
          'a.alpha': [
            [0, 1],
            [1, 1.00001],
          ],
        },
      },
      'a.alpha at tick 1 is 1, not 1.00001',
    ],
  ])('fails on %j', (fault, message) => expect(() => replay({ ...trace, ...fault })).toThrow(message));
});
