import { expect, test } from 'vitest';
import { cellOf, SVG_NAMES } from './art/catalogue.ts';
import { PREFAB_VIEWS } from './systems.ts';

test('every upright figure has its art, and a missing file is named', () => {
  const figures = [...PREFAB_VIEWS].filter(([, { picture }]) => picture?.size).map(([prefab]) => prefab);
  expect(SVG_NAMES).toEqual(expect.arrayContaining(figures));
  expect(() => cellOf('dragon')).toThrow('There is no public/art/dragon.svg.');
});
