import { expect, test } from 'vitest';
import { buildMap } from '../scenario/build-map.ts';
import { planFor } from '../scenario/plan.ts';
import { openPreset } from '../scenario/presets.ts';
import { BLANK_SCENARIO, withTunables } from '../scenario/scenario.ts';
import { checkGameLimits } from '../sim/game-limits.ts';
import { METRIC_IDS } from '../sim/metrics.ts';
import { SCALES } from '../sim/scales.ts';
import { COMPARING } from './compare.ts';
import { conduct } from './conduct.ts';
import { Pool } from './pool.ts';
import { ranking } from './rank.ts';
import { explainZero, suitableDays } from './run-length.ts';
import { solving } from './solve.ts';
import { Study } from './study.ts';
import { askModel, READ, realPool } from './testing.ts';
import { TrialRunner } from './trials.ts';

const penguins = (value, random) => ({
  penguinsMet:
    value('penguins.flockSize') * (value('penguins.maxColonies') + 1) -
    value('penguins.colonySpacing') / 5 +
    random.between(-2, 2),
  colonies: value('penguins.maxColonies') + 1,
});

test('ranking finds the known effects, in order and with their sizes, and runs nothing that is never read', async () => {
  const changed = new Set();
  const watched = (value, random, { tunables }) => (
    Object.keys(tunables).forEach((id) => changed.add(id)),
    penguins(value, random)
  );
  const { effects } = await askModel(watched, ranking('penguinsMet'));
  expect(effects.filter(({ clear }) => clear).map(({ id }) => id)).toEqual([
    'penguins.flockSize',
    'penguins.maxColonies',
    'penguins.colonySpacing',
  ]);
  expect(effects[2]).toMatchObject({ low: { value: 30 }, high: { value: 90 } });
  expect(Math.abs(effects[2].high.change + 6)).toBeLessThan(2 * effects[2].high.margin);
  expect([...changed].filter((id) => !READ.includes(id))).toEqual([]);
});

test('the length of a day is ranked only when it is named', async () => {
  const model = (value) => ({ slips: value('clock.segmentLength') });
  const rankedWith = async (use) =>
    (await askModel(model, ranking('slips', use), { read: ['clock.segmentLength'] })).effects.map(({ id }) => id);
  expect([await rankedWith([]), await rankedWith(['clock.*'])]).toEqual([[], ['clock.segmentLength']]);
});

test.each([
  ['coin', (random) => random.integer(0, 1)],
  ['rare', (random) => Number(random.chance(0.15))],
  ['skewed', (random) => -Math.log(1 - random.next())],
])('pure %s noise is called clear in at most one in twenty rankings', async (_, draw) => {
  const rankings = 60;
  let fooled = 0;
  for (let i = 0; i < rankings; i++) {
    const { effects } = await askModel((_, random) => ({ slips: draw(random) }), ranking('slips'), { seed: 1000 * i });
    fooled += Number(effects.some(({ clear }) => clear));
  }
  expect(fooled / rankings).toBeLessThanOrEqual(0.05);
});

test('a figure is not dropped because the first seeds had nothing for it to change', async () => {
  const model = (value, _, { seed }) => ({ slips: seed > 3 ? value('penguins.flockSize') : 0 });
  expect((await askModel(model, ranking('slips'))).effects.map(({ id }) => id)).toEqual(['penguins.flockSize']);
});

const MET = { metric: 'penguinsMet', low: 20, high: 28 };

test('solving gives different round changes within the limits, with side effects', async () => {
  const { met, proposals } = await askModel(penguins, solving([MET]));
  expect([met, new Set(proposals.map(({ tunables }) => String(Object.keys(tunables)))).size]).toEqual([true, 3]);
  expect(proposals.find(({ tunables }) => tunables['penguins.maxColonies'])).toMatchObject({
    tunables: { 'penguins.maxColonies': 3 },
    sideEffects: { colonies: { mean: -2 } },
  });
  for (const { tunables } of proposals) expect(checkGameLimits(tunables).broken.size).toBe(0);
});

test('a change that works only on the search’s seeds is not proposed', async () => {
  const model = (value, _, { seed }) => ({ penguinsMet: value('penguins.flockSize') < 9 && seed <= 320 ? 24 : 50 });
  expect(await askModel(model, solving([MET]))).toMatchObject({
    met: false,
    proposals: [{ verdict: 'missed', changes: {} }],
  });
});

