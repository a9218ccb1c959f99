// Ranking, solving and checking on threads, for the API and the command line.

import { rankFigures, type Ranking } from '../experiments/rank.ts';
import { daysForGoals, explainZero } from '../experiments/run-length.ts';
import { checkGoals, solveGoals, type GoalCheck, type Solution } from '../experiments/solve.ts';
import { checkSeeds, Study, USUAL_SEEDS } from '../experiments/study.ts';
import { Goals, metricNamed } from '../scenario/goals.ts';
import { InputError } from '../scenario/input-error.ts';
import { buildMap, planFor } from '../scenario/plan.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import type { Goal, SavedWorld, Scenario } from '../scenario/scenario.ts';
import { validate } from '../scenario/validate.ts';
import { withThreads } from './threads.ts';

/** An `AbortSignal`. Naming that type would break programs that are checked without the DOM's or Node's types. */
export interface StopSignal {
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
}

export interface StudyOptions {
  /** Left out, it is what suits the scene and the metric. */
  readonly days?: number;
  readonly seeds?: number;
  readonly workers?: number;
  readonly savedWorld?: SavedWorld;
  readonly onProgress?: (runsDone: number, runsAskedSoFar: number) => void;
  /** Stops the work, which then rejects. */
  readonly signal?: StopSignal;
}

export interface GoalOptions extends StudyOptions {
  /** Left out, they are the scenario's. */
  readonly goals?: readonly Goal[];
}

/** The length and seeds that were used, and why a metric was always 0, if one was. */
export interface StudyFacts {
  readonly days: number;
  readonly seeds: number;
  readonly notes: readonly string[];
}

async function conduct<T>(
  scenario: Scenario,
  goals: readonly Goal[],
  options: StudyOptions,
  work: (study: Study, seeds: number) => Promise<T>,
): Promise<T & StudyFacts> {
  const { savedWorld, workers, onProgress, signal } = options;
  const seeds = checkSeeds(options.seeds ?? USUAL_SEEDS);
  const plan = planFor(scenario, buildMap(scenario, savedWorld));
  const days = options.days ?? daysForGoals(scenario, plan, goals);
  return withThreads(workers, savedWorld, async (run) => {
    const study = new Study(scenario, days, run, onProgress);
    const stopped = new Promise<never>((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));
    signal?.throwIfAborted();
    const result = await Promise.race([work(study, seeds), stopped]);
    const zeros = goals.filter(({ metric }) => !study.nonZero.has(metric));
    return { ...result, days, seeds, notes: zeros.map(({ metric }) => explainZero(plan, metric, days)) };
  });
}

function goalsOf(scenario: Scenario, { goals }: GoalOptions): readonly Goal[] {
  const wanted = validate(Goals, goals ?? scenario.goals ?? [], 'the goals');
  if (wanted.length > 0) return wanted;
  throw new InputError('This scenario has no goals. Give one, such as --goal penguinsMet=20..30.');
}

/** Ranks the game's figures by how far each moves a metric. */
export async function rank(
  given: Partial<Scenario>,
  options: StudyOptions & { readonly metric: string },
): Promise<Ranking & StudyFacts> {
  const metric = metricNamed(options.metric);
  return conduct(checkScenario(given), [{ metric, low: 0, high: 0 }], options, (study, seeds) =>
    rankFigures(study, metric, seeds),
  );
}

/** Proposes up to three small changes that meet the goals. With `use`, it may change only those tunables. */
export async function solve(
  given: Partial<Scenario>,
  options: GoalOptions & { readonly use?: readonly string[] } = {},
): Promise<Solution & StudyFacts> {
  const scenario = checkScenario(given);
  const goals = goalsOf(scenario, options);
  // A proposal's link keeps the length, so that checking it asks the same question.
  const kept = goals.map((goal) => (options.days === undefined ? goal : { ...goal, days: options.days }));
  return conduct(scenario, goals, options, (study, seeds) => solveGoals(study, kept, seeds, options.use));
}

/** Whether each goal's metric has its mean in range. */
export async function check(given: Partial<Scenario>, options: GoalOptions = {}): Promise<GoalCheck & StudyFacts> {
  const scenario = checkScenario(given);
  const goals = goalsOf(scenario, options);
  return conduct(scenario, goals, options, (study, seeds) => checkGoals(study, goals, seeds));
}
