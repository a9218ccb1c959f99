import { isMet } from '../scenario/goals.ts';
import type { Goal } from '../scenario/scenario.ts';
import { boundsOf, gapsBetween, isReal, meanOf, standardError } from './statistics.ts';

/** The chance of a wrong answer that a whole study may take. */
export const RISK = 0.05;

const GROWTH = [1, 2, 4, 8, 16];

/** A study ends with at most this many times the seeds that it started with. */
export const MOST_GROWTH = GROWTH[GROWTH.length - 1];

/** Fewer runs say too little about their own spread. */
const FEWEST_SEEDS = 8;

/** A change that is surely below this share of the baseline's mean is too small for a player to see. */
const SMALL_SHARE = 0.05;

/**
 * A few seeds may all be calm ones. To stop early, a goal must still be met if one more run had been this many standard
 * deviations out.
 */
const UNSEEN_RUN = 30;

/** One look at the runs so far, and the part of the risk that it takes. */
export interface Round {
  readonly seeds: number;
  readonly risk: number;
  readonly isLast: boolean;
}

/** Seeds double from round to round. The last one has the most to go on, so it gets half of the risk. */
export function roundsFrom(seeds: number, mostSeeds: number, risk = RISK): Round[] {
  const counts = GROWTH.map((times) => times * seeds).filter((count) => count === seeds || count <= mostSeeds);
  const last = counts.length - 1;
  return counts.map((count, i) => ({ seeds: count, risk: risk / 2 / (i === last ? 1 : last), isLast: i === last }));
}

export type Verdict = 'met' | 'missed' | 'unsure';

export function verdictOn(goal: Goal, values: readonly number[], { risk, isLast }: Round): Verdict {
  if (values.length < FEWEST_SEEDS) return 'unsure';
  const [low, high] = boundsOf(values, risk);
  const room = isLast ? 0 : (UNSEEN_RUN * standardError(values)) / Math.sqrt(values.length);
  // No metric goes below 0.
  if (isMet(goal, Math.max(Math.min(0, ...values), low - room)) && isMet(goal, high + room)) return 'met';
  return high < goal.low || low > goal.high ? 'missed' : 'unsure';
}

export function verdictOnAll(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes('missed')) return 'missed';
  return verdicts.includes('unsure') ? 'unsure' : 'met';
}

/** `none` is the very same result on every seed. */
export type Difference = 'real' | 'small' | 'none' | 'unsure';

export function differenceBetween(changed: readonly number[], base: readonly number[], risk = RISK): Difference {
  const gaps = gapsBetween(changed, base);
  if (gaps.length < FEWEST_SEEDS) return 'unsure';
  if (gaps.every((gap) => gap === 0)) return 'none';
  const small = SMALL_SHARE * Math.abs(meanOf(base));
  if (boundsOf(gaps, risk).every((bound) => Math.abs(bound) <= small)) return 'small';
  return isReal(gaps, risk) ? 'real' : 'unsure';
}
