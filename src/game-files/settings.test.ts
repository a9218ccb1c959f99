import { describe, expect, test } from 'vitest';
import { TEXT_FORMS } from '../scenario/testing.ts';
import { checkChanges } from '../scenario/tunable-input.ts';
import { mergeSettings, openSettings } from './open-file.ts';
import { summarise } from './settings.ts';

const fileWith = (overrides) => `return {\n  override_enabled = true, -- on\n  overrides = { ${overrides} },\n}`;
const changesFrom = (text, name, seed) => checkChanges(openSettings(Buffer.from(text), name, seed).values);

test.each([
  [
    'penguins = "never"',
    { 'penguins.maxColonies': 0, 'penguins.maxColoniesBuffer': 0, 'penguins.spawnInterval': 0, 'rookery.boulders': 0 },
  ],
  ['penguins = "rare"', { 'penguins.maxColonies': 3, 'penguins.spawnInterval': 60, 'rookery.boulders': 4 }],
  [
    'penguins = "always"',
    {
      'penguins.maxColonies': 7,
      'penguins.maxColoniesBuffer': 5,
      'penguins.spawnInterval': 10,
      'rookery.boulders': 14,
    },
  ],
  ['penguins = "default", autumn = "default", day = "default", season_start = "default"', {}],
  [
    'penguins_moon = "never", mutated_buzzard_gestalt = "never"',
    { 'penguins.mutatedColonies': false, 'migration.enabled': false },
  ],
  [
    'autumn = "verylongseason", winter = "longseason", spring = "shortseason", summer = "noseason"',
    { 'seasons.autumnLength': 50, 'seasons.winterLength': 22, 'seasons.springLength': 12, 'seasons.summerLength': 0 },
  ],
  [
    'day = "onlynight", season_start = "spring"',
    { 'clock.dayType': 'onlynight', 'start.season': 'spring', 'start.newWorld': true },
  ],
])('%s', (overrides, changes) => expect(changesFrom(fileWith(overrides))).toEqual(changes));

test.each([
  ['winter|summer', 2],
  ['winterorsummer', 2],
  ['random', 4],
])('a start of "%s" is drawn by the seed from %i seasons', (word, count) => {
  const drawn = Array.from(
    { length: 40 },
    (_, seed) => changesFrom(fileWith(`season_start = "${word}"`), '', seed)['start.season'],
  );
  expect([new Set(drawn).size, drawn.includes('winter')]).toEqual([count, true]);
});

test.each(Object.entries(TEXT_FORMS))('it reads the same with %s', (_, encode) => {
  expect(checkChanges(openSettings(encode(fileWith('winter = "shortseason"'))).values)).toEqual({
    'seasons.winterLength': 10,
  });
});

test('old files group their keys under other names', () => {
  expect(
    changesFrom(
      'return { override_enabled = true, misc = { day = "longday" }, animals = { penguins_moon = "never" } }',
    ),
  ).toEqual({ 'penguins.mutatedColonies': false, 'clock.dayType': 'longday' });
});

test.each([
  ['return { override_enabled = false, overrides = { day = "longday" } }', 'anything.txt', false],
  ['return { overrides = { day = "longday" } }', 'worldgenoverride.lua', false],
  ['return { preset = "X", overrides = { day = "longday" } }', 'anything.txt', false],
  ['return { location = "forest", overrides = { day = "longday" } }', 'anything.txt', true],
  ['return { location = "forest", overrides = { day = "longday" } }', 'worldgenoverride.lua', false],
  ['return { overrides = { day = "longday" } }', 'leveldataoverride.lua', true],
])('%s in %s applies: %s', (text, name, applies) => {
  const settings = openSettings(Buffer.from(text), name);
  expect(summarise(settings).at(-1)).toContain(applies ? 'Applied day' : 'The game ignores this file');
  expect(settings.values).toEqual(applies ? { 'clock.dayType': 'longday' } : {});
});

test('the summary names what was applied, what was wrong and what is not simulated', () => {
  expect(
    summarise(
      openSettings(
        Buffer.from(fileWith('winter = "shortseason", penguins = "constructor", bees = "often", frogs = "default"')),
      ),
    ),
  ).toEqual([
    'penguins = "constructor" is not a value that the game knows, so it was left out.',
    'Applied winter = "shortseason": Winter length 10.',
    'Not simulated: bees.',
  ]);
});

test('a random length may be any of the six, 0 included', () => {
  const drawn = Array.from({ length: 80 }, (_, seed) => changesFrom(fileWith('winter = "random"'), '', seed));
  expect(new Set(drawn.map((changes) => changes['seasons.winterLength'] ?? 15))).toEqual(
    new Set([0, 5, 10, 15, 22, 40]),
  );
});

describe('a cluster’s two files', () => {
  const level = openSettings(
    Buffer.from(
      'return { id = "A", name = "", desc = "", location = "forest", overrides = { winter = "longseason", day = "noday" } }',
    ),
  );

  test.each([
    ['overrides = { day = "longday" }', { 'seasons.winterLength': 22, 'clock.dayType': 'longday' }],
    [
      'presetdata = { overrides = { { "day", "longday" } } }',
      { 'seasons.winterLength': 22, 'clock.dayType': 'longday' },
    ],
    ['settings_preset = "LIGHTS_OUT"', { 'seasons.winterLength': 22, 'clock.dayType': 'onlynight' }],
    ['preset = "MINE"', { 'seasons.winterLength': 22, 'clock.dayType': 'noday' }],
    ['preset = "RELAXED"', {}],
    [
      'preset = "TERRARIA", overrides = { day = "default" }',
      { 'start.season': 'spring', 'start.newWorld': true, 'snow.weather': 'often' },
    ],
  ])('with %s, in either order', (fields, changes) => {
    const override = openSettings(Buffer.from(`return { override_enabled = true, ${fields} }`));
    expect(checkChanges(mergeSettings([level, override]).values)).toEqual(changes);
    expect(checkChanges(mergeSettings([override, level]).values)).toEqual(changes);
  });
});
