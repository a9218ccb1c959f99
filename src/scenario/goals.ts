import * as v from 'valibot';
import { METRIC_IDS, type MetricId } from '../sim/metrics.ts';
import { InputError, quote } from './input-error.ts';
import type { Goal, Scenario } from './scenario.ts';
import { nearestName, parseNumber } from './tunable-input.ts';
import { listOf, numberFrom, oneOf } from './validate.ts';

const Bound = numberFrom(-1e12, 1e12);

const GoalSchema = v.pipe(
  v.strictObject({ metric: oneOf(METRIC_IDS), low: Bound, high: Bound, days: v.optional(numberFrom(0, 1e6)) }),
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

/** Reads `metric=LOW..HIGH`. */
export function parseGoal(text: string): Goal {
  const [, name, ...ends] = /^([^=]+)=(.+?)\.\.(.+)$/.exec(text) ?? [];
  const [low, high] = ends.map(parseNumber);
  if (name && low <= high) return { metric: metricNamed(name.trim()), low, high };
  throw new InputError(
    `A goal is METRIC=LOW..HIGH with the lower first, such as penguinsMet=20..30, not ${quote(text)}.`,
  );
}

export function withGoals(scenario: Scenario, goals: readonly Goal[]): Scenario {
  return { ...scenario, goals };
}

export function isMet({ low, high }: Goal, value: number): boolean {
  return value >= low && value <= high;
}
