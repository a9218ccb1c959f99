import { expect, test } from 'vitest';
import { buildMap, planFor } from '../scenario/plan.ts';
import { openPreset } from '../scenario/presets.ts';
import { BLANK_SCENARIO } from '../scenario/scenario.ts';
import { Random } from '../sim/engine/random.ts';
import { checkGameLimits } from '../sim/game-limits.ts';
import { METRIC_IDS } from '../sim/metrics.ts';
import { tunableWithId, valueOf } from '../sim/tuning.ts';
import { GAME_FIGURES } from './candidates.ts';
import { rankFigures } from './rank.ts';
import { explainZero, suitableDays } from './run-length.ts';
import { solveGoals } from './solve.ts';
import { chanceOfLuck, studentT } from './statistics.ts';
import { Study } from './study.ts';
import { TrialRunner } from './trials.ts';

const READ = GAME_FIGURES.slice(0, 20).map(({ id }) => id);
const ZEROS = Object.fromEntries(METRIC_IDS.map((id) => [id, 0]));

/** A made-up game. Any change reshuffles its luck, which is the worst case for pairing seeds. */
function studyOf(model, { seed = 1, onTrial = () => {} } = {}) {
  return new Study({ ...BLANK_SCENARIO, seed }, 1, async ({ scenario }) => {
    onTrial(scenario);
    const value = (id) => valueOf(scenario.tunables, tunableWithId(id));
    const random = new Random(scenario.seed, JSON.stringify(scenario.tunables));
    return { metrics: { ...ZEROS, ...model(value, random) }, read: READ };
  });
}

const penguins = (value, random) => ({
  penguinsMet:
    value('penguins.flockSize') * (value('penguins.maxColonies') + 1) -
    value('penguins.colonySpacing') / 5 +
    random.between(-2, 2),
  colonies: value('penguins.maxColonies') + 1,
});

test.each([1, 2, 3, 8, 19])('Student’s t with %i degrees of freedom agrees with its table', (freedom) => {
  expect(chanceOfLuck(studentT(freedom), freedom)).toBeCloseTo(0.05, 3);
});

test('ranking finds the known effects, in order and with their sizes, and runs nothing that is never read', async () => {
  const changed = new Set();
  const study = studyOf(penguins, {
    onTrial: ({ tunables }) => Object.keys(tunables).forEach((id) => changed.add(id)),
  });
  const { effects } = await rankFigures(study, 'penguinsMet', 20);
  expect(effects.filter(({ clear }) => clear).map(({ id }) => id)).toEqual([
    'penguins.flockSize',
    'penguins.maxColonies',
    'penguins.colonySpacing',
  ]);
  expect(effects[2]).toMatchObject({ low: { value: 30 }, high: { value: 90 } });
  expect(Math.abs(effects[2].high.change + 6)).toBeLessThan(2 * effects[2].high.margin);
  expect([...changed].filter((id) => !READ.includes(id))).toEqual([]);
});

test('the length of a day is ranked only in runs of a day or more', async () => {
  const run = async ({ scenario }) => ({
    metrics: { ...ZEROS, slips: valueOf(scenario.tunables, tunableWithId('clock.segmentLength')) },
    read: ['clock.segmentLength'],
  });
  const rankedIn = async (days) =>
    (await rankFigures(new Study(BLANK_SCENARIO, days, run), 'slips', 4)).effects.map(({ id }) => id);
  expect(await rankedIn(1)).toEqual(['clock.segmentLength']);
  expect(await rankedIn(0.5)).toEqual([]);
});

test.each([
  ['even', (random) => random.next()],
  ['coin', (random) => random.integer(0, 1)],
  ['rare', (random) => Number(random.chance(0.15))],
  ['skewed', (random) => -Math.log(1 - random.next())],
])('pure %s noise is called clear in at most one in twenty rankings', async (_, draw) => {
  const rankings = 100;
  let fooled = 0;
  for (let i = 0; i < rankings; i++) {
    const study = studyOf((_, random) => ({ slips: draw(random) }), { seed: 100 * i });
    fooled += Number((await rankFigures(study, 'slips', 20)).effects.some(({ clear }) => clear));
  }
  expect(fooled / rankings).toBeLessThanOrEqual(0.05);
});

const MET = { metric: 'penguinsMet', low: 20, high: 28 };

test('solving gives different round changes within the limits, confirmed on fresh seeds, with side effects', async () => {
  const { met, proposals } = await solveGoals(studyOf(penguins), [MET], 20);
  expect([met, new Set(proposals.map(({ tunables }) => String(Object.keys(tunables)))).size]).toEqual([true, 3]);
  expect(proposals.find(({ tunables }) => tunables['penguins.maxColonies'])).toMatchObject({
    tunables: { 'penguins.maxColonies': 3 },
    sideEffects: { colonies: { mean: -2 } },
  });
  for (const { tunables } of proposals) expect(checkGameLimits(tunables).broken.size).toBe(0);
});

test('a change that works only on the search’s seeds is not proposed', async () => {
  const study = new Study(BLANK_SCENARIO, 1, async ({ scenario: { seed, tunables } }) => ({
    metrics: { ...ZEROS, penguinsMet: tunables['penguins.flockSize'] < 9 && seed <= 6 ? 24 : 50 },
    read: READ,
  }));
  expect((await solveGoals(study, [MET], 20)).met).toBe(false);
});

test('a change that the search’s seeds misjudged is adjusted, and confirmed on yet other seeds', async () => {
  const seen = new Set();
  const study = new Study(BLANK_SCENARIO, 1, async ({ scenario: { seed, tunables } }) => {
    seen.add(seed);
    const perBird = seed <= 6 ? 4 : 8;
    return { metrics: { ...ZEROS, penguinsMet: perBird * (tunables['penguins.flockSize'] ?? 9) }, read: READ };
  });
  const { met, proposals } = await solveGoals(study, [MET], 20, ['penguins.flockSize']);
  expect([met, proposals[0].tunables, seen.size]).toEqual([true, { 'penguins.flockSize': 3 }, 46]);
});

test('a figure is not dropped because the first seeds had nothing for it to change', async () => {
  const study = new Study(BLANK_SCENARIO, 1, async ({ scenario: { seed, tunables } }) => ({
    metrics: { ...ZEROS, slips: seed > 3 ? (tunables['penguins.flockSize'] ?? 9) : 0 },
    read: seed > 3 ? READ : [],
  }));
  expect((await rankFigures(study, 'slips', 20)).effects.map(({ id }) => id)).toEqual(['penguins.flockSize']);
});

test('after a whole winter, its colonies are still known as they stood', async () => {
  const runner = new TrialRunner();
  const study = new Study(openPreset('penguins').scenario, 15, async (trial) => runner.run(trial));
  const [[atEnd], [inSeason]] = [await study.measure({}, 1), await study.measureInSeason({}, 1)];
  expect([atEnd.colonies, inSeason.colonies, inSeason.penguinsMet]).toEqual([0, 6, atEnd.penguinsMet]);
});

test('two goals can take two figures; with the wrong ones it gives the nearest', async () => {
  const goals = [MET, { metric: 'colonies', low: 9, high: 9 }];
  const { met, proposals } = await solveGoals(studyOf(penguins), goals, 20);
  expect([met, proposals[0].tunables['penguins.maxColonies']]).toEqual([true, 8]);
  const hopeless = await solveGoals(studyOf(penguins), [{ ...MET, low: -90, high: -80 }], 20, [
    'penguins.colonySpacing',
  ]);
  expect(hopeless).toMatchObject({ met: false, proposals: [{ tunables: { 'penguins.colonySpacing': 300 } }] });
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
