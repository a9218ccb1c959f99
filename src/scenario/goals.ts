import * as v from 'valibot';
import { METRIC_IDS, type MetricId } from '../sim/metrics.ts';
import { InputError, quote } from './input-error.ts';
import type { Goal, Scenario, WantedGoal } from './scenario.ts';
import { nearestName, parseNumber } from './tunable-input.ts';
import { listOf, numberFrom, oneOf } from './validate.ts';

const Bound = numberFrom(-1e12, 1e12);

/** How long a run may be depends on the length of its days, so that limit is checked when it starts. */
const Days = v.pipe(
  v.number('must be a number of days'),
  v.finite('must be a number of days'),
  v.minValue(0, 'must be 0 or more'),
);

const GoalSchema = v.pipe(
  v.strictObject({ metric: oneOf(METRIC_IDS), low: Bound, high: Bound, days: v.optional(Days) }),
  v.check(({ low, high }) => low <= high, 'must have its low at or below its high'),
);

export const Goals: v.GenericSchema<unknown, Goal[]> = listOf(GoalSchema, 50);

export function metricNamed(name: string): MetricId {
  const found = METRIC_IDS.find((id) => id === name);
  if (found) return found;
  throw new InputError(
    `There is no metric ${quote(name)}. Did you mean "${nearestName(name, METRIC_IDS)}"? The metrics are ${METRIC_IDS.join(', ')}.`,
  );
}

const RelativeSchema = v.strictObject({
  metric: oneOf(METRIC_IDS),
  share: numberFrom(0, 1000),
  days: v.optional(Days),
});

export const WantedGoals: v.GenericSchema<unknown, WantedGoal[]> = listOf(
  v.lazy((goal) => (Object.hasOwn(Object(goal), 'share') ? RelativeSchema : GoalSchema)),
  50,
);

/** A single value stands for a range of this share on either side. */
const LEEWAY = 0.1;
const SHARE_WORDS = new Map([
  ['half', 0.5],
  ['double', 2],
  ['twice', 2],
]);

export function rangeAround(value: number): Pick<Goal, 'low' | 'high'> {
  const [low, high] = [-LEEWAY, LEEWAY].map((share) => Number((value + share * Math.abs(value)).toPrecision(3)));
  return { low, high };
}

/** Reads "20..30", "20 to 30", "25", "half", "double" or "70%". Anything else gives null. */
export function readGoal(metric: MetricId, written: string): WantedGoal | null {
  const text = written.trim().toLowerCase();
  const share = SHARE_WORDS.get(text) ?? (text.endsWith('%') ? parseNumber(text.slice(0, -1)) / 100 : NaN);
  if (share >= 0) return { metric, share };
  const ends = text.split(/\.\.|to|–|(?<=\d\s*)-/).map(parseNumber);
  if (ends.length > 2 || !ends.every(Number.isFinite)) return null;
  if (ends.length === 1) return { metric, ...rangeAround(ends[0]) };
  return ends[0] <= ends[1] ? { metric, low: ends[0], high: ends[1] } : null;
}

/** Reads `metric=` and what `readGoal` does. */
export function parseGoal(text: string): WantedGoal {
  const [, name, wanted] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  const goal = name ? readGoal(metricNamed(name.trim()), wanted) : null;
  if (goal) return goal;
  throw new InputError(
    `A goal is METRIC=LOW..HIGH with the lower first, such as penguinsMet=20..30, or METRIC=half, double or 70%, not ${quote(text)}.`,
  );
}

export function withGoals(scenario: Scenario, goals: readonly Goal[]): Scenario {
  return { ...scenario, goals };
}

export function isMet({ low, high }: Goal, value: number): boolean {
  return value >= low && value <= high;
}
