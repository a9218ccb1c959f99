import { baselineOf } from '../scenario/scenes.ts';
import { BASELINE_NAME, UNNAMED } from '../scenario/variants.ts';
import { METRIC_IDS, type MetricId } from '../sim/metrics.ts';
import type { Question } from './conduct.ts';
import { estimate, gapsBetween, type Summary, summaryOf } from './statistics.ts';
import { eachMetric, Study, valuesOf } from './study.ts';
import { type Difference, differenceBetween, RISK } from './verdicts.ts';

export interface Compared extends Summary {
  /** From the baseline, seed by seed. */
  readonly change: number;
  readonly changeMargin: number | null;
  readonly difference: Difference;
}

export interface Comparison {
  /** The baseline, the scenario's tuning, and then its variants. */
  readonly columns: readonly { readonly name: string; readonly metrics: Readonly<Record<MetricId, Compared>> }[];
}

export function compareValues(
  values: readonly number[],
  base: readonly number[],
  firstSeed: number,
  risk = RISK,
): Compared {
  const { mean: change, margin: changeMargin } = estimate(gapsBetween(values, base));
  return { ...summaryOf(values, firstSeed), change, changeMargin, difference: differenceBetween(values, base, risk) };
}

async function compareTunings(study: Study): Promise<Comparison> {
  const { scenario, seeds } = study;
  const named = [
    { name: BASELINE_NAME, tunables: baselineOf(scenario) },
    { name: UNNAMED, tunables: scenario.tunables },
    ...(scenario.variants ?? []),
  ];
  const table = await Promise.all(
    named.map(({ tunables }) => study.column({ tuning: tunables, metrics: METRIC_IDS }, seeds)),
  );
  const columns = named.map(({ name }, i) => ({
    name,
    metrics: eachMetric((id) => compareValues(valuesOf(table[i], id), valuesOf(table[0], id), scenario.seed)),
  }));
  return { columns };
}

export const COMPARING: Question<Comparison> = { about: [], answer: compareTunings };
