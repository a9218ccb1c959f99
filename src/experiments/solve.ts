import { isMet, withGoals } from '../scenario/goals.ts';
import { InputError } from '../scenario/input-error.ts';
import { makeLink } from '../scenario/link.ts';
import { withTunables, type Goal, type Scenario } from '../scenario/scenario.ts';
import { tunableNamed } from '../scenario/tunable-input.ts';
import { leastBy, sumOf } from '../sim/engine/maths.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { METRIC_IDS, type MetricId } from '../sim/metrics.ts';
import { tunableWithId, valueOf } from '../sim/tuning.ts';
import { figuresFor, type NumberTunable } from './candidates.ts';
import { GoalSearch, isOwnFigure, missOf, SEARCH_SEEDS, type Attempt } from './goal-search.ts';
import { estimate } from './statistics.ts';
import { gapsBetween, valuesOf, type Study } from './study.ts';

export interface Mean {
  readonly mean: number;
  /** Half the width of its 95% interval. */
  readonly margin: number;
}

export interface Proposal {
  /** What to change. */
  readonly tunables: Changes;
  readonly link: string;
  readonly met: boolean;
  /** Every metric, on seeds that the search never saw. */
  readonly metrics: Readonly<Record<MetricId, Mean>>;
  /** How the other metrics move, where that is unlikely to be luck. Penguins and colonies are read before they leave. */
  readonly sideEffects: Readonly<Partial<Record<MetricId, Mean>>>;
}

export interface Solution {
  readonly met: boolean;
  /** Up to three that meet the goals, or else the nearest. One that changes nothing means that they are met already. */
  readonly proposals: readonly Proposal[];
  /** Every metric with nothing changed, on seeds that the search never saw. */
  readonly present: Proposal['metrics'];
  readonly runs: number;
}

export interface GoalCheck {
  readonly met: boolean;
  readonly goals: readonly (Goal & Mean & { readonly met: boolean })[];
}

const MOST_PROPOSALS = 3;
const MOST_CONFIRMED = 7;
const MOST_ADJUSTED = 2;
/** An attempt that the search saw just outside a range may well be inside it. */
const WORTH_CONFIRMING = 1.5;

export function meanAndMargin(values: readonly number[]): Mean {
  const { mean, margin } = estimate(values);
  return { mean, margin: margin ?? 0 };
}

export async function checkGoals(study: Study, goals: readonly Goal[], seeds: number): Promise<GoalCheck> {
  const runs = await study.measure({}, seeds);
  const checked = goals.map((goal) => {
    const found = meanAndMargin(valuesOf(runs, goal.metric));
    return { metric: goal.metric, low: goal.low, high: goal.high, ...found, met: isMet(goal, found.mean) };
  });
  return { met: checked.every(({ met }) => met), goals: checked };
}

async function confirm(
  study: Study,
  goals: readonly Goal[],
  tunables: Changes,
  seeds: number,
  seen = SEARCH_SEEDS,
): Promise<Proposal> {
  const [runs, before, after] = await Promise.all([
    study.measure(tunables, seeds, seen),
    study.measureInSeason({}, seeds, seen),
    study.measureInSeason(tunables, seeds, seen),
  ]);
  const metrics = Object.fromEntries(METRIC_IDS.map((id) => [id, meanAndMargin(valuesOf(runs, id))]));
  const others = METRIC_IDS.filter((id) => !goals.some(({ metric }) => metric === id));
  const shifts = others.map((id) => [id, meanAndMargin(gapsBetween(after, before, id))] as const);
  return {
    tunables,
    link: makeLink({ scenario: withGoals(withTunables(study.scenario, tunables), goals) }),
    met: goals.every((goal) => isMet(goal, metrics[goal.metric].mean)),
    metrics: metrics as Proposal['metrics'],
    sideEffects: Object.fromEntries(shifts.filter(([, { mean, margin }]) => Math.abs(mean) > margin)),
  };
}

