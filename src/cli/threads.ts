import { shareAmong, type RunTrial } from '../experiments/trials.ts';
import type { SavedWorld } from '../scenario/scenario.ts';
import { validate, wholeFrom } from '../scenario/validate.ts';

export const MAX_WORKERS = 256;

/** Runs some work on threads, which start when they are first needed and are always ended. */
export async function withThreads<T>(
  count: number | undefined,
  savedWorld: SavedWorld | undefined,
  work: (run: RunTrial) => Promise<T>,
): Promise<T> {
  // Not imported, so that the rest of the API can still be bundled for a browser.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const { once } = process.getBuiltinModule('node:events');
  const length = validate(
    wholeFrom(1, MAX_WORKERS),
    count ?? process.getBuiltinModule('node:os').availableParallelism(),
    'the number of workers',
  );
  const script = new URL(/* @vite-ignore */ './sweep-worker.js', import.meta.url);
  const threads = new Map<number, InstanceType<typeof Worker>>();
  let isOver = false;
  const runOn =
    (index: number): RunTrial =>
    async (trial) => {
      if (isOver) throw new Error('The work was stopped.');
      const thread = threads.get(index) ?? new Worker(script, { workerData: savedWorld, execArgv: [] });
      threads.set(index, thread);
      thread.postMessage(trial);
      const [result] = await once(thread, 'message');
      return result;
    };
  try {
    return await work(shareAmong(Array.from({ length }, (_, index) => runOn(index))));
  } finally {
    isOver = true;
    await Promise.all([...threads.values()].map((thread) => thread.terminate()));
  }
}
