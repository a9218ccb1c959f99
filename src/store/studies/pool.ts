import { Pool, type TrialWorker } from '../../experiments/pool.ts';
import type { Trial, TrialResult } from '../../experiments/trials.ts';
import type { SavedWorld } from '../../scenario/scenario.ts';
import { clamp } from '../../sim/engine/maths.ts';
import { savedWorldOf } from '../storage/stored-worlds.ts';
import { WorkerDied, WorkerHost } from '../workers/worker-host.ts';
import type { TrialApi } from './trial.worker.ts';
import TrialThread from './trial.worker.ts?worker';

/** A larger machine keeps a core for the page. */
const WORKERS = clamp(navigator.hardwareConcurrency - 1, 2, 8);

/** A run that nobody waits for any more may take this long to end. Its worker has islands that are worth keeping. */
const GRACE_MS = 1000;

/** A web worker that starts when it is first needed, and again after it has died or been stopped. */
class PageWorker {
  private host: WorkerHost<TrialApi> | null = null;
  private world: SavedWorld | undefined | null = null;
  private readonly stopped = new WeakSet<WorkerHost<TrialApi>>();

  async run(trial: Trial, signal?: AbortSignal): Promise<TrialResult> {
    const host = this.hostFor(savedWorldOf(trial.scenario));
    let timer = 0;
    const stopSoon = (): void => {
      timer = window.setTimeout(() => this.stop(host), GRACE_MS);
    };
    signal?.addEventListener('abort', stopSoon);
    try {
      return await host.call((remote) => remote.run(trial));
    } catch (error) {
      // It was stopped for the sake of another trial.
      if (this.stopped.has(host) && !signal?.aborted) return await this.run(trial, signal);
      if (error instanceof WorkerDied && this.host === host) this.host = null;
      throw error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stopSoon);
    }
  }

  private hostFor(world: SavedWorld | undefined): WorkerHost<TrialApi> {
    const isPrepared = this.host !== null && this.world === world;
    this.host ??= new WorkerHost<TrialApi>(new TrialThread());
    this.world = world;
    // Messages arrive in order, so the world is there before the trial. A worker that dies fails that trial too.
    if (!isPrepared) this.host.call((remote) => remote.useWorld(world, WORKERS)).catch(() => {});
    return this.host;
  }

  private stop(host: WorkerHost<TrialApi>): void {
    this.stopped.add(host);
    host.stop();
    if (this.host === host) this.host = null;
  }
}

/** A sandboxed frame may start no worker. Its runs are made on the page, which gets a turn between any two. */
async function runOnPage(trial: Trial): Promise<TrialResult> {
  const { TrialRunner } = await import('../../experiments/trials.ts');
  await new Promise((resolve) => setTimeout(resolve));
  return new TrialRunner(savedWorldOf(trial.scenario)).run(trial);
}

function startOnDemand(): TrialWorker {
  const worker = new PageWorker();
  return async (trial, signal) => {
    try {
      return await worker.run(trial, signal as AbortSignal | undefined);
    } catch (error) {
      if (error instanceof DOMException && error.name === 'SecurityError') return runOnPage(trial);
      throw error;
    }
  };
}

/** All that the page asks goes through this one, so no run is made twice. */
export const PAGE_POOL = new Pool(Array.from({ length: WORKERS }, startOnDemand));
