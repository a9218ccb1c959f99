import { calendarPlan } from '../scenario/plan.ts';
import type { Goal, SavedWorld, Scenario } from '../scenario/scenario.ts';
import { validate, wholeFrom } from '../scenario/validate.ts';
import { Pool } from './pool.ts';
import { daysForGoals, explainZero } from './run-length.ts';
import { Study, type StudySettings, USUAL_SEEDS } from './study.ts';

/** What is asked of a study. */
export interface Question<Answer> {
  /** The metrics that it is about. They decide how long a run is, unless that is given. */
  readonly about: readonly Pick<Goal, 'metric' | 'days'>[];
  answer(study: Study): Promise<Answer>;
}

export interface Conditions extends Partial<StudySettings> {
  readonly savedWorld?: SavedWorld;
  readonly onStart?: (study: Study) => void;
}

export interface StudyFacts {
  readonly days: number;
  /** The most that any tuning was run on. */
  readonly seeds: number;
  /** Why a metric was always 0, if one was. */
  readonly notes: readonly string[];
}

/** The one way in which the page, the command line and the API put a question. */
export async function conduct<Answer extends object>(
  scenario: Scenario,
  question: Question<Answer>,
  pool: Pool,
  conditions: Conditions,
): Promise<Answer & StudyFacts> {
  const { savedWorld, signal, onStart } = conditions;
  const plan = calendarPlan(scenario, savedWorld);
  const days = conditions.days ?? daysForGoals(scenario, plan, question.about);
  const seeds = conditions.seeds ?? USUAL_SEEDS;
  const study = new Study(scenario, pool, { ...conditions, days, seeds });
  signal?.throwIfAborted();
  onStart?.(study);
  const stopped = new Promise<never>((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));
  const answer = await Promise.race([question.answer(study), stopped]);
  const zeros = question.about.filter(({ metric }) => study.runs > 0 && !study.nonZero.has(metric));
  return { days, seeds, ...answer, notes: zeros.map(({ metric }) => explainZero(plan, metric, days)) };
}

export function checkSeeds(seeds: number): number {
  return validate(wholeFrom(1, 1000), seeds, 'the number of seeds');
}
