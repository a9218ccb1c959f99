import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { BLANK_SCENARIO, withTunables } from '../../scenario/scenario.ts';
import { TUNABLES } from '../../sim/tuning.ts';
import { openFile } from '../open-file.ts';
import { writeMod } from './mod.ts';
import { ownerOf } from './ownership.ts';
import { frozenMod } from './testing.ts';

const modOf = (values) => writeMod(withTunables(BLANK_SCENARIO, values)).files;
const open = (modmain) => openFile(strToU8(modmain), 'modmain.lua');
const MODS = { 1: frozenMod(1), 2: frozenMod(2), 3: modOf({ 'queen.speed': 5, 'penguins.flockSize': 12 }) };

describe.each([2, 3])('a mod of format %i', (format) => {
  const modmain = MODS[format]['modmain.lua'];

  test.each([
    ['["queen.speed"] = 5', '["queen.speed"] = 2 * 3.5', { 'queen.speed': 7 }, 'queen.speed 5 -> 7'],
    ['["queen.speed"] = 5', '["queen.speed"] = unheard_of', { 'queen.speed': 5 }, /Not read: queen.speed \(line \d+\)/],
    ['["queen.speed"] = 5', '["queen.speed"] = -1', { 'queen.speed': 5 }, 'it is -1, and queen.speed must be'],
    ['-- Link:', 'TUNING.WILSON_RUN_SPEED = 8\n-- Link:', { 'players.runSpeed': 8 }, 'players.runSpeed 6 -> 8'],
    ['["queen.speed"] = 5', '["queen.speed"] = = 5', { 'queen.speed': 5 }, 'Only its link was read'],
  ])('with %s edited to %s', (before, after, values, remark) => {
    const { scenario, notes } = open(modmain.replace(before, after)).opened;
    expect(scenario.tunables).toMatchObject({ ...values, 'penguins.flockSize': 12 });
    expect(notes.join('\n')).toMatch(remark);
  });
});

test('a mod of format 1, which has no link, is read like anyone’s', () => {
  expect(open(MODS[1]['modmain.lua']).tuning.values).toEqual({ 'queen.speed': 5, 'penguins.flockSize': 12 });
});

test('a mod that sets every figure reads back as unedited', () => {
  const numbers = [...TUNABLES.values()].filter((each) => each.export === 'mod' && 'min' in each);
  const nudged = (each) => Math.min(each.max, each.whole ? each.default + 1 : each.default * 1.1);
  const scenario = withTunables(BLANK_SCENARIO, Object.fromEntries(numbers.map((each) => [each.id, nudged(each)])));
  const { opened } = open(writeMod(scenario).files['modmain.lua']);
  expect([opened.scenario.tunables, opened.notes]).toEqual([scenario.tunables, []]);
});

test.each([1, 2, 3])('a mod of format %i may be written over until one of its files is edited', (format) => {
  const files = MODS[format];
  const edited = (name, before, after) => ownerOf({ ...files, [name]: files[name].replace(before, after) });
  expect(ownerOf(files)).toBe('nobody');
  expect(edited('modmain.lua', '= 12', '= 13')).toBe('edited');
  expect(edited('modinfo.lua', 'api_version', 'priority = 1\napi_version')).toBe('edited');
  expect(ownerOf({ ...files, 'modmain.lua': 'TUNING.BEEQUEEN_SPEED = 5' })).toBe('someone');
});
