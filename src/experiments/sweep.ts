import { count, InputError, quote } from '../scenario/input-error.ts';
import { enforceLimit, LIMITS } from '../scenario/limits.ts';
import { ticksInDays } from '../scenario/plan.ts';
import { withTunables, type Scenario } from '../scenario/scenario.ts';
import { checkValue, tunableNamed } from '../scenario/tunable-input.ts';
import { lerp } from '../sim/engine/maths.ts';
import { Tuning } from '../sim/engine/tuning.ts';
import type { Outcome } from '../replay/outcome.ts';
import type { RunTrial } from './trials.ts';

export interface Range {
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly steps: number;
}

export interface SweepRequest {
  readonly ranges: readonly Range[];
  readonly seeds: number;
  readonly days: number;
}

export interface Axis {
  readonly id: string;
  readonly values: readonly number[];
}

export interface Sweep {
  readonly scenario: Scenario;
  readonly axes: readonly Axis[];
  readonly days: number;
  readonly jobs: readonly Job[];
}

/** One run of a sweep: a seed, and a value on each axis. */
export interface Job {
  readonly seed: number;
  readonly values: readonly number[];
}

export interface Row extends Job, Outcome {}

const SMALLER = 'Use fewer steps, seeds or days.';

function checkCount(amount: number, name: string): void {
  if (!Number.isInteger(amount) || amount < 1)
    throw new InputError(`The number of ${name} must be a whole number from 1, not ${quote(amount)}.`);
}

function axisFor({ id, from, to, steps }: Range): Axis {
  const tunable = tunableNamed(id);
  if (!('min' in tunable))
    throw new InputError(`"${id}" is not a number, so it cannot be swept. Run one sweep for each of its settings.`);
  for (const end of [from, to]) checkValue(id, tunable, end);
  const values = Array.from({ length: steps }, (_, step) => {
    const value = lerp(from, to, step / Math.max(1, steps - 1));
    return tunable.whole ? Math.round(value) : Number(value.toPrecision(12));
  });
  const different = new Set(values).size;
  if (different === steps) return { id, values };
  throw new InputError(
    `From ${from} to ${to}, "${id}" has only ${count(different, 'value')}, not ${steps}. Use fewer steps.`,
  );
}

/** Every value gets the same seeds: the scenario's, and those after it. The seed changes slowest. */
export function planSweep(scenario: Scenario, { ranges, seeds, days }: SweepRequest): Sweep {
  if (ranges.length < 1 || ranges.length > 2)
    throw new InputError(`A sweep varies one or two tunables, not ${ranges.length}.`);
  if (ranges[0].id === ranges[1]?.id)
    throw new InputError(`"${ranges[0].id}" is varied twice. Choose two different tunables.`);
  checkCount(seeds, 'seeds');
  for (const { steps } of ranges) checkCount(steps, 'steps');
  const runs = ranges.reduce((product, { steps }) => product * steps, seeds);
  enforceLimit(runs, LIMITS.sweepRuns, 'runs in this sweep', SMALLER);
  ticksInDays(days, new Tuning(scenario.tunables));
  enforceLimit(Math.ceil(runs * days), LIMITS.sweepDays, `game days over this sweep’s ${count(runs, 'run')}`, SMALLER);
  const axes = ranges.map(axisFor);
  const points = pointsOf(axes);
  const jobs = Array.from({ length: seeds }, (_, i) =>
    points.map((values) => ({ seed: scenario.seed + i, values })),
  ).flat();
  return { scenario: { ...scenario, pinned: null }, axes, days, jobs };
}

export function pointsOf(axes: readonly Axis[]): number[][] {
  return axes.reduce(
    (points: number[][], { values }) => points.flatMap((point) => values.map((value) => [...point, value])),
    [[]],
  );
}

/** Part `index` of `total`, counted from 1. The parts, joined in order, are the whole sweep. */
export function shardOf(sweep: Sweep, index: number, total: number): Sweep {
  if (!Number.isInteger(index) || !Number.isInteger(total) || index < 1 || index > total) {
    throw new InputError(`A shard is I/N with I from 1 to N, such as 1/4; ${index}/${total} is not.`);
  }
  const boundary = (part: number): number => Math.ceil((part * sweep.jobs.length) / total);
  return { ...sweep, jobs: sweep.jobs.slice(boundary(index - 1), boundary(index)) };
}

export function scenarioFor({ scenario, axes }: Sweep, { seed, values }: Job): Scenario {
  return withTunables({ ...scenario, seed }, Object.fromEntries(axes.map(({ id }, i) => [id, values[i]])));
}

/** Reports each row as it finishes, with its place in the sweep. */
export async function runSweep(sweep: Sweep, run: RunTrial, onRow: (row: Row, index: number) => void): Promise<void> {
  const runJob = async (job: Job, index: number): Promise<void> =>
    onRow({ ...job, ...(await run({ scenario: scenarioFor(sweep, job), days: sweep.days })) }, index);
  await Promise.all(sweep.jobs.map(runJob));
}
