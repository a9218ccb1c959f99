import { checking, type GoalCheck } from '../experiments/check.ts';
import { COMPARING, type Comparison } from '../experiments/compare.ts';
import { checkSeeds, conduct, type Question, type StudyFacts } from '../experiments/conduct.ts';
import type { StopSignal } from '../experiments/pool.ts';
import { ranking, type Ranking } from '../experiments/rank.ts';
import { type Solution, solving } from '../experiments/solve.ts';
import { USUAL_SEEDS } from '../experiments/study.ts';
import { metricNamed, WantedGoals } from '../scenario/goals.ts';
import { InputError } from '../scenario/input-error.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import type { SavedWorld, Scenario, WantedGoal } from '../scenario/scenario.ts';
import { validate } from '../scenario/validate.ts';
import { withThreads } from './threads.ts';

// The questions of the API and the command line, put on threads.

export interface StudyOptions {
  /** Left out, it is what suits the scene and the metric. */
  readonly days?: number;
  /** Where a study starts. It adds seeds while a verdict is open. */
  readonly seeds?: number;
  readonly workers?: number;
  readonly savedWorld?: SavedWorld;
  /** Called before the first run, with the length of each. */
  readonly onStart?: (study: { readonly days: number; readonly seeds: number }) => void;
  readonly onProgress?: (runsDone: number, runsAskedSoFar: number) => void;
  /** Stops the work, which then rejects. */
  readonly signal?: StopSignal;
}

export interface GoalOptions extends StudyOptions {
  /** Left out, they are the scenario's. */
  readonly goals?: readonly WantedGoal[];
}

interface FigureOptions {
  /** The only figures to try: ids, or `group.*`. */
  readonly use?: readonly string[];
}

export function ask<Answer extends object>(
  scenario: Scenario,
  question: Question<Answer>,
  options: StudyOptions,
): Promise<Answer & StudyFacts> {
  const seeds = checkSeeds(options.seeds ?? USUAL_SEEDS);
  return withThreads(options.workers, options.savedWorld, (pool) =>
    conduct(scenario, question, pool, { ...options, seeds }),
  );
}

function goalsOf(scenario: Scenario, { goals }: GoalOptions): readonly WantedGoal[] {
  const wanted = validate(WantedGoals, goals ?? scenario.goals ?? [], 'the goals');
  if (wanted.length > 0) return wanted;
  throw new InputError('This scenario has no goals. Give one, such as --goal penguinsMet=20..30.');
}

/** Every metric under the baseline, the scenario's tuning and its variants, on the same seeds. */
export async function compare(given: Partial<Scenario>, options: StudyOptions = {}): Promise<Comparison & StudyFacts> {
  return ask(checkScenario(given), COMPARING, options);
}

/** Ranks the game's figures by how far each moves a metric. */
export async function rank(
  given: Partial<Scenario>,
  options: StudyOptions & FigureOptions & { readonly metric: string },
): Promise<Ranking & StudyFacts> {
  return ask(checkScenario(given), ranking(metricNamed(options.metric), options.use), options);
}

/** Proposes up to three small changes that meet the goals. */
export async function solve(
  given: Partial<Scenario>,
  options: GoalOptions & FigureOptions = {},
): Promise<Solution & StudyFacts> {
  const scenario = checkScenario(given);
  const { days, use } = options;
  // A proposal's link keeps the length, so that checking it asks the same question.
  const goals = goalsOf(scenario, options).map((goal) => (days === undefined ? goal : { ...goal, days }));
  return ask(scenario, solving(goals, use), options);
}

/** Whether each goal's metric has its mean in range, and how sure that is. */
export async function check(given: Partial<Scenario>, options: GoalOptions = {}): Promise<GoalCheck & StudyFacts> {
  const scenario = checkScenario(given);
  return ask(scenario, checking(goalsOf(scenario, options)), options);
}
