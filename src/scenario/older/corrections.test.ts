import { expect, test } from 'vitest';
import { notesOnRules } from './corrections.ts';
import { openPreset } from '../presets.ts';
import { RULES_VERSION } from '../scenario.ts';

const noteOn = (preset, rules = 1) => notesOnRules(rules, openPreset(preset).scenario).join();

test('an older scenario is told the corrections that touch it, and no others', () => {
  expect(noteOn('honey')).toMatch(
    /: day lengths blend between seasons; the queen dashes at 6; grip returns a little slower; penguins starve/,
  );
  expect(noteOn('electrocution', 2)).toMatch(/: penguins starve[^;]*; a creature’s respite[^;]*$/);
  expect(noteOn('game', 2)).toContain('the game’s own noise');
  expect(noteOn('lab-electrocute', 2)).toContain('None of the corrections');
  expect(noteOn('moonstorms')).toContain('storms grow larger');
  expect(noteOn('lab-electrocute')).toMatch(/: a shock’s flash and forks end with its sparks\.$/);
  expect(noteOn('lab-fader')).toContain('None of the corrections');
  expect(noteOn('honey', RULES_VERSION)).toBe('');
});
