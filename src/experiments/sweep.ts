import { count, InputError, quote } from '../scenario/input-error.ts';
import { enforceLimit, LIMITS } from '../scenario/limits.ts';
import { ticksInDays } from '../scenario/plan.ts';
import { withTunables, type Scenario } from '../scenario/scenario.ts';
import { checkValue, figureNamed } from '../scenario/tunable-input.ts';
import { lerp } from '../sim/engine/maths.ts';
import type { TunableValue } from '../sim/engine/tunables.ts';
import { Tuning } from '../sim/engine/tuning.ts';
import type { Outcome } from '../replay/outcome.ts';
import type { MetricId } from '../sim/metrics.ts';
import type { Question } from './conduct.ts';
import { Study } from './study.ts';

export interface Steps {
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly steps: number;
}

export interface SweepRequest {
  /** Each is even steps, or a list of values. */
  readonly ranges: readonly (Steps | Axis)[];
  readonly seeds: number;
  readonly days: number;
}

export interface Axis {
  readonly id: string;
  readonly values: readonly TunableValue[];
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
  readonly values: readonly TunableValue[];
}

export interface Row extends Job, Outcome {}

const SMALLER = 'Use fewer steps, seeds or days.';

function checkCount(amount: number, name: string): void {
  if (!Number.isInteger(amount) || amount < 1)
    throw new InputError(`The number of ${name} must be a whole number from 1, not ${quote(amount)}.`);
}

function stepsIn(range: Steps | Axis): number {
  return 'values' in range ? range.values.length : range.steps;
}

function listedAxis({ id, values }: Axis): Axis {
  const repeated = values.find((value, i) => values.indexOf(value) < i);
  if (repeated !== undefined) throw new InputError(`The list for "${id}" has ${quote(repeated)} twice.`);
  return { id, values: values.map((value) => checkValue(id, figureNamed(id), value)) };
}

function steppedAxis({ id, from, to, steps }: Steps): Axis {
  const tunable = figureNamed(id);
  if (!('min' in tunable))
    throw new InputError(`"${id}" is not a number, so it has no steps. List its values, with commas.`);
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
  for (const range of ranges) checkCount(stepsIn(range), 'steps');
  const runs = ranges.reduce((product, range) => product * stepsIn(range), seeds);
  enforceLimit(runs, LIMITS.sweepRuns, 'runs in this sweep', SMALLER);
  ticksInDays(days, new Tuning(scenario.tunables));
  enforceLimit(Math.ceil(runs * days), LIMITS.sweepDays, `game days over this sweep’s ${count(runs, 'run')}`, SMALLER);
  const axes = ranges.map((range) => ('values' in range ? listedAxis(range) : steppedAxis(range)));
  const points = pointsOf(axes);
  const jobs = Array.from({ length: seeds }, (_, i) =>
    points.map((values) => ({ seed: scenario.seed + i, values })),
  ).flat();
  return { scenario: { ...scenario, pinned: null }, axes, days, jobs };
}

export function pointsOf(axes: readonly Axis[]): TunableValue[][] {
  return axes.reduce(
    (points: TunableValue[][], { values }) => points.flatMap((point) => values.map((value) => [...point, value])),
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

/** Its runs are full ones, so each has a hash. It reports each row as it finishes, with its place in the sweep. */
export function sweeping(
  sweep: Sweep,
  about: readonly MetricId[],
  onRow: (row: Row, index: number) => void,
): Question<object> {
  const runJob = async (study: Study, job: Job, index: number): Promise<void> => {
    const column = { tuning: scenarioFor(sweep, job).tunables };
    const { tick, hash = '', metrics } = await study.cell(column, job.seed - sweep.scenario.seed);
    onRow({ ...job, tick, hash, metrics }, index);
  };
  return {
    about: about.map((metric) => ({ metric, days: sweep.days })),
    async answer(study) {
      await Promise.all(sweep.jobs.map((job, index) => runJob(study, job, index)));
      return {};
    },
  };
}
