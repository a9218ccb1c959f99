import { createStore } from 'zustand/vanilla';
import { GAME_FIGURES } from '../../experiments/candidates.ts';
import type { Ranking } from '../../experiments/rank.ts';
import type { Solution } from '../../experiments/solve.ts';
import { USUAL_SEEDS } from '../../experiments/study.ts';
import type { Row, Steps, Sweep } from '../../experiments/sweep.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { baselineOf, sceneOf } from '../../scenario/scenes.ts';
import { clamp } from '../../sim/engine/maths.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { changesBetween, figureValue, figureWithId, type NumberFigure } from '../../sim/figures.ts';
import { type MetricId, METRICS } from '../../sim/metrics.ts';
import { scenarioStore, settingKey } from '../scenario/scenario-store.ts';
import { calendarOf, daysToAsk, outcomeMetrics } from './outcome-metrics.ts';

/** The one form of the Results panel. What is null follows the scene. */
export interface Form {
  readonly metric: MetricId | null;
  readonly days: number | null;
  readonly seeds: number;
  /** The only figures that a proposal may change. With none, it may change any. */
  readonly use: readonly string[];
  readonly ranges: readonly Steps[] | null;
}

export interface SweepRows {
  readonly sweep: Sweep;
  /** Each is at its job's place, once it has been run. */
  readonly rows: readonly (Row | undefined)[];
}

/** What each kind of question gives. */
export interface Findings {
  readonly ranking: Ranking;
  readonly goal: Solution;
  readonly sweep: SweepRows;
}

export type QuestionKind = keyof Findings;

export interface Answer<Kind extends QuestionKind = QuestionKind> {
  /** The scenario as it was when the question was put. */
  readonly asked: Scenario;
  readonly days: number;
  /** So far, while it is being worked out. */
  readonly found: Findings[Kind] | null;
  readonly isWhole: boolean;
  readonly notes: readonly string[];
}

interface QuestionState {
  readonly form: Form;
  readonly answers: { readonly [Kind in QuestionKind]?: Answer<Kind> };
  readonly running: { readonly kind: QuestionKind; readonly done: number; readonly asked: number; stop(): void } | null;
}

export const questionStore = createStore<QuestionState>(() => ({
  form: { metric: null, days: null, seeds: USUAL_SEEDS, use: [], ranges: null },
  answers: {},
  running: null,
}));

// A form and its answers belong to the scene that they were about.
scenarioStore.subscribe((state, before) => {
  if (settingKey(state) === settingKey(before)) return;
  questionStore.getState().running?.stop();
  questionStore.setState(questionStore.getInitialState());
});

export function fillForm(fields: Partial<Form>): void {
  questionStore.setState(({ form }) => ({ form: { ...form, ...fields } }));
}

const SUGGESTED_STEPS = 5;

/** From half the present value to one and a half times it. */
export function suggestRange(figure: NumberFigure, tuning: Changes): Steps {
  const { id, min, max, whole } = figure;
  const present = Number(figureValue(tuning, figure));
  const tidy = (value: number): number => clamp(whole ? Math.round(value) : Number(value.toPrecision(2)), min, max);
  const [from, to] = present === 0 ? [min, max] : [tidy(present * 0.5), tidy(present * 1.5)];
  return rangeOver(figureWithId(id) as NumberFigure, from, to);
}

export function rangeOver({ id, whole }: NumberFigure, from: number, to: number): Steps {
  return { id, from, to, steps: whole ? Math.min(SUGGESTED_STEPS, to - from + 1) : SUGGESTED_STEPS };
}

/** What the designer changed; or else the scene's first control; or else the metric's. */
function figureToSweep(scenario: Scenario, metric: MetricId): NumberFigure {
  const changed = changesBetween(baselineOf(scenario), scenario.tunables).map(({ figure }) => figure);
  const own = METRICS[metric].groups ?? [];
  const folder = sceneOf(scenario)?.folder ?? '';
  const group = own.includes(folder) ? folder : own[0];
  const figures = [...changed, ...GAME_FIGURES.filter((figure) => figure.group === group), ...GAME_FIGURES];
  return figures.filter((figure) => 'min' in figure)[0];
}

export interface FilledForm extends Form {
  readonly metric: MetricId;
  readonly days: number;
  readonly ranges: readonly Steps[];
}

/** The form with its gaps filled from the scenario. */
export function filledForm(form: Form, scenario: Scenario): FilledForm {
  const plan = calendarOf(scenario);
  const metric = form.metric ?? scenario.goals?.[0].metric ?? outcomeMetrics(scenario, plan).at(0) ?? 'penguinsMet';
  const stated = scenario.goals?.find((goal) => goal.metric === metric)?.days;
  return {
    ...form,
    metric,
    days: form.days ?? stated ?? daysToAsk(scenario, plan, metric),
    ranges: form.ranges ?? [suggestRange(figureToSweep(scenario, metric), scenario.tunables)],
  };
}