test('a scale is preferred to one of its members, and is stored as its members', async () => {
  const { members } = SCALES.get('honey.trailWidth');
  const model = (value) => ({ timeSlowed: 10 * value('queen.fastMaxScale') });
  const { proposals } = await askModel(model, solving([{ metric: 'timeSlowed', share: 2 }]), { read: members });
  expect([proposals[0].changes, Object.keys(proposals[0].tunables)]).toEqual([{ 'honey.trailWidth': 2 }, members]);
});

test('switching a system off comes last', async () => {
  const model = (value) => ({
    penguinsMet: value('penguins.spawnInterval') === 0 ? 0 : 600 / value('penguins.colonySpacing'),
  });
  const solved = async (high) =>
    (await askModel(model, solving([{ ...MET, low: 0, high }]))).proposals.map(({ changes }) => Object.keys(changes));
  expect([await solved(4), await solved(0)]).toEqual([[['penguins.colonySpacing']], [['penguins.spawnInterval']]]);
});

test('two goals can take two figures; with the wrong ones it gives the nearest', async () => {
  const { met, proposals } = await askModel(penguins, solving([MET, { metric: 'colonies', low: 9, high: 9 }]));
  expect([met, proposals[0].tunables['penguins.maxColonies']]).toEqual([true, 8]);
  const hopeless = await askModel(penguins, solving([{ ...MET, low: -90, high: -80 }], ['penguins.colonySpacing']));
  expect(hopeless).toMatchObject({ met: false, proposals: [{ tunables: { 'penguins.colonySpacing': 300 } }] });
});

test('a comparison has the baseline, the tuning and the variants, paired seed by seed', async () => {
  const { scenario } = openPreset('honey');
  const wide = withTunables(scenario, { 'honey.trailWidth': 2 });
  const variants = [{ name: 'Same', note: '', tunables: scenario.tunables }];
  const { columns } = await conduct({ ...wide, variants }, COMPARING, realPool(), { days: 0.05, seeds: 8 });
  expect(columns.map(({ name, metrics }) => [name, metrics.honeyArea.difference])).toEqual([
    ['Baseline', 'none'],
    ['This tuning', 'real'],
    ['Same', 'none'],
  ]);
  expect(columns[1].metrics.honeyArea.change).toBeCloseTo(
    columns[1].metrics.honeyArea.mean - columns[0].metrics.honeyArea.mean,
  );
});

test('no run is made twice', async () => {
  let runs = 0;
  const pool = new Pool([async () => ({ metrics: { slips: ++runs }, inSeason: {} })]);
  for (const seeds of [2, 3]) await new Study(BLANK_SCENARIO, pool, { days: 1, seeds }).values({}, 'slips', seeds);
  expect(runs).toBe(3);
});

test('after a whole winter, its colonies are still known as they stood', () => {
  const { metrics, inSeason } = new TrialRunner().run({
    scenario: openPreset('penguins').scenario,
    days: 15,
    metrics: METRIC_IDS,
  });
  expect([metrics.colonies, inSeason.colonies, inSeason.penguinsMet]).toEqual([0, 6, metrics.penguinsMet]);
});

test('watching what a run reads does not change it', () => {
  const trial = { scenario: openPreset('honey').scenario, days: 0.05 };
  const { read, ...watched } = new TrialRunner().run({ ...trial, watchesReads: true });
  expect(watched).toEqual(new TrialRunner().run(trial));
  expect([read.includes('honey.speedPenalty'), read.includes('shock.forkRange')]).toEqual([true, false]);
});

test.each([
  ['penguins', 'penguinsMet', 15],
  ['penguins', 'birds', 11.5],
  ['migration', 'colonies', 31.5],
  ['ice', 'slips', 0.125],
  ['honey', 'timeSlowed', 0.25],
])('in the scene %s, %s is measured after %d days', (name, metric, days) => {
  const { scenario } = openPreset(name);
  expect(suitableDays(scenario, planFor(scenario, buildMap(scenario)), metric)).toBe(days);
});

test('a zero is explained', () => {
  const { scenario } = openPreset('fades');
  expect(explainZero(planFor(scenario, buildMap(scenario)), 'colonies', 1)).toMatch(
    /needs winter.*end before any winter/,
  );
});
