import { conduct } from '../experiments/conduct.ts';
import { csvHeader, csvRow } from '../experiments/csv.ts';
import { type Axis, planSweep, type Steps, type Row, shardOf, sweeping } from '../experiments/sweep.ts';
import { count, InputError, quote } from '../scenario/input-error.ts';
import type { Opened } from '../scenario/scenario.ts';
import { parseNumber, parseValue } from '../scenario/tunable-input.ts';
import { METRIC_IDS } from '../sim/metrics.ts';
import { announce, printRemarks, progressBar } from './output.ts';
import { withThreads } from './threads.ts';

export interface SweepOptions {
  readonly vary: readonly string[];
  readonly seeds: number;
  readonly days: number;
  readonly workers: number;
  readonly shard: string;
}

function parseRange(text: string): Steps | Axis {
  const [, listed, list] = /^\s*([^=]+?)\s*=([^:]+)$/.exec(text) ?? [];
  if (listed) return { id: listed, values: list.split(',').map((word) => parseValue(listed, word.trim())) };
  const [, id, ...parts] = /^([^=]+)=([^:]+):([^:]+):([^:]+)$/.exec(text) ?? [];
  const [from, to, steps] = parts.map(parseNumber);
  if (id && ![from, to, steps].some(Number.isNaN)) return { id: id.trim(), from, to, steps };
  throw new InputError(
    `--vary takes id=FROM:TO:STEPS, such as penguins.colonySpacing=40:60:3, or a list, such as penguins.flockSize=1,2,5, not ${quote(text)}.`,
  );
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

  const question = sweeping(sweep, METRIC_IDS, (row, index) => {
    finished[index] = row;
    bar.increment();
    if (!process.stdout.isTTY) writeReady();
  });
  announce(
    sweep.jobs.length * sweep.days,
    `Sweeping ${count(sweep.jobs.length, 'run')} of ${count(sweep.days, 'day')}.`,
  );
  bar.start(sweep.jobs.length, 0);
  const work = withThreads(options.workers, savedWorld, (pool) =>
    conduct(sweep.scenario, question, pool, { savedWorld }),
  );
  const { notes } = await work.finally(() => bar.stop());
  if (sweep.jobs.length === 0) process.stdout.write(csvHeader(sweep));
  writeReady();
  printRemarks(notes);
}
