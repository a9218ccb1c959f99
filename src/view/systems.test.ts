import { expect, test } from 'vitest';
import { PRESETS } from '../scenario/presets.ts';
import { THING_IDS } from '../sim/commands.ts';
import { cellOf, SVG_NAMES } from './art/catalogue.ts';
import { PREFAB_VIEWS, TOOLS } from './systems.ts';

test('every upright figure has its art, and a missing file is named', () => {
  const figures = [...PREFAB_VIEWS].filter(([, { picture }]) => picture?.size).map(([prefab]) => prefab);
  expect(SVG_NAMES).toEqual(expect.arrayContaining(figures));
  expect(() => cellOf('dragon')).toThrow('There is no public/art/dragon.svg.');
});

test('every thing has a tool, and every tool that a scene names is one', () => {
  const wanted = [...THING_IDS, ...[...PRESETS.values()].flatMap(({ tools = [] }) => tools)];
  expect(wanted.filter((id) => !TOOLS.has(id))).toEqual([]);
});
