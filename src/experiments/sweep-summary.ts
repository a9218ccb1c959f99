import { leastBy } from '../sim/engine/maths.ts';
import type { MetricId } from '../sim/metrics.ts';
import { estimate, type Estimate, gapsBetween } from './statistics.ts';
import { type Job, pointsOf, type Row, type Sweep } from './sweep.ts';
import { type Difference, differenceBetween, RISK } from './verdicts.ts';

export interface PointSummary extends Estimate {
  readonly values: Job['values'];
  readonly rows: readonly Row[];
  /** Against the sweep's first point, seed by seed, which cancels the luck that they share. */
  readonly change: (Estimate & { readonly difference: Difference }) | null;
}

/** The points that have results so far, in the sweep's order. */
export function summariseSweep({ axes }: Sweep, rows: readonly Row[], metric: MetricId): PointSummary[] {
  const points = pointsOf(axes);
  const byPoint = new Map(points.map((values): [string, Row[]] => [String(values), []]));
  for (const row of rows) byPoint.get(String(row.values))?.push(row);
  const first = new Map(byPoint.get(String(points[0]))?.map((row) => [row.seed, row.metrics[metric]]));

  return points.flatMap((values, index) => {
    const own = byPoint.get(String(values)) ?? [];
    if (own.length === 0) return [];
    const paired = own.filter(({ seed }) => first.has(seed));
    const after = paired.map((row) => row.metrics[metric]);
    const before = paired.map(({ seed }) => first.get(seed) ?? 0);
    const difference = differenceBetween(after, before, RISK / Math.max(1, points.length - 1));
    const change = index === 0 || paired.length === 0 ? null : { ...estimate(gapsBetween(after, before)), difference };
    return { values, rows: own, change, ...estimate(own.map((row) => row.metrics[metric])) };
  });
}

/** The run that came closest to its point's mean. */
export function typicalRow({ rows, mean }: PointSummary, metric: MetricId): Row {
  return leastBy(rows, (row) => Math.abs(row.metrics[metric] - mean)) ?? rows[0];
}
