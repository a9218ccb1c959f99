import { releaseProxy, wrap, type Remote } from 'comlink';

export class WorkerDied extends Error {
  constructor() {
    super(
      'The browser stopped a background worker, or could not start one. It may be short of memory, or Rookery may have been updated. Close other tabs and reload: the address holds your work.',
    );
  }
}

/** A worker whose calls fail when it dies, where they would otherwise never answer. */
export class WorkerHost<Api> {
  private readonly remote: Remote<Api & { announce(name: string): Promise<void> }>;
  private readonly death: Promise<never>;
  private die = (): void => {};
  private stopped = false;

  constructor(private readonly worker: Worker) {
    this.remote = wrap(worker);
    this.death = new Promise((_, reject) => (this.die = () => reject(new WorkerDied())));
    // Stopping an idle worker is no fault.
    this.death.catch(() => {});
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.die();
    });
    void this.watch();
  }

  call<T>(ask: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    if (this.stopped) return this.death;
    return Promise.race([ask(this.remote as Remote<Api>), this.death]);
  }

  stop(): void {
    if (this.stopped) return;
    this.stopped = true;
    // Comlink holds the worker until its proxy is collected, and the worker's listeners hold that proxy.
    this.remote[releaseProxy]();
    this.worker.terminate();
    this.die();
  }

  /** A killed worker sends no event, but the lock that it held comes free. */
  private async watch(): Promise<void> {
    if (!navigator.locks) return;
    const name = crypto.getRandomValues(new Uint32Array(2)).join('-');
    try {
      await (this.remote as Remote<{ announce(name: string): Promise<void> }>).announce(name);
      await navigator.locks.request(name, this.die);
    } catch {
      // Locks are refused where storage is blocked. The error event still serves.
    }
  }
}

/** Does one job in a fresh worker; if that fails, on this thread. */
export async function offThread<Api, T>(
  start: () => Worker,
  ask: (remote: Remote<Api>) => Promise<T>,
  here: () => T | Promise<T>,
): Promise<T> {
  let host: WorkerHost<Api> | undefined;
  try {
    host = new WorkerHost<Api>(start());
    return await host.call(ask);
  } catch {
    return here();
  } finally {
    host?.stop();
  }
}
