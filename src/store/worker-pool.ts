import { shareAmong, type RunTrial } from '../experiments/trials.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { savedWorldOf } from './stored-worlds.ts';
import type { SweepApi } from './sweep.worker.ts';
import { WorkerHost } from './worker-host.ts';
import SweepWorker from './sweep.worker.ts?worker';

export const MOST_WORKERS = Math.max(2, navigator.hardwareConcurrency);
export const USUAL_WORKERS = Math.min(8, MOST_WORKERS);

/** Workers that run trials on one scenario's world. Stopping them makes every waiting trial fail. */
export function startWorkers(count: number, scenario: Scenario): { run: RunTrial; stop: () => void } {
  const hosts = Array.from({ length: count }, () => new WorkerHost<SweepApi>(new SweepWorker()));
  const workers = hosts.map((host): RunTrial => {
    // Messages arrive in order, so the world is there before the first trial. A worker that dies fails that trial too.
    host.call((remote) => remote.useWorld(savedWorldOf(scenario))).catch(() => {});
    return (trial) => host.call((remote) => remote.run(trial));
  });
  return { run: shareAmong(workers), stop: () => hosts.forEach((host) => host.stop()) };
}
