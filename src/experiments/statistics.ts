import jStat from 'jstat';
import { lerp, square, sumOf } from '../sim/engine/maths.ts';

export interface Estimate {
  readonly mean: number;
  /** Half the width of the mean's 95% interval. One run gives none. */
  readonly margin: number | null;
}

/** A metric over some seeds, with the tails that its mean hides. */
export interface Summary extends Estimate {
  readonly median: number;
  readonly p10: number;
  readonly p90: number;
  readonly lowestSeed: number;
  readonly highestSeed: number;
  /** How many runs it rests on. */
  readonly seeds: number;
}

export function meanOf(values: readonly number[]): number {
  return sumOf(values) / values.length;
}

/** Of the mean. Runs that all agree have none, whatever dust adding them up leaves. */
export function standardError(values: readonly number[]): number {
  if (values.every((value) => value === values[0])) return 0;
  const mean = meanOf(values);
  return Math.sqrt(sumOf(values.map((value) => square(value - mean))) / (values.length - 1) / values.length);
}

export function estimate(values: readonly number[]): Estimate {
  const margin = values.length < 2 ? null : jStat.studentt.inv(0.975, values.length - 1) * standardError(values);
  return { mean: meanOf(values), margin };
}

function percentile(sorted: readonly number[], share: number): number {
  const place = share * (sorted.length - 1);
  return lerp(sorted[Math.floor(place)], sorted[Math.ceil(place)], place % 1);
}

/** The values are those of consecutive seeds. */
export function summaryOf(values: readonly number[], firstSeed: number): Summary {
  const sorted = values.toSorted((a, b) => a - b);
  return {
    ...estimate(values),
    median: percentile(sorted, 0.5),
    p10: percentile(sorted, 0.1),
    p90: percentile(sorted, 0.9),
    lowestSeed: firstSeed + values.indexOf(sorted[0]),
    highestSeed: firstSeed + values.indexOf(sorted[sorted.length - 1]),
    seeds: values.length,
  };
}

/** Seed by seed, which cancels the luck that the two share. */
export function gapsBetween(changed: readonly number[], base: readonly number[]): number[] {
  return changed.slice(0, base.length).map((value, seed) => value - base[seed]);
}

/**
 * Where the true mean lies, but for a risk on each side. A long tail makes Student's interval too short on its own side, so
 * that side is stretched by Willink's correction for skew.
 */
export function boundsOf(values: readonly number[], risk: number): [low: number, high: number] {
  const mean = meanOf(values);
  const error = standardError(values);
  if (error === 0) return [values[0], values[0]];
  const { length } = values;
  const thirdMoment =
    (length * sumOf(values.map((value) => (value - mean) ** 3))) / ((length - 1) * Math.max(1, length - 2));
  const skew = thirdMoment / (error * Math.sqrt(length)) ** 3 / (6 * Math.sqrt(length));
  const corrected = (t: number): number =>
    Math.abs(skew) < 1e-9 ? t : (Math.cbrt(1 + 6 * skew * (t - skew)) - 1) / (2 * skew);
  const t = jStat.studentt.inv(1 - risk, length - 1);
  return [mean - error * Math.max(t, corrected(t)), mean - error * Math.min(-t, corrected(-t))];
}

/** The chance that luck alone puts the mean of some gaps this far from 0, by Student's test. */
export function pValue(gaps: readonly number[]): number {
  const mean = meanOf(gaps);
  if (gaps.length < 2 || mean === 0) return 1;
  const error = standardError(gaps);
  return error === 0 ? 0 : 2 * jStat.studentt.cdf(-Math.abs(mean) / error, gaps.length - 1);
}

/** Counts can agree on a few seeds by chance, so there must also be too many gaps for all to lean one way by luck. */
export function isReal(gaps: readonly number[], risk: number): boolean {
  const moved = gaps.filter((gap) => gap !== 0).length;
  return Math.max(pValue(gaps), 2 ** (1 - moved)) <= risk;
}
