import { Pool, type TrialWorker } from '../experiments/pool.ts';
import type { SavedWorld } from '../scenario/scenario.ts';
import { validate, wholeFrom } from '../scenario/validate.ts';

export const MAX_WORKERS = 256;

/** Runs some work on threads, which start when they are first needed and are always ended. */
export async function withThreads<T>(
  count: number | undefined,
  savedWorld: SavedWorld | undefined,
  work: (pool: Pool) => Promise<T>,
): Promise<T> {
  // Not imported, so that the rest of the API can still be bundled for a browser.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const { on } = process.getBuiltinModule('node:events');
  const workers = validate(
    wholeFrom(1, MAX_WORKERS),
    count ?? process.getBuiltinModule('node:os').availableParallelism(),
    'the number of workers',
  );
  const script = new URL(/* @vite-ignore */ './sweep-worker.js', import.meta.url);
  const threads: InstanceType<typeof Worker>[] = [];
  let isOver = false;

  const start = (): TrialWorker => {
    const thread = new Worker(script, { workerData: { savedWorld, workers }, execArgv: [] });
    const answers = on(thread, 'message');
    threads.push(thread);
    return async (trial) => {
      thread.postMessage(trial);
      return (await answers.next()).value[0];
    };
  };
  const startOnDemand = (): TrialWorker => {
    let worker: TrialWorker | undefined;
    return async (trial) => {
      if (isOver) throw new Error('The work was stopped.');
      worker ??= start();
      return worker(trial);
    };
  };

  try {
    return await work(new Pool(Array.from({ length: workers }, startOnDemand)));
  } finally {
    isOver = true;
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
