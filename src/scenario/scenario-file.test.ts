import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stripData } from '../sim/testing.ts';
import { LIMITS } from './limits.ts';
import { openPreset, PRESETS } from './presets.ts';
import { readScenarioFile, writeScenarioFile } from './scenario-file.ts';
import { withWorld } from './scenario.ts';
import { anyDamageTo, TEXT_FORMS, unlessRefused } from './testing.ts';
import { worldFromJson, worldToJson } from './world-codec.ts';

const scenario = { ...openPreset('ice').scenario, name: 'Zoë’s "ice" // 🐧' };
const text = writeScenarioFile({ scenario });
const savedWorld = worldFromJson(JSON.parse(worldToJson({ data: stripData() })));
const withItsWorld = writeScenarioFile({ scenario: withWorld(scenario, savedWorld), savedWorld });
const file = (fields) => JSON.stringify({ format: 1, ...fields });
const queens = (count, tick = (i) => i) =>
  Array.from({ length: count }, (_, i) => ({ tick: tick(i), type: 'place', thing: 'queen', at: { x: 0, z: 0 } }));

test.each([...PRESETS])('the preset %s comes back from plain JSON', (_, preset) => {
  const written = writeScenarioFile({ ...preset, tick: 5 });
  expect(JSON.parse(written).tunables).toEqual(preset.scenario.tunables);
  expect(readScenarioFile(written)).toMatchObject({ scenario: preset.scenario, view: preset.view, tick: 5 });
});

test('a saved world travels in the file, and keeps its fingerprint', () => {
  expect(readScenarioFile(withItsWorld).savedWorld).toEqual(savedWorld);
});

test.each(Object.entries(TEXT_FORMS))('it reads the same with %s', (_, encode) => {
  expect(readScenarioFile(encode(text)).scenario).toEqual(scenario);
});

test('it reads the same inside a chat’s code fence', () => {
  expect(readScenarioFile(`\`\`\`json\n${text}\`\`\`\n`).scenario).toEqual(scenario);
});

test('accents are the same whether or not they are composed', () => {
  expect(readScenarioFile(text.normalize('NFD')).scenario).toEqual(scenario);
});

test('a file edited by hand may have comments, trailing commas, gaps and commands out of order', () => {
  const edited = `// mine\n{ "format": 1, /* more */ "tunables": { "ice.slipRate": 4, "ice.snowThreshold": 0.1, },
    "commands": [{ "tick": 9, "type": "stopStorm" }, { "tick": 2, "type": "setSnow", "level": 1 },], }`;
  const { tunables, commands, seed } = readScenarioFile(edited).scenario;
  expect([tunables, commands.map(({ tick }) => tick), seed]).toEqual([{ 'ice.slipRate': 4 }, [2, 9], 1]);
});

describe('it refuses', () => {
  test.each([
    [
      'a misspelt tunable',
      file({ tunables: { 'penguins.flokSize': 3 } }),
      'no tunable "penguins.flokSize". Did you mean "penguins.flockSize"?',
    ],
    ['a game key for an id', file({ tunables: { BEEQUEEN_SPEED: 3 } }), 'Did you mean "queen.speed"?'],
    [
      'a value out of range',
      file({ tunables: { 'penguins.flockSize': 2.5 } }),
      '"penguins.flockSize" must be a whole number from 1 to 30, not 2.5',
    ],
    ['a misspelt field', file({ sead: 3 }), '"sead" is not a known field'],
    ['a missing field', file({ commands: [{ tick: 1, type: 'kill' }] }), '"commands[0].at" is missing'],
    ['an unknown command', file({ commands: [{ tick: 1, type: 'dance' }] }), 'not "dance"'],
    [
      'a lab effect on a map',
      file({ commands: [{ tick: 1, type: 'effect', effect: 'flash' }] }),
      'works only in the lab',
    ],
    ['a newer format', file({ format: 99, future: true }), 'format 99, from a newer Rookery'],
    ['other JSON', '{ "name": "package" }', 'not a Rookery scenario file'],
    ['a cut file', text.slice(0, 200), 'cut short'],
    ['a missing comma', '{\n"format": 1\n"seed": 2 }', 'line 3: comma expected'],
    ['a legacy code page', Buffer.from(file({ name: 'café' }), 'latin1'), 'Line 1 of this scenario is not UTF-8'],
    ['deep nesting', `{"a":${'['.repeat(100_000)}`, 'nests more than 100 levels'],
    ['too many commands', file({ commands: queens(LIMITS.commands + 1) }), 'at most 2,000, not a list of 2,001'],
    ['too many on one tick', file({ commands: queens(201, () => 5) }), 'Too many commands on one tick: 201'],
    ['too many entities', file({ commands: queens(60) }), 'Too many entities'],
    [
      'a world with too many tiles',
      withItsWorld.replace('"width":160,"height":160', '"width":9000,"height":9000'),
      'Too many tiles',
    ],
    ['a world whose grid is too long', withItsWorld.replace('"tiles":[', '"tiles":[1,1e15,'), 'do not fill the map'],
    [
      'a world that names a missing room',
      withItsWorld.replace('"neighbours":[2]', '"neighbours":[7]'),
      'names room 7, but has only 6',
    ],
  ])('%s', (_, input, message) => expect(() => readScenarioFile(input)).toThrow(message));
});

test('any damage is refused in plain words, or gives a scenario that can be written again', () => {
  fc.assert(
    fc.property(fc.oneof(anyDamageTo(Buffer.from(text)), anyDamageTo(Buffer.from(withItsWorld))), (bytes) => {
      const read = unlessRefused(() => readScenarioFile(bytes));
      if (read) expect(readScenarioFile(writeScenarioFile(read)).scenario).toEqual(read.scenario);
    }),
    { numRuns: 600 },
  );
});
