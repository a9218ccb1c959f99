import { expect, test } from 'vitest';
import { writeMod } from '../game-files/mod/mod.ts';
import { makeLink, readLink } from './link.ts';
import { openPreset } from './presets.ts';
import { readScenarioFile, writeScenarioFile } from './scenario-file.ts';
import { checkScenario } from './scenario-schema.ts';
import { withTunables } from './scenario.ts';
import {
  pinnedTuning,
  presentTuning,
  tuningsOf,
  withPresent,
  withTuningsInStep,
  withTuningsNamed,
  withVariant,
  withWords,
} from './variants.ts';

const { scenario: honey } = openPreset('honey');
const editing = (...changes) =>
  changes.reduce((before, change) => checkScenario(withTuningsInStep(before, change(before))), honey);
const speed = (value) => (scenario) => withTunables(scenario, { 'queen.speed': value });
const copy = (scenario) => withVariant(scenario, { tunables: scenario.tunables });
const tab = (place) => (scenario) => withPresent(scenario, tuningsOf(scenario)[place]);
const speeds = (scenario) => tuningsOf(scenario).map(({ name, tunables }) => `${name} ${tunables['queen.speed'] ?? 4}`);

test('a copy keeps what was there, and edits go into the variant in view', () => {
  expect(speeds(editing(speed(5), copy, speed(6), tab(1), speed(7)))).toEqual([
    'Baseline 4',
    'Variant 1 7',
    'Variant 2 6',
  ]);
});

test('edits that have no name are kept when they are left, and the baseline never changes', () => {
  expect(speeds(editing(speed(5), tab(0), speed(6)))).toEqual(['Baseline 4', 'Variant 1 5', 'This tuning 6']);
});

test('turning to the tuning that plays beside swaps the sides', () => {
  const swapped = editing(speed(5), (scenario) => ({ ...scenario, pinned: honey.tunables }), tab(0));
  expect([pinnedTuning(swapped).name, presentTuning(swapped).name]).toEqual(['Variant 1', 'Baseline']);
});

test('a ninth variant is refused', () => {
  expect(() => editing(...Array(9).fill(copy))).toThrow('holds 8 variants');
});

test('a stored side A opens as a variant, once', () => {
  const opened = withTuningsNamed({ ...honey, pinned: speed(9)(honey).tunables });
  expect([speeds(opened), withTuningsNamed(opened)]).toEqual([['Baseline 4', 'Side A 9'], opened]);
});

test('notes stay text through a link, a file and the change sheet', () => {
  const note = '<b>Why</b>\n| because';
  const scenario = editing(copy, speed(5), (each) => ({ ...withWords(each, { name: 'Quick', note: '[x](y)' }), note }));
  expect([
    readLink(makeLink({ scenario })).scenario,
    readScenarioFile(writeScenarioFile({ scenario })).scenario,
  ]).toEqual([scenario, scenario]);
  expect(writeMod(scenario).files['CHANGES.md']).toContain(
    '> \\<b\\>Why\\</b\\>\n\n> \\| because\n\n> Quick: \\[x\\](y)',
  );
});
