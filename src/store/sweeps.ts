import { createStore } from 'zustand/vanilla';
import { suitableDays } from '../experiments/run-length.ts';
import { planSweep, runSweep, scenarioFor, type Row, type Sweep, type SweepRequest } from '../experiments/sweep.ts';
import { messageOf } from '../scenario/input-error.ts';
import { METRICS, ownerOf, type MetricId } from '../sim/metrics.ts';
import { edit } from './edits.ts';
import { mapStore } from './map-store.ts';
import { mainRun, settledRun } from './playback-store.ts';
import { scenarioStore, settingKey } from './scenario-store.ts';
import { notify } from './status-store.ts';
import { loadStoredWorld } from './stored-worlds.ts';
import { lookAt, pauseAt } from './transport.ts';
import { startWorkers, USUAL_WORKERS } from './worker-pool.ts';

export interface SweepState extends Omit<SweepRequest, 'days'> {
  /** Null until the designer types a length. */
  readonly days: number | null;
  readonly metric: MetricId;
  readonly target: number | null;
  readonly workers: number;
  /** The last sweep started, and its rows so far, each at its job's index. */
  readonly sweep: Sweep | null;
  readonly rows: readonly (Row | undefined)[];
  readonly cancel: (() => void) | null;
  readonly problem: string | null;
}

export const sweepStore = createStore<SweepState>(() => ({
  ranges: [{ id: 'penguins.maxColonies', from: 2, to: 5, steps: 2 }],
  seeds: 20,
  days: null,
  metric: 'penguinsMet',
  target: null,
  workers: USUAL_WORKERS,
  sweep: null,
  rows: [],
  cancel: null,
  problem: null,
}));

// Results, a length and a target belong to the scenario that they were asked of.
scenarioStore.subscribe((state, before) => {
  if (settingKey(state) === settingKey(before)) return;
  sweepStore.getState().cancel?.();
  sweepStore.setState({ sweep: null, rows: [], days: null, target: null, problem: null });
});

/** As typed, or else what suits the scene and the measure. */
export function sweepDays(): number {
  const { days, metric } = sweepStore.getState();
  const plan = mainRun()?.plan;
  return days ?? (plan ? suitableDays(scenarioStore.getState().scenario, plan, metric) : 1);
}

export async function startSweep(): Promise<void> {
  const request = sweepStore.getState();
  let workers: ReturnType<typeof startWorkers> | undefined;
  let cancelled = false;
  const cancel = (): void => {
    cancelled = true;
    workers?.stop();
  };
  try {
    const sweep = planSweep(scenarioStore.getState().scenario, { ...request, days: sweepDays() });
    sweepStore.setState({ sweep, rows: sweep.jobs.map(() => undefined), cancel, problem: null });
    workers = startWorkers(Math.min(request.workers, sweep.jobs.length), sweep.scenario);
    await runSweep(sweep, workers.run, (row, index) =>
      sweepStore.setState(({ rows }) => (cancelled ? {} : { rows: rows.with(index, row) })),
    );
  } catch (error) {
    if (!cancelled) sweepStore.setState({ problem: messageOf(error) });
  } finally {
    cancel();
    sweepStore.setState({ cancel: null });
  }
}

/** Shows a run when its measure peaks. It is an edit, so Undo returns to what was open. */
export async function openRow(sweep: Sweep, row: Row): Promise<void> {
  const scenario = scenarioFor(sweep, row);
  if (!(await loadStoredWorld(scenario)))
    return sweepStore.setState({ problem: 'The world of that sweep is no longer open. Open its save again.' });
  const { seed } = scenarioStore.getState().scenario;
  edit(() => scenario);
  mapStore.setState({ selection: null });
  pauseAt(row.tick);
  const run = await settledRun();
  const { metric } = sweepStore.getState();
  const peak = Math.min(row.tick, run.samples.peakTick(metric, row.tick));

  const ofSameSystem = Object.values(ownerOf(metric)?.happenings ?? {});
  const [event] = run.log.latest(peak, (kind) => ofSameSystem.includes(kind), 1);
  pauseAt(peak);
  if (event?.at) lookAt(event.at);
  const seedLine =
    row.seed === seed
      ? `It has your seed, ${seed}.`
      : `The seed is now ${row.seed}, not ${seed}. Undo brings yours back.`;
  const toEnd = { label: 'Go to the end of the run', run: () => pauseAt(row.tick) };
  notify('Opened a typical run', [seedLine, `This is when "${METRICS[metric].label}" reaches its highest.`], [toEnd]);
}
