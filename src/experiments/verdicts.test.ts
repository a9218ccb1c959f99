import { describe, expect, test } from 'vitest';
import { isMet, parseGoal } from '../scenario/goals.ts';
import { Random } from '../sim/engine/random.ts';
import { checking } from './check.ts';
import { solving } from './solve.ts';
import { summaryOf } from './statistics.ts';
import { askModel } from './testing.ts';
import { differenceBetween, roundsFrom } from './verdicts.ts';

const normal = (random) => Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(random.angle());

/** Each has a mean of 100. */
const HEAVY_TAILED = {
  'log-normal': (random) => 100 * Math.exp(normal(random) - 0.5),
  'mostly calm, with wild runs': (random) =>
    random.chance(0.05) ? random.between(300, 700) : random.between(60, 97.895),
};

describe.each(Object.entries(HEAVY_TAILED))('on a %s model', (_, draw) => {
  const check = (low, high, seed) =>
    askModel((_, random) => ({ slips: draw(random) }), checking([{ metric: 'slips', low, high }]), { seed });

  test('at most 5% of met verdicts are wrong, among goals that lie all around the true mean', async () => {
    const random = new Random(1, 'goals');
    const truths = [];
    for (let i = 0; i < 400; i++) {
      const middle = random.between(60, 140);
      const [low, high] = [0.75 * middle, 1.25 * middle];
      const { goals } = await check(low, high, 1000 * i);
      if (goals[0].verdict === 'met') truths.push(low <= 100 && high >= 100);
    }
    expect(truths.length).toBeGreaterThan(40);
    expect(truths.filter((isTrue) => !isTrue).length / truths.length).toBeLessThanOrEqual(0.05);
  });

  test('at most 5% of the proposals that solve calls met are wrong', async () => {
    const truths = [];
    for (let i = 0; i < 40; i++) {
      const goal = { metric: 'slips', low: 20 + i / 2, high: 55 + i / 2 };
      const model = (value, random) => ({ slips: (draw(random) * value('penguins.colonySpacing')) / 60 });
      const { proposals } = await askModel(model, solving([goal], ['penguins.colonySpacing']), { seed: 1000 * i });
      const met = proposals.filter((proposal) => proposal.met);
      truths.push(...met.map(({ tunables }) => isMet(goal, ((tunables['penguins.colonySpacing'] ?? 60) * 100) / 60)));
    }
    expect(truths.length).toBeGreaterThan(15);
    expect(truths.filter((isTrue) => !isTrue).length / truths.length).toBeLessThanOrEqual(0.05);
  });
});

const noisy = (_, random) => ({ slips: random.between(0, 20) });

test('a check adds seeds only while its verdict is open, up to 16 times as many, and `met` follows the mean', async () => {
  const check = (low, high) => askModel(noisy, checking([{ metric: 'slips', low, high }]));
  expect(await check(0, 30)).toMatchObject({ met: true, seeds: 20, goals: [{ verdict: 'met' }] });
  expect(await check(30, 40)).toMatchObject({ met: false, seeds: 20, goals: [{ verdict: 'missed' }] });
  expect(await check(9.5, 10.5)).toMatchObject({ met: true, seeds: 320, goals: [{ verdict: 'unsure' }] });
});

test('seeds stay within the limit on game days', () => {
  expect(roundsFrom(20, 100).map(({ seeds }) => seeds)).toEqual([20, 40, 80]);
});

test.each([
  ['half', 45, 55],
  ['double', 180, 220],
  ['70%', 63, 77],
])('the goal "%s" of 100 is %d to %d', async (text, low, high) => {
  const { goals } = await askModel(() => ({ slips: 100 }), checking([parseGoal(`slips=${text}`)]));
  expect(goals).toMatchObject([{ low, high }]);
});

test('a summary has its tails and their seeds, and one run has no margin', () => {
  expect(summaryOf([5, 1, 89, 3, 2, 4], 10)).toMatchObject({
    median: 3.5,
    p10: 1.5,
    p90: 47,
    lowestSeed: 11,
    highestSeed: 12,
  });
  expect(summaryOf([5], 1).margin).toBeNull();
});

test('a difference is real, too small to see, none or unsure', () => {
  const base = Array.from({ length: 20 }, (_, i) => 100 + i);
  const shifts = [(i) => 20 + (i % 3), (i) => 1 + (i % 2), () => 0, (i) => (i % 2 ? 50 : -45)];
  const differences = shifts.map((shift) =>
    differenceBetween(
      base.map((value, i) => value + shift(i)),
      base,
    ),
  );
  expect(differences).toEqual(['real', 'small', 'none', 'unsure']);
});
