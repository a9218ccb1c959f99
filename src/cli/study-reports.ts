import type { Swing } from '../experiments/rank.ts';
import type { Mean, Proposal } from '../experiments/solve.ts';
import { parseGoal } from '../scenario/goals.ts';
import { count } from '../scenario/input-error.ts';
import { readLink } from '../scenario/link.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { loadRunnable, type Adjustments } from './inputs.ts';
import { columns, print, printJson, printRemarks, progressBar } from './output.ts';
import { check, rank, solve, type GoalOptions, type StudyFacts, type StudyOptions } from './studies.ts';
interface Flags extends Adjustments, Pick<StudyOptions, 'days' | 'seeds' | 'workers'> {
  readonly metric: string;
  readonly goal?: readonly string[];
  readonly use?: readonly string[];
  readonly json?: boolean;
}

type Ask<T> = (scenario: Scenario, options: GoalOptions) => Promise<T>;

function short(value: number): number {
  return Number(value.toPrecision(3));
}

function withMargin({ mean, margin }: Mean): string {
  return `${short(mean)} ± ${short(margin)}`;
}

async function report<T extends StudyFacts>(
  argument: string,
  flags: Flags,
  ask: Ask<T>,
  describe: (result: T) => string[],
): Promise<void> {
  const { scenario, savedWorld } = loadRunnable(argument, flags);
  const { days, seeds, workers, json } = flags;
  const bar = progressBar();
  const onProgress = (done: number, asked: number): void => {
    bar.setTotal(asked);
    bar.update(done);
  };
  const options = { days, seeds, workers, savedWorld, onProgress, goals: flags.goal?.map(parseGoal) };
  bar.start(1, 0);
  const result = await ask(scenario, options).finally(() => bar.stop());
  printRemarks(result.notes);
  if (json) printJson(result);
  else print([...describe(result), `Runs of ${result.days} days, on up to ${count(result.seeds, 'seed')}.`]);
  if ('met' in result && !result.met) process.exitCode = 1;
}

export function reportRanking(argument: string, flags: Flags): Promise<void> {
  const swing = ({ value, change, margin }: Swing): string =>
    `at ${value}: ${change > 0 ? '+' : ''}${withMargin({ mean: change, margin })}`;
  return report(
    argument,
    flags,
    (scenario, options) => rank(scenario, { ...options, metric: flags.metric }),
    ({ mean, effects, noEffect }) => [
      `${flags.metric} is ${short(mean)} now.`,
      ...columns(
        effects.map(({ id, low, high, clear }) => [id, swing(low), swing(high), clear ? '' : 'could be luck']),
      ),
      `${count(noEffect.length, 'figure')} had no effect.`,
    ],
  );
}

function describeProposal({ tunables, metrics, sideEffects, link }: Proposal): string[] {
  const changes = Object.entries(tunables).map(([id, value]) => `${id}=${value}`);
  const { goals = [] } = readLink(link).scenario;
  return [
    changes.join(' ') || 'No change',
    ...goals.map(({ metric }) => `  ${metric} becomes ${withMargin(metrics[metric])}`),
    ...Object.entries(sideEffects).map(([id, shift]) => `  ${id} moves by ${withMargin(shift)}`),
    `  ${link}`,
  ];
}

export function reportSolution(argument: string, flags: Flags): Promise<void> {
  return report(
    argument,
    flags,
    (scenario, options) => solve(scenario, { ...options, use: flags.use }),
    ({ met, proposals }) => [
      met ? 'Each of these meets the goals:' : 'Nothing that was tried meets the goals. The nearest:',
      ...proposals.flatMap(describeProposal),
    ],
  );
}

export function reportCheck(argument: string, flags: Flags): Promise<void> {
  return report(argument, flags, check, ({ goals }) =>
    columns(
      goals.map((goal) => [goal.metric, `${goal.low}..${goal.high}`, withMargin(goal), goal.met ? 'met' : 'NOT MET']),
    ),
  );
}
