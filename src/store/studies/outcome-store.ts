import { createStore } from 'zustand/vanilla';
import type { Compared } from '../../experiments/compare.ts';
import { isSame, type Scenario } from '../../scenario/scenario.ts';
import { baselineOf } from '../../scenario/scenes.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import type { MetricId } from '../../sim/metrics.ts';
import { explainFailure } from '../page/page-kind.ts';
import { panelStore } from '../page/panel-store.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { calendarOf, outcomeDays, outcomeMetrics } from './outcome-metrics.ts';

/** The runs that the page wants, unasked. */
export interface OutcomeRequest {
  readonly scenario: Scenario;
  readonly metrics: readonly MetricId[];
  readonly days: number;
  /** The baseline first. */
  readonly tunings: readonly Changes[];
}

/** One metric under one tuning. */
export interface Measured {
  /** By seed, counted from the scenario's. A run that is not yet in leaves a gap. */
  readonly values: readonly (number | undefined)[];
  readonly summary: Compared | null;
  /** Whether enough runs are in to say what the difference is. */
  readonly isJudged: boolean;
}

export type Measurements = ReadonlyMap<string, Readonly<Partial<Record<MetricId, Measured>>>>;

interface OutcomeState {
  readonly request: OutcomeRequest | null;
  /** By the text of each tuning. They are all of the present request, so an old number never passes for a new one. */
  readonly measurements: Measurements;
  readonly isSettled: boolean;
  readonly problem: string | null;
}

export const outcomeStore = createStore<OutcomeState>(() => ({
  request: null,
  measurements: new Map(),
  isSettled: false,
  problem: null,
}));

export function measuredIn(measurements: Measurements, tuning: Changes, metric: MetricId): Measured | undefined {
  return measurements.get(JSON.stringify(tuning))?.[metric];
}

function wantedRuns(): OutcomeRequest | null {
  const { scenario, isOpen } = scenarioStore.getState();
  const { dockTab, resultView, sideTab } = panelStore.getState();
  const showsTable = dockTab === 'results' && resultView === 'table';
  if (!isOpen || scenario.world.kind === 'lab' || (!sideTab && !showsTable)) return null;
  const plan = calendarOf(scenario);
  const metrics = outcomeMetrics(scenario, plan);
  const variants = showsTable ? (scenario.variants ?? []) : [];
  const all = [baselineOf(scenario), scenario.tunables, ...variants.map(({ tunables }) => tunables)];
  const tunings = all.filter((tuning, i) => all.findIndex((other) => isSame(other, tuning)) === i);
  return metrics.length > 0 ? { scenario, metrics, days: outcomeDays(scenario, plan, metrics), tunings } : null;
}

/** All that a measurement depends on, besides its own tuning. */
function settingOf(request: OutcomeRequest | null): unknown {
  if (!request) return null;
  const { scenario, metrics, days, tunings } = request;
  return [scenario.seed, scenario.world, scenario.commands, metrics, days, tunings[0]];
}

let stopper = new AbortController();

async function measure(request: OutcomeRequest, signal: AbortSignal, pageIsReady: Promise<void>): Promise<void> {
  const publish = (state: Partial<OutcomeState>): void => outcomeStore.setState(signal.aborted ? {} : state);
  try {
    await pageIsReady;
    const { measureOutcomes } = await import('./measure-outcomes.ts');
    const onProgress = (fresh: Measurements): void =>
      publish({ measurements: new Map([...outcomeStore.getState().measurements, ...fresh]) });
    await measureOutcomes(request, signal, onProgress);
    publish({ isSettled: true });
  } catch (error) {
    publish({ problem: explainFailure(error) });
  }
}

function refresh(pageIsReady: Promise<void>): void {
  const request = wantedRuns();
  const before = outcomeStore.getState();
  const isSameSetting = isSame(settingOf(request), settingOf(before.request));
  if (isSameSetting && isSame(request?.tunings, before.request?.tunings)) return;
  const wanted = isSameSetting ? (request?.tunings.map((tuning) => JSON.stringify(tuning)) ?? []) : [];
  const measurements = new Map([...before.measurements].filter(([key]) => wanted.includes(key)));
  stopper.abort();
  stopper = new AbortController();
  outcomeStore.setState({ request, measurements, isSettled: false, problem: null });
  if (request) void measure(request, stopper.signal, pageIsReady);
}

/** Keeps the outcomes in step with the scenario. No run starts before the first screen is drawn. */
export function followOutcomes(pageIsReady: Promise<void>): void {
  scenarioStore.subscribe(({ scenario }, before) => scenario !== before.scenario && refresh(pageIsReady));
  panelStore.subscribe(() => refresh(pageIsReady));
}
