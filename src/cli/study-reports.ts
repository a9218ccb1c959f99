import type { CheckedGoal, GoalCheck } from '../experiments/check.ts';
import type { Comparison } from '../experiments/compare.ts';
import type { StudyFacts } from '../experiments/conduct.ts';
import type { Proposal } from '../experiments/proposal.ts';
import type { Ranking, Swing } from '../experiments/rank.ts';
import type { Solution } from '../experiments/solve.ts';
import type { Estimate, Summary } from '../experiments/statistics.ts';
import type { Difference, Verdict } from '../experiments/verdicts.ts';
import { parseGoal } from '../scenario/goals.ts';
import { count, InputError } from '../scenario/input-error.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { FIGURES } from '../sim/figures.ts';
import { METRIC_IDS, type MetricId, METRICS, metricTitle } from '../sim/metrics.ts';
import { type Adjustments, loadRunnable } from './inputs.ts';
import { announce, columns, print, printJson, printRemarks, progressBar } from './output.ts';
import { check, compare, type GoalOptions, rank, solve, type StudyOptions } from './studies.ts';

interface Flags extends Adjustments, Pick<StudyOptions, 'days' | 'seeds' | 'workers'> {
  readonly metric: string;
  readonly goal?: readonly string[];
  readonly use?: readonly string[];
  readonly json?: boolean;
}

interface Report<Answer> {
  /** What is about to be run, and about how many tunings that takes. */
  readonly doing: string;
  readonly tunings: number;
  ask(scenario: Scenario, options: GoalOptions & Pick<Flags, 'use' | 'metric'>): Promise<NoInfer<Answer> & StudyFacts>;
  describe(answer: Answer): string[];
}

const GROWING = 'more while the answer is open';

function short(value: number): number {
  return Number(value.toPrecision(3));
}

function withMargin({ mean, margin }: Estimate): string {
  return margin === null ? String(short(mean)) : `${short(mean)} ± ${short(margin)}`;
}

function signed(change: number, margin: number | null): string {
  return (change > 0 ? '+' : '') + withMargin({ mean: change, margin });
}

function tailsOf({ median, p10, p90, lowestSeed, highestSeed }: Summary): string {
  return `median ${short(median)}; 8 runs in 10 from ${short(p10)} to ${short(p90)}; lowest on seed ${lowestSeed}, highest on ${highestSeed}`;
}

/** `--goal` and `--use` take all the words after them, so a scenario that comes last has to be picked out again. */
function withScenarioApart(argument: string | undefined, flags: Flags): [string, Flags] {
  if (argument !== undefined) return [argument, flags];
  const stray =
    flags.goal?.findLast((word) => !/^\s*\w+\s*=/.test(word)) ??
    flags.use?.findLast((word) => !FIGURES.has(word) && !word.endsWith('.*'));
  if (stray === undefined) throw new InputError("missing required argument 'scenario'");
  const rest = (words?: readonly string[]): string[] | undefined => words?.filter((word) => word !== stray);
  return [stray, { ...flags, goal: rest(flags.goal), use: rest(flags.use) }];
}

function reporting<Answer extends object>({ doing, tunings, ask, describe }: Report<Answer>) {
  return async (given: string | undefined, givenFlags: Flags): Promise<void> => {
    const [argument, flags] = withScenarioApart(given, givenFlags);
    const { scenario, savedWorld } = loadRunnable(argument, flags);
    const bar = progressBar();
    const onStart: StudyOptions['onStart'] = ({ days, seeds }) => {
      announce(tunings * seeds * days, doing.replace('RUNS', `${count(seeds, 'seed')} of ${count(days, 'day')}`));
      bar.start(1, 0);
    };
    const onProgress = (done: number, asked: number): void => {
      bar.setTotal(asked);
      bar.update(done);
    };
    const options = { ...flags, savedWorld, onStart, onProgress, goals: flags.goal?.map(parseGoal) };
    const answer = await ask(scenario, options).finally(() => bar.stop());
    printRemarks(answer.notes);
    if (flags.json) printJson(answer);
    else print([...describe(answer), `Runs of ${count(answer.days, 'day')}, on up to ${count(answer.seeds, 'seed')}.`]);
    if ('met' in answer && !answer.met) process.exitCode = 1;
  };
}

