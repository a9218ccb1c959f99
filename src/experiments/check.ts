import { isMet, rangeAround } from '../scenario/goals.ts';
import { InputError } from '../scenario/input-error.ts';
import type { Goal, WantedGoal } from '../scenario/scenario.ts';
import { type MetricId, METRICS } from '../sim/metrics.ts';
import type { Question } from './conduct.ts';
import { estimate, type Estimate, type Summary, summaryOf } from './statistics.ts';
import { Study, valuesOf } from './study.ts';
import { type Verdict, verdictOn } from './verdicts.ts';

export interface CheckedGoal extends Goal, Summary {
  /** Whether the mean is in range. */
  readonly met: boolean;
  /** What its whole interval says. */
  readonly verdict: Verdict;
}

export interface GoalCheck {
  readonly met: boolean;
  readonly goals: readonly CheckedGoal[];
  readonly seeds: number;
}

/** A relative goal rests on a mean that is known to within this share, if the seeds allow. */
const PRECISION = 0.05;

async function presentMean(study: Study, metric: MetricId): Promise<number> {
  let present: Estimate = { mean: 0, margin: null };
  for (const { seeds } of study.rounds(1)) {
    present = estimate(await study.values(study.scenario.tunables, metric, seeds));
    if ((present.margin ?? Infinity) <= PRECISION * Math.abs(present.mean)) break;
  }
  return present.mean;
}

/** Turns each relative goal into its range. */
export function resolveGoals(study: Study, wanted: readonly WantedGoal[]): Promise<Goal[]> {
  const resolve = async (goal: WantedGoal): Promise<Goal> => {
    if (!('share' in goal)) return goal;
    const { share, metric, ...rest } = goal;
    const mean = await presentMean(study, metric);
    if (mean !== 0) return { metric, ...rangeAround(share * mean), ...rest };
    throw new InputError(
      `"${METRICS[metric].label}" is 0 now, so a share of it is no goal. Give a range, such as 20..30.`,
    );
  };
  return Promise.all(wanted.map(resolve));
}

/** Adds seeds until every goal has a verdict, or no more may be added. */
async function checkGoals(study: Study, goals: readonly Goal[]): Promise<GoalCheck> {
  const column = { tuning: study.scenario.tunables, metrics: goals.map(({ metric }) => metric) };
  let checked: CheckedGoal[] = [];
  for (const round of study.rounds(1)) {
    const results = await study.column(column, round.seeds);
    checked = goals.map(({ metric, low, high }) => {
      const goal = { metric, low, high };
      const values = valuesOf(results, metric);
      const summary = summaryOf(values, study.scenario.seed);
      return { ...goal, ...summary, met: isMet(goal, summary.mean), verdict: verdictOn(goal, values, round) };
    });
    if (checked.every(({ verdict }) => verdict !== 'unsure')) break;
  }
  return { met: checked.every(({ met }) => met), goals: checked, seeds: checked[0].seeds };
}

export function checking(wanted: readonly WantedGoal[]): Question<GoalCheck> {
  return { about: wanted, answer: async (study) => checkGoals(study, await resolveGoals(study, wanted)) };
}
