import { isSame } from '../scenario/scenario.ts';
import { square, sumOf } from '../sim/engine/maths.ts';
import type { MetricId } from '../sim/metrics.ts';
import { pointsOf, type Row, type Sweep } from './sweep.ts';

export interface Estimate {
  readonly mean: number;
  /** Half the width of the 95% confidence interval. One run gives none. */
  readonly margin: number | null;
}

const SMALL_SAMPLE_T = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

/** The 97.5th percentile of Student's t. Beyond the table, a series in 1/freedom is right to three places. */
export function studentT(freedom: number): number {
  return SMALL_SAMPLE_T[freedom - 1] ?? 1.95996 + (2.37227 + (2.8225 + 2.556 / freedom) / freedom) / freedom;
}

export function estimate(values: readonly number[]): Estimate {
  const { length } = values;
  const mean = meanOf(values);
  if (length < 2) return { mean, margin: null };

  return { mean, margin: studentT(length - 1) * Math.sqrt(varianceOf(values) / length) };
}

export interface PointSummary extends Estimate {
  readonly values: readonly number[];
  readonly rows: readonly Row[];
  /** Against the sweep's first point, seed by seed, which cancels the luck that they share. */
  readonly difference: Estimate | null;
}

/** The points that have results so far, in the sweep's order. */
export function summariseSweep({ axes }: Sweep, rows: readonly Row[], metric: MetricId): PointSummary[] {
  const points = pointsOf(axes);
  const byPoint = new Map(points.map((values): [string, Row[]] => [String(values), []]));
  for (const row of rows) byPoint.get(String(row.values))?.push(row);
  const baseline = new Map(byPoint.get(String(points[0]))?.map((row) => [row.seed, row.metrics[metric]]));
  return points.flatMap((values) => {
    const own = byPoint.get(String(values)) ?? [];
    if (own.length === 0) return [];
    const gaps = own
      .filter(({ seed }) => baseline.has(seed))
      .map((row) => row.metrics[metric] - (baseline.get(row.seed) ?? 0));
    const difference = isSame(values, points[0]) || gaps.length === 0 ? null : estimate(gaps);
    return { values, rows: own, difference, ...estimate(own.map((row) => row.metrics[metric])) };
  });
}

export function nearestToTarget(points: readonly PointSummary[], target: number, most: number): PointSummary[] {
  return points.toSorted((a, b) => Math.abs(a.mean - target) - Math.abs(b.mean - target)).slice(0, most);
}

/** The run that came closest to its point's mean. */
export function typicalRow({ rows, mean }: PointSummary, metric: MetricId): Row {
  return rows.reduce((best, row) =>
    Math.abs(row.metrics[metric] - mean) < Math.abs(best.metrics[metric] - mean) ? row : best,
  );
}

export function meanOf(values: readonly number[]): number {
  return sumOf(values) / values.length;
}

export function varianceOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return values.reduce((sum, value) => sum + square(value - mean), 0) / Math.max(1, values.length - 1);
}

/** The chance that Student's t lies this far from 0 by luck, by its finite series for whole degrees of freedom. */
export function chanceOfLuck(t: number, freedom: number): number {
  const angle = Math.atan(Math.abs(t) / Math.sqrt(freedom));
  const isOdd = freedom % 2 === 1;
  let term = isOdd ? Math.cos(angle) : 1;
  let sum = 0;
  for (let power = isOdd ? 1 : 0; power < freedom; power += 2) {
    sum += term;
    term *= (square(Math.cos(angle)) * (power + 1)) / (power + 2);
  }
  return 1 - (isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum);
}
