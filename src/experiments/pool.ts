import { LRUCache } from 'lru-cache';
import { sumOf } from '../sim/engine/maths.ts';
import type { Trial, TrialResult } from './trials.ts';

/** An `AbortSignal`. Naming that type would break programs that are checked without the DOM's or Node's types. */
export interface StopSignal {
  readonly aborted?: boolean;
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
}

/** A thread or a web worker. It answers in the order in which it is asked. */
export type TrialWorker = (trial: Trial, signal?: StopSignal) => Promise<TrialResult>;

export interface Urgency {
  /** A trial that has not started by then never does. */
  readonly signal?: StopSignal;
  /** Whether it goes before all that are waiting. */
  readonly isUrgent?: boolean;
}

interface Waiting extends Urgency {
  readonly key: string;
  readonly trial: Trial;
  readonly settle: (result: Promise<TrialResult>) => void;
}

/** Some 20 MB. */
const RESULTS_KEPT = 20_000;
/** So many marks of a tally take as much memory as the rest of a result. */
const MARKS_PER_RESULT = 20;

function sizeOf({ tallies = {} }: TrialResult): number {
  return 1 + Math.floor(sumOf(Object.values(tallies).map((tally) => tally?.size ?? 0)) / MARKS_PER_RESULT);
}

/** With its next trial queued, a worker need not wait for a busy page. */
const TRIALS_PER_WORKER = 2;

function answers(result: TrialResult, { metrics, watchesReads, tallies }: Trial): boolean {
  if ((watchesReads && !result.read) || (tallies && !result.tallies?.[tallies])) return false;
  return metrics ? metrics.every((id) => id in result.metrics) : result.hash !== undefined;
}

/** Shares trials among workers, and keeps their results. Each worker keeps to its own seeds while it can, as it has their maps. */
export class Pool {
  private readonly results = new LRUCache<string, TrialResult>({ maxSize: RESULTS_KEPT, sizeCalculation: sizeOf });
  private readonly queues: Waiting[][];
  private readonly loads: number[];

  constructor(private readonly workers: readonly TrialWorker[]) {
    this.queues = workers.map(() => []);
    this.loads = workers.map(() => 0);
  }

  /** The key must tell apart all trials that can come out differently. */
  async run(key: string, trial: Trial, urgency: Urgency): Promise<TrialResult> {
    return (
      this.known(key, trial) ?? new Promise<TrialResult>((settle) => this.enqueue({ key, trial, settle, ...urgency }))
    );
  }

  private known(key: string, trial: Trial): TrialResult | undefined {
    const result = this.results.get(key);
    return result && answers(result, trial) ? result : undefined;
  }

  private keep(key: string, result: TrialResult): TrialResult {
    const earlier = this.results.get(key);
    this.results.set(key, {
      ...result,
      metrics: { ...earlier?.metrics, ...result.metrics },
      inSeason: { ...earlier?.inSeason, ...result.inSeason },
      tallies: { ...earlier?.tallies, ...result.tallies },
    });
    return result;
  }

  private enqueue(waiting: Waiting): void {
    const queue = this.queues[waiting.trial.scenario.seed % this.queues.length];
    const place = waiting.isUrgent ? queue.findLastIndex(({ isUrgent }) => isUrgent) + 1 : queue.length;
    queue.splice(place, 0, waiting);
    // Once the whole batch is in, so that no worker takes a seed that another has the map for.
    void Promise.resolve().then(() => this.dispatch());
  }

  private dispatch(): void {
    for (const [index, queue] of this.queues.entries()) {
      while (this.loads[index] < TRIALS_PER_WORKER && queue.length > 0) this.start(index, queue.shift());
    }
    for (const index of this.loads.keys()) {
      if (this.loads[index] === 0) this.start(index, this.queues.find((queue) => queue.length > 0)?.pop());
    }
  }

  private start(index: number, waiting: Waiting | undefined): void {
    if (!waiting) return;
    const { key, trial, signal, settle } = waiting;
    if (signal?.aborted) return settle(Promise.reject(signal.reason));
    // Another question may have made the same run while this one waited.
    const known = this.known(key, trial);
    const result = known
      ? Promise.resolve(known)
      : this.workers[index](trial, signal).then((fresh) => this.keep(key, fresh));
    const finish = (): void => {
      this.loads[index]--;
      this.dispatch();
    };
    this.loads[index]++;
    settle(result);
    result.then(finish, finish);
  }
}