const DIFFERENCES: Record<Difference, string> = {
  real: 'real',
  small: 'too small to see',
  none: 'no change',
  unsure: 'not sure',
};

function describeComparison({ columns: compared }: Comparison): string[] {
  const moving = METRIC_IDS.filter((id) => compared.some(({ metrics }) => metrics[id].mean !== 0));
  const rowsOf = (id: MetricId): string[][] =>
    compared.map(({ name, metrics }, i) => {
      const { change, changeMargin, difference } = metrics[id];
      return [
        `  ${name}`,
        withMargin(metrics[id]),
        i === 0 ? '' : `${signed(change, changeMargin)}, ${DIFFERENCES[difference]}`,
        tailsOf(metrics[id]),
      ];
    });
  if (moving.length === 0) return ['Every metric is 0 in every run.'];
  return moving.flatMap((id) => [`${id}: ${metricTitle(METRICS[id])}`, ...columns(rowsOf(id))]);
}

export const reportComparison = reporting({
  doing: 'Comparing the baseline, the tuning and any variants, each on RUNS.',
  tunings: 2,
  ask: compare,
  describe: describeComparison,
});

function describeRanking({ metric, present, effects, noEffect }: Ranking): string[] {
  const swing = ({ value, change, margin }: Swing): string => `at ${value}: ${signed(change, margin)}`;
  const unclear = effects.filter(({ clear }) => !clear).length;
  return [
    `${metric} is ${short(present.mean)} now.`,
    ...columns(effects.filter(({ clear }) => clear).map(({ id, low, high }) => [id, swing(low), swing(high)])),
    ...(unclear > 0 ? [`${count(unclear, 'figure')} moved it by what could be luck; --json lists them.`] : []),
    `${count(noEffect.length, 'figure')} had no effect.`,
  ];
}

export const reportRanking = reporting({
  doing: `Trying each figure lower and higher, on RUNS, and ${GROWING}.`,
  tunings: 80,
  ask: rank,
  describe: describeRanking,
});

const HEADLINES: Record<Verdict, string> = {
  met: 'Each of these meets the goals:',
  unsure: 'Nothing that was tried surely meets the goals. Unsure, as the runs differ too much:',
  missed: 'Nothing that was tried meets the goals. The nearest:',
};

function describeSolution({ goals, present, proposals }: Solution): string[] {
  const describe = ({ changes, metrics, sideEffects, link }: Proposal): string[] => [
    Object.entries(changes)
      .map(([id, value]) => `${id}=${value}`)
      .join(' ') || 'No change',
    ...goals.map(({ metric }) => `  ${metric} becomes ${withMargin(metrics[metric])} (${tailsOf(metrics[metric])})`),
    ...Object.entries(sideEffects).map(([id, shift]) => `  ${id} moves by ${withMargin(shift)}`),
    `  ${link}`,
  ];
  return [
    HEADLINES[proposals[0].verdict],
    ...proposals.flatMap(describe),
    ...goals.map(
      ({ metric, low, high }) => `${metric} is ${withMargin(present[metric])} now, and should be ${low}..${high}.`,
    ),
  ];
}

export const reportSolution = reporting({
  doing: `Searching for changes, then testing each on fresh seeds: RUNS, and ${GROWING}.`,
  tunings: 80,
  ask: solve,
  describe: describeSolution,
});

function describeCheck({ goals }: GoalCheck): string[] {
  const rowOf = (goal: CheckedGoal): string[] => [
    goal.metric,
    `${goal.low}..${goal.high}`,
    withMargin(goal),
    goal.met ? 'met' : 'NOT MET',
    goal.verdict === 'unsure' ? '(unsure)' : '',
    tailsOf(goal),
  ];
  return columns(goals.map(rowOf));
}

export const reportCheck = reporting({
  doing: `Checking the goals on RUNS, and ${GROWING}.`,
  tunings: 4,
  ask: check,
  describe: describeCheck,
});
