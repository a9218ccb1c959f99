import { createStore } from 'zustand/vanilla';
import { rankFigures, type Ranking } from '../experiments/rank.ts';
import { daysForGoals, explainZero } from '../experiments/run-length.ts';
import {
  checkGoals,
  meanAndMargin,
  solveGoals,
  type GoalCheck,
  type Mean,
  type Solution,
} from '../experiments/solve.ts';
import { checkSeeds, Study, USUAL_SEEDS, valuesOf } from '../experiments/study.ts';
import { withGoals } from '../scenario/goals.ts';
import { messageOf } from '../scenario/input-error.ts';
import type { Goal, Scenario } from '../scenario/scenario.ts';
import { sceneOf } from '../scenario/scenes.ts';
import { METRIC_IDS, type MetricId } from '../sim/metrics.ts';
import { edit } from './edits.ts';
import { panelStore } from './panel-store.ts';
import { mainRun } from './playback-store.ts';
import { scenarioStore, settingKey } from './scenario-store.ts';
import { startWorkers, USUAL_WORKERS } from './worker-pool.ts';

/** The questions of the Goals tab, and their answers. */
interface StudyState {
  /** Null leaves the choice to the scene. */
  readonly metric: MetricId | null;
  readonly days: number | null;
  readonly seeds: number;
  /** The only figures that a proposal may change. With none, it may change any. */
  readonly use: readonly string[];
  /** The tuning that the answer is about. */
  readonly asked: Scenario | null;
  readonly answer: Answer | null;
  readonly progress: { readonly done: number; readonly asked: number; readonly cancel: () => void } | null;
  readonly notes: readonly string[];
}

export type Answer =
  | { readonly kind: 'ranking'; readonly metric: MetricId; readonly ranking: Ranking; readonly isWhole: boolean }
  | { readonly kind: 'solution'; readonly solution: Solution }
  | { readonly kind: 'present'; readonly metric: MetricId; readonly value: Mean }
  | { readonly kind: 'check'; readonly check: GoalCheck };

const UNASKED = { metric: null, days: null, use: [], asked: null, answer: null, progress: null, notes: [] };

export const studyStore = createStore<StudyState>(() => ({ ...UNASKED, seeds: USUAL_SEEDS }));

scenarioStore.subscribe((state, before) => {
  if (settingKey(state) === settingKey(before)) return;
  studyStore.getState().progress?.cancel();
  studyStore.setState(UNASKED);
});

export function chosenMetric(): MetricId {
  const { scenario } = scenarioStore.getState();
  const ofScene = METRIC_IDS.find((id) => id === sceneOf(scenario)?.charts?.[0]);
  return studyStore.getState().metric ?? scenario.goals?.[0].metric ?? ofScene ?? 'penguinsMet';
}

/** The length of a run: as typed, or else what suits the goals, or failing those the chosen metric. */
export function daysFor(goals: readonly Goal[] = []): number {
  const { scenario } = scenarioStore.getState();
  const plan = mainRun()?.plan;
  const asked = goals.length > 0 ? goals : [{ metric: chosenMetric(), low: 0, high: 0 }];
  return studyStore.getState().days ?? (plan ? daysForGoals(scenario, plan, asked) : 1);
}

async function conduct(
  metrics: readonly MetricId[],
  days: number,
  work: (study: Study, seeds: number) => Promise<Answer>,
): Promise<void> {
  studyStore.getState().progress?.cancel();
  const { scenario } = scenarioStore.getState();
  const plan = mainRun()?.plan;
  const workers = startWorkers(USUAL_WORKERS, scenario);
  let isOver = false;
  const cancel = (): void => {
    if (!isOver) studyStore.setState({ progress: null });
    isOver = true;
    workers.stop();
  };
  const onRun = (done: number, asked: number): void =>
    studyStore.setState(isOver ? {} : { progress: { done, asked, cancel } });
  studyStore.setState({ asked: scenario, answer: null, notes: [] });
  onRun(0, 1);
  try {
    const study = new Study(scenario, days, workers.run, onRun);
    const answer = await work(study, checkSeeds(studyStore.getState().seeds));
    const zeros = metrics.filter((metric) => !study.nonZero.has(metric));
    studyStore.setState({ answer, notes: plan ? zeros.map((metric) => explainZero(plan, metric, days)) : [] });
  } catch (error) {
    if (!isOver) studyStore.setState({ notes: [messageOf(error)] });
  } finally {
    cancel();
  }
}

export function findWhatMatters(metric: MetricId): Promise<void> {
  studyStore.setState({ metric });
  panelStore.setState({ dockTab: 'goals' });
  const answerWith = (ranking: Ranking, isWhole: boolean): Answer => ({ kind: 'ranking', metric, ranking, isWhole });
  const show = (soFar: Ranking): void => studyStore.setState({ answer: answerWith(soFar, false) });
  return conduct([metric], daysFor(), async (study, seeds) =>
    answerWith(await rankFigures(study, metric, seeds, show), true),
  );
}

/** Without a goal, the present value helps to choose one. */
function measureChosenMetric(): Promise<void> {
  const metric = chosenMetric();
  return conduct([metric], daysFor(), async (study, seeds) => ({
    kind: 'present',
    metric,
    value: meanAndMargin(valuesOf(await study.measure({}, seeds), metric)),
  }));
}

function askOfGoals(work: (study: Study, goals: readonly Goal[], seeds: number) => Promise<Answer>): Promise<void> {
  const { goals = [] } = scenarioStore.getState().scenario;
  if (goals.length === 0) return measureChosenMetric();
  return conduct(
    goals.map(({ metric }) => metric),
    daysFor(goals),
    (study, seeds) => work(study, goals, seeds),
  );
}

export function getMeThere(): Promise<void> {
  const { use } = studyStore.getState();
  return askOfGoals(async (study, goals, seeds) => ({
    kind: 'solution',
    solution: await solveGoals(study, goals, seeds, use),
  }));
}

export function checkPresentTuning(): Promise<void> {
  return askOfGoals(async (study, goals, seeds) => ({ kind: 'check', check: await checkGoals(study, goals, seeds) }));
}

/** A typed length is kept with the goals, so that a colleague and `rookery check` ask the same question. */
export function setGoals(goals: readonly Goal[]): void {
  const { days } = studyStore.getState();
  edit((scenario) =>
    withGoals(
      scenario,
      goals.map((goal) => (days === null ? goal : { ...goal, days })),
    ),
  );
}
