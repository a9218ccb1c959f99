import { withGoals } from '../scenario/goals.ts';
import { makeLink } from '../scenario/link.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import { type Goal, withTunables } from '../scenario/scenario.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { METRIC_IDS, type MetricId } from '../sim/metrics.ts';
import { expandScales } from '../sim/scales.ts';
import { estimate, type Estimate, gapsBetween, isReal, type Summary, summaryOf } from './statistics.ts';
import { eachMetric, Study, valuesOf } from './study.ts';
import type { TrialResult } from './trials.ts';
import { type Round, MOST_GROWTH, RISK, type Verdict, verdictOn, verdictOnAll } from './verdicts.ts';

export interface Proposal {
  /** What to change, as a scenario stores it. */
  readonly tunables: Changes;
  /** The same, with a scale as one figure. */
  readonly changes: Changes;
  readonly link: string;
  /** Whether its verdict is `met`. */
  readonly met: boolean;
  readonly verdict: Verdict;
  /** Every metric, on seeds that the search never saw. */
  readonly metrics: Readonly<Record<MetricId, Summary>>;
  /** How the other metrics move, where that is unlikely to be luck. Penguins and colonies are read before they leave. */
  readonly sideEffects: Readonly<Partial<Record<MetricId, Estimate>>>;
}

/** A change, with its runs on fresh seeds. */
export interface Tested {
  readonly changes: Changes;
  readonly verdict: Verdict;
  readonly results: readonly TrialResult[];
}

/** The search keeps below this, so the seeds from here on are fresh. */
function firstFreshSeed(study: Study): number {
  return MOST_GROWTH * study.seeds;
}

export function freshRuns(study: Study, changes: Changes, seeds: number): Promise<TrialResult[]> {
  return study.column({ tuning: study.tuned(changes), metrics: METRIC_IDS }, seeds, firstFreshSeed(study));
}

export function summariesOf(study: Study, results: readonly TrialResult[]): Proposal['metrics'] {
  return eachMetric((id) => summaryOf(valuesOf(results, id), study.scenario.seed + firstFreshSeed(study)));
}

export async function testChange(
  study: Study,
  goals: readonly Goal[],
  changes: Changes,
  rounds: readonly Round[],
): Promise<Tested> {
  let tested: Tested = { changes, verdict: 'unsure', results: [] };
  for (const round of rounds) {
    const results = await freshRuns(study, changes, round.seeds);
    const verdict = verdictOnAll(goals.map((goal) => verdictOn(goal, valuesOf(results, goal.metric), round)));
    tested = { changes, verdict, results };
    if (verdict !== 'unsure') break;
  }
  return tested;
}

export function proposalOf(
  study: Study,
  goals: readonly Goal[],
  { changes, verdict, results }: Tested,
  unchanged: readonly TrialResult[],
): Proposal {
  const inSeason = (runs: readonly TrialResult[], id: MetricId): number[] => runs.map((run) => run.inSeason[id]);
  const others = METRIC_IDS.filter((id) => !goals.some(({ metric }) => metric === id));
  const shifts = others.flatMap((id) => {
    const gaps = gapsBetween(inSeason(results, id), inSeason(unchanged, id));
    return isReal(gaps, RISK / others.length) ? [[id, estimate(gaps)]] : [];
  });
  return {
    tunables: expandScales(changes, study.scenario.tunables),
    changes,
    link: makeLink({ scenario: checkScenario(withGoals(withTunables(study.scenario, changes), goals)) }),
    met: verdict === 'met',
    verdict,
    metrics: summariesOf(study, results),
    sideEffects: Object.fromEntries(shifts),
  };
}
