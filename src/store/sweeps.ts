import SweepWorker from './sweep.worker.ts?worker';
import { createStore } from 'zustand/vanilla';
import { runSweep } from '../experiments/sweep-runner.ts';
import { planSweep, scenarioFor, type Row, type Sweep, type SweepRequest } from '../experiments/sweep.ts';
import { messageOf } from '../scenario/input-error.ts';
import { METRICS, type MetricId } from '../sim/metrics.ts';
import { SYSTEMS } from '../sim/systems.ts';
import { edit } from './edits.ts';
import { mapStore } from './map-store.ts';
import { settledRun } from './playback-store.ts';
import { scenarioStore, settingKey } from './scenario-store.ts';
import { notify } from './status-store.ts';
import { loadStoredWorld, savedWorldOf } from './stored-worlds.ts';
import type { SweepApi } from './sweep.worker.ts';
import { lookAt, pauseAt } from './transport.ts';
import { WorkerHost } from './worker-host.ts';

export interface SweepState extends SweepRequest {
  readonly metric: MetricId;
  readonly target: number | null;
  readonly workers: number;
  /** The last sweep started, and its rows so far, each at its job's index. */
  readonly sweep: Sweep | null;
  readonly rows: readonly (Row | undefined)[];
  readonly cancel: (() => void) | null;
  readonly problem: string | null;
}

export const MOST_WORKERS = Math.max(2, navigator.hardwareConcurrency);

export const sweepStore = createStore<SweepState>(() => ({
  ranges: [{ id: 'penguins.colonySpacing', from: 40, to: 60, steps: 2 }],
  seeds: 20,
  days: 2,
  metric: 'penguinsMet',
  target: null,
  workers: Math.min(8, MOST_WORKERS),
  sweep: null,
  rows: [],
  cancel: null,
  problem: null,
}));

// Results and a target belong to the scenario that they were asked of.
scenarioStore.subscribe((state, before) => {
  if (settingKey(state) === settingKey(before)) return;
  sweepStore.getState().cancel?.();
  sweepStore.setState({ sweep: null, rows: [], target: null, problem: null });
});

export async function startSweep(): Promise<void> {
  const request = sweepStore.getState();
  const hosts: WorkerHost<SweepApi>[] = [];
  let cancelled = false;
  const cancel = (): void => {
    cancelled = true;
    for (const host of hosts) host.stop();
  };
  try {
    const sweep = planSweep(scenarioStore.getState().scenario, request);
    sweepStore.setState({ sweep, rows: sweep.jobs.map(() => undefined), cancel, problem: null });
    while (hosts.length < Math.min(request.workers, sweep.jobs.length)) {
      hosts.push(new WorkerHost(new SweepWorker()));
    }
    await Promise.all(hosts.map((host) => host.call((remote) => remote.useWorld(savedWorldOf(sweep.scenario)))));
    await runSweep(
      sweep,
      hosts.map((host) => (scenario, days) => host.call((remote) => remote.run(scenario, days))),
      (row, index) => sweepStore.setState(({ rows }) => ({ rows: rows.with(index, row) })),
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
  const owner = SYSTEMS.find(({ metrics }) => metrics?.includes(METRICS[metric]));
  const ofSameSystem = Object.values(owner?.happenings ?? {});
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
