import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Presets, SingleBar } from 'cli-progress';
import { csvHeader, csvRow } from '../experiments/csv.ts';
import type { Outcome } from '../experiments/outcome.ts';
import { runSweep } from '../experiments/sweep-runner.ts';
import { planSweep, shardOf, type Range, type Row } from '../experiments/sweep.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import type { Opened, Scenario } from '../scenario/scenario.ts';
import { parseNumber } from '../scenario/tunable-input.ts';

export interface SweepOptions {
  readonly vary: readonly string[];
  readonly seeds: number;
  readonly days: number;
  readonly workers: number;
  readonly shard: string;
}

function parseRange(text: string): Range {
  const [, id, ...parts] = /^([^=]+)=([^:]+):([^:]+):([^:]+)$/.exec(text) ?? [];
  const [from, to, steps] = parts.map(parseNumber);
  if (id && ![from, to, steps].some(Number.isNaN)) return { id: id.trim(), from, to, steps };
  throw new InputError(`--vary takes id=FROM:TO:STEPS, such as penguins.colonySpacing=40:60:3, not ${quote(text)}.`);
}

function parseShard(text: string): [number, number] {
  const [, index, total] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  if (!index) throw new InputError(`--shard takes I/N, such as 1/4, not ${quote(text)}.`);
  return [Number(index), Number(total)];
}

async function ask(thread: Worker, scenario: Scenario, days: number): Promise<Outcome> {
  thread.postMessage({ scenario, days });
  const [outcome] = await once(thread, 'message');
  return outcome;
}

export async function sweepToStdout({ scenario, savedWorld }: Opened, options: SweepOptions): Promise<void> {
  const whole = planSweep(scenario, { ranges: options.vary.map(parseRange), seeds: options.seeds, days: options.days });
  const sweep = shardOf(whole, ...parseShard(options.shard));
  const script = new URL(/* @vite-ignore */ './sweep-worker.js', import.meta.url);
  const threads = Array.from(
    { length: Math.min(options.workers, sweep.jobs.length) },
    () => new Worker(script, { workerData: savedWorld }),
  );
  // It draws only on a terminal.
  const bar = new SingleBar(
    { format: '{bar} {value}/{total} runs, {eta_formatted} left', clearOnComplete: true },
    Presets.shades_classic,
  );
  const finished: Row[] = [];
  let written = 0;
  // Rows stream out in order, unless they would land on the same screen as the bar.
  const writeReady = (): void => {
    for (; finished[written]; written++)
      process.stdout.write((written === 0 ? csvHeader(sweep) : '') + csvRow(sweep, finished[written]));
  };

  bar.start(sweep.jobs.length, 0);
  try {
    await runSweep(
      sweep,
      threads.map((thread) => ask.bind(null, thread)),
      (row, index) => {
        finished[index] = row;
        bar.increment();
        if (!process.stdout.isTTY) writeReady();
      },
    );
  } finally {
    bar.stop();
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
  if (sweep.jobs.length === 0) process.stdout.write(csvHeader(sweep));
  writeReady();
}
