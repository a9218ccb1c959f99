import { csvHeader, csvRow } from '../experiments/csv.ts';
import { explainZero } from '../experiments/run-length.ts';
import { planSweep, runSweep, shardOf, type Range, type Row } from '../experiments/sweep.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { buildMap, planFor } from '../scenario/plan.ts';
import type { Opened } from '../scenario/scenario.ts';
import { parseNumber } from '../scenario/tunable-input.ts';
import { METRIC_IDS } from '../sim/metrics.ts';
import { printRemarks, progressBar } from './output.ts';
import { withThreads } from './threads.ts';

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

export async function sweepToStdout({ scenario, savedWorld }: Opened, options: SweepOptions): Promise<void> {
  const whole = planSweep(scenario, { ranges: options.vary.map(parseRange), seeds: options.seeds, days: options.days });
  const sweep = shardOf(whole, ...parseShard(options.shard));
  const bar = progressBar();
  const finished: Row[] = [];
  let written = 0;
  // Rows stream out in order, unless they would land on the same screen as the bar.
  const writeReady = (): void => {
    for (; finished[written]; written++)
      process.stdout.write((written === 0 ? csvHeader(sweep) : '') + csvRow(sweep, finished[written]));
  };

  bar.start(sweep.jobs.length, 0);
  try {
    await withThreads(options.workers, savedWorld, (run) =>
      runSweep(sweep, run, (row, index) => {
        finished[index] = row;
        bar.increment();
        if (!process.stdout.isTTY) writeReady();
      }),
    );
  } finally {
    bar.stop();
  }
  if (sweep.jobs.length === 0) process.stdout.write(csvHeader(sweep));
  writeReady();
  const zeros = METRIC_IDS.filter((id) => finished.length > 0 && finished.every(({ metrics }) => metrics[id] === 0));
  const plan = planFor(scenario, buildMap(scenario, savedWorld));
  printRemarks(zeros.map((id) => explainZero(plan, id, sweep.days)));
}