/** Less is better: few figures, which a mod carries, of the goals' own systems, and changed little. */
function costOf({ changes }: Attempt, { tunables }: Scenario, goals: readonly Goal[]): number {
  const costs = Object.entries(changes).map(([id, value]) => {
    const tunable = tunableWithId(id);
    const before = Number(valueOf(tunables, tunable));
    const size = Math.abs(Number(value) - before) / Math.max(Math.abs(Number(value)), Math.abs(before));
    return 3 + size + (tunable.export === 'mod' ? 0 : 2) + (isOwnFigure(tunable, goals) ? 0 : 1);
  });
  return sumOf(costs);
}

async function propose(
  study: Study,
  goals: readonly Goal[],
  attempts: readonly Attempt[],
  seeds: number,
): Promise<Proposal[]> {
  const rank = (attempt: Attempt): number => costOf(attempt, study.scenario, goals) + (missOf(attempt) > 1 ? 1 : 0);
  const hopeful = attempts.filter((each) => missOf(each) <= WORTH_CONFIRMING).sort((a, b) => rank(a) - rank(b));
  const proposals: Proposal[] = [];
  for (const { changes } of hopeful.slice(0, MOST_CONFIRMED)) {
    const addsNothing = proposals.some(({ tunables }) => Object.keys(tunables).every((id) => id in changes));
    if (addsNothing || proposals.length === MOST_PROPOSALS) continue;
    const proposal = await confirm(study, goals, changes, seeds);
    if (proposal.met) proposals.push(proposal);
  }
  return proposals.length > 0 ? proposals : tryAgain(study, goals, hopeful.slice(0, MOST_ADJUSTED), seeds);
}

/** Six seeds can mislead. The seeds that refuted some changes now help to adjust them, and yet others confirm. */
async function tryAgain(
  study: Study,
  goals: readonly Goal[],
  refuted: readonly Attempt[],
  seeds: number,
): Promise<Proposal[]> {
  const seen = SEARCH_SEEDS + seeds;
  for (const attempt of refuted) {
    const adjusted = await new GoalSearch(study, goals, seen).adjust(attempt);
    if (missOf(adjusted) > 1) continue;
    const proposal = await confirm(study, goals, adjusted.changes, seeds, seen);
    if (proposal.met) return [proposal];
  }
  return [];
}

function numberNamed(id: string): NumberTunable {
  const tunable = tunableNamed(id);
  if ('min' in tunable) return tunable;
  throw new InputError(`"${id}" is not a number, so it cannot be searched.`);
}

/** Looks for small changes that meet the goals. Figures that no mod carries are tried only if the others fail. */
export async function solveGoals(
  study: Study,
  goals: readonly Goal[],
  seeds: number,
  use: readonly string[] = [],
): Promise<Solution> {
  const chosen = [...new Set(use)].map(numberNamed);
  const read = await study.idsRead(2);
  const unchanged = await confirm(study, goals, {}, seeds);
  const solutionOf = (proposals: readonly Proposal[]): Solution => ({
    met: proposals[0].met,
    proposals,
    present: unchanged.metrics,
    runs: study.runs,
  });
  if (unchanged.met) return solutionOf([unchanged]);
  const figures = figuresFor(study.days).filter(({ id }) => read.has(id));
  const pools = chosen.length > 0 ? [chosen] : [figures.filter((figure) => figure.export === 'mod'), figures];
  const attempts: Attempt[] = [];
  for (const pool of pools) {
    const found = await new GoalSearch(study, goals).search(pool, Math.min(MOST_PROPOSALS, pool.length));
    const proposals = await propose(study, goals, found, seeds);
    if (proposals.length > 0) return solutionOf(proposals);
    attempts.push(...found);
  }
  const nearest = await confirm(study, goals, leastBy(attempts, missOf)?.changes ?? {}, seeds);
  return solutionOf([nearest]);
}
