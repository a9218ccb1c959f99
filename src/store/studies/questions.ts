import { resolveGoals } from '../../experiments/check.ts';
import { checkSeeds, conduct, type Question } from '../../experiments/conduct.ts';
import { ranking } from '../../experiments/rank.ts';
import { solving } from '../../experiments/solve.ts';
import { planSweep, sweeping } from '../../experiments/sweep.ts';
import { readGoal, withGoals } from '../../scenario/goals.ts';
import { adviceOnCommas, withDecimalPoints } from '../../scenario/tunable-input.ts';
import { messageOf, quote } from '../../scenario/input-error.ts';
import type { Goal, Scenario, WantedGoal } from '../../scenario/scenario.ts';
import type { MetricId } from '../../sim/metrics.ts';
import { edit } from '../scenario/edits.ts';
import { panelStore } from '../page/panel-store.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { showError } from '../page/status-store.ts';
import { savedWorldOf } from '../storage/stored-worlds.ts';
import { PAGE_POOL } from './pool.ts';
import {
  type Answer,
  filledForm,
  type FilledForm,
  fillForm,
  type Findings,
  type QuestionKind,
  questionStore,
  type SweepRows,
} from './question-store.ts';

type Publish<Kind extends QuestionKind> = (soFar: Findings[Kind]) => void;

/** Puts the form's question to the open scenario, in place of any that is still being worked out. */
async function ask<Kind extends QuestionKind>(
  kind: Kind,
  pose: (form: FilledForm, scenario: Scenario, publish: Publish<Kind>) => Question<Findings[Kind]>,
): Promise<void> {
  questionStore.getState().running?.stop();
  const { scenario } = scenarioStore.getState();
  const form = filledForm(questionStore.getState().form, scenario);
  const stopper = new AbortController();
  const { signal } = stopper;
  let answer: Answer<Kind> = { asked: scenario, days: form.days, found: null, isWhole: false, notes: [] };
  const update = (more: Partial<Answer<Kind>>): void => {
    answer = { ...answer, ...more };
    if (!signal.aborted) questionStore.setState(({ answers }) => ({ answers: { ...answers, [kind]: answer } }));
  };
  const stop = (): void => {
    if (!signal.aborted) questionStore.setState({ running: null });
    stopper.abort();
  };
  const onProgress = (done: number, asked: number): void =>
    questionStore.setState({ running: { kind, done, asked, stop } });
  panelStore.setState({ dockTab: 'results', resultView: kind });
  update({});
  onProgress(0, 1);
  try {
    const question = pose(form, scenario, (found) => update({ found }));
    const conditions = { days: form.days, seeds: checkSeeds(form.seeds), savedWorld: savedWorldOf(scenario) };
    const found = await conduct(scenario, question, PAGE_POOL, { ...conditions, signal, onProgress });
    update({ found, notes: found.notes, isWhole: true });
  } catch (error) {
    update({ notes: [messageOf(error)] });
  } finally {
    stop();
  }
}

function chooseMetric(metric: MetricId): void {
  const { form } = questionStore.getState();
  if (metric !== filledForm(form, scenarioStore.getState().scenario).metric) fillForm({ days: null, ranges: null });
  fillForm({ metric });
}

export function askWhatMatters(metric: MetricId): Promise<void> {
  chooseMetric(metric);
  return ask('ranking', (_, __, publish) => ranking(metric, [], publish));
}

/** The length is kept with the goals, so that a colleague and `rookery check` ask the same question. */
function solveFor(wanted: readonly WantedGoal[]): Promise<void> {
  return ask('goal', ({ days, use }) => ({
    about: wanted,
    async answer(study) {
      const goals = (await resolveGoals(study, wanted)).map((goal) => ({ ...goal, days }));
      edit((scenario) => withGoals(scenario, goals));
      return solving(goals, use).answer(study);
    },
  }));
}

function goalsBesides(metric: MetricId): Goal[] {
  return scenarioStore.getState().scenario.goals?.filter((goal) => goal.metric !== metric) ?? [];
}

export function removeGoal(metric: MetricId): void {
  edit((scenario) => withGoals(scenario, goalsBesides(metric)));
}

/** Sets a metric's goal from what was typed, and looks for changes that meet it. A blank removes it. */
export async function setGoal(metric: MetricId, typed: string): Promise<void> {
  if (typed.trim() === '') return removeGoal(metric);
  const goal = readGoal(metric, withDecimalPoints(typed));
  const fault = adviceOnCommas(typed) ?? 'cannot be read. Type half, 25, or 20 to 30';
  if (!goal) return showError('That goal was not set', `${quote(typed)} ${fault}.`);
  chooseMetric(metric);
  return solveFor([...goalsBesides(metric), goal]);
}

export function solveGoals(): Promise<void> {
  return solveFor(scenarioStore.getState().scenario.goals ?? []);
}

export function runSweep(): Promise<void> {
  return ask('sweep', (form, scenario, publish) => {
    const sweep = planSweep(scenario, form);
    let rows: SweepRows['rows'] = sweep.jobs.map(() => undefined);
    publish({ sweep, rows });
    const question = sweeping(sweep, [form.metric], (row, index) => {
      rows = rows.with(index, row);
      publish({ sweep, rows });
    });
    return { ...question, answer: (study) => question.answer(study).then(() => ({ sweep, rows })) };
  });
}
