import { expect, test } from 'vitest';
import { adviceOnCommas, withDecimalPoints } from '../../scenario/tunable-input.ts';
import { factorOf, scaledTo, SCALES } from '../../sim/scales.ts';
import { TUNABLE_GROUPS, TUNABLES } from '../../sim/tuning.ts';
import { GUIDES, PREFAB_VIEWS } from '../../view/systems.ts';
import { parseTime } from '../timeline/typed-time.ts';
import { rowsOf } from './folder.ts';
import { matchesSearch } from './search.ts';
import { usefulRange } from './slider.ts';

const ROWS = TUNABLE_GROUPS.flatMap((group) => [...rowsOf(group, false), ...rowsOf(group, true)]);
const found = (search) =>
  ROWS.filter(({ text }) => matchesSearch(text, search)).map(({ binding }) => binding.spec.id ?? binding.spec.label);

test('every distance on the ground has a guide, and every range is one', () => {
  const inTheAir = /^(camera\.|lanterns\.(height|lerpHeight))/;
  const distances = [...TUNABLES.values()].filter(({ id, unit }) => /^(± )?units$/.test(unit) && !inTheAir.test(id));
  expect([...GUIDES.keys()].toSorted()).toEqual(distances.map(({ id }) => id).toSorted());
  expect([...PREFAB_VIEWS.values()].flatMap(({ ranges = [] }) => ranges).filter((id) => !GUIDES.has(id))).toEqual([]);
});

test.each(TUNABLE_GROUPS)('$title leads with at most six controls', (group) => {
  for (const isSetUp of [false, true])
    expect(rowsOf(group, isSetUp).filter(({ isMain }) => isMain).length).toBeLessThanOrEqual(6);
});

test('no default sits in the lowest tenth of its slider, unless it is the least that there is', () => {
  const cramped = [...TUNABLES.values()].filter((tunable) => {
    if (!('min' in tunable)) return false;
    const [from, to] = usefulRange(tunable);
    return tunable.default !== from && (tunable.default - from) / (to - from) < 0.1;
  });
  expect(cramped.map(({ id }) => id)).toEqual([]);
});

test.each([...SCALES.values()])('$label scales, and comes back to the game’s figures', (scale) => {
  const doubled = scaledTo(scale, {}, 2);
  expect(factorOf(scale, doubled)).toBeCloseTo(2, 4);
  expect(scaledTo(scale, doubled, 1)).toEqual(
    Object.fromEntries(scale.members.map((id) => [id, TUNABLES.get(id).default])),
  );
});

test.each([
  ['honey trail', ['honey.trailWidth', 'queen.movingMaxScale', 'queen.fastDuration']],
  ['wider honey', ['honey.trailWidth', 'queen.stillMinScale']],
  ['bigger ice', ['ice.size']],
  ['penguins speed', ['penguins.walkSpeed']],
  ['HONEY_PERIOD', ['queen.beat']],
  ['TUNING.WILSON_RUN_SPEED', ['players.runSpeed']],
])('a search for "%s" finds %j', (search, wanted) => {
  expect(found(search)).toEqual(expect.arrayContaining(wanted));
  expect(found(search).length).toBeLessThan(20);
});

test('a comma is a decimal point, unless it could mark thousands', () => {
  const typed = ['0,125', '1,5 to 2,25', '1,200', '900 to 1,200'];
  expect(typed.map(withDecimalPoints)).toEqual(['0.125', '1.5 to 2.25', '1,200', '900 to 1,200']);
  expect(typed.map(adviceOnCommas).map(Boolean)).toEqual([false, false, true, true]);
  expect(['tick 14,400', '1,500'].map((text) => parseTime(text, 14_400))).toEqual([14_400, null]);
});

test('typed times', () => {
  const typed = ['5', '0,5 s', '1:30', '2d 3:05', '1.5 days', '2 min', 'tick 7', '', 'soon', '-1', '1 2'];
  expect(typed.map((text) => parseTime(text, 14_400))).toEqual([
    150,
    15,
    2700,
    34_350,
    21_600,
    3600,
    7,
    null,
    null,
    null,
    null,
  ]);
});
