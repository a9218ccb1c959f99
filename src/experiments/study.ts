import { LIMITS } from '../scenario/limits.ts';
import { ticksInDays } from '../scenario/plan.ts';
import { changedBy, type Scenario } from '../scenario/scenario.ts';
import { Hasher } from '../sim/engine/hasher.ts';
import { type Changes, Tuning } from '../sim/engine/tuning.ts';
import { METRIC_IDS, type MetricId } from '../sim/metrics.ts';
import { Pool, type Urgency } from './pool.ts';
import type { Trial, TrialResult } from './trials.ts';
import { type Round, roundsFrom } from './verdicts.ts';

export const USUAL_SEEDS = 20;

export interface StudySettings extends Urgency {
  readonly days: number;
  /** Where it starts. */
  readonly seeds: number;
  readonly onProgress?: (runsDone: number, runsAskedSoFar: number) => void;
}

/** A column of the table: a whole tuning, and the metrics that are wanted of it. */
export type Column = Pick<Trial, 'metrics' | 'watchesReads' | 'tallies'> & { readonly tuning: Changes };

/**
 * The table that every question is asked of: one scenario's runs, by tuning and seed. Seeds are counted on from the
 * scenario's, so every tuning meets the same luck. No cell is run twice.
 */
export class Study {
  readonly days: number;
  readonly seeds: number;
  runs = 0;
  /** The metrics that were not 0 in some run. */
  readonly nonZero = new Set<string>();
  private readonly cells = new Map<string, Promise<TrialResult>>();
  private readonly setting: string;

  constructor(
    readonly scenario: Scenario,
    private readonly pool: Pool,
    private readonly settings: StudySettings,
  ) {
    this.days = settings.days;
    this.seeds = settings.seeds;
    this.setting = new Hasher().add(JSON.stringify([scenario.world, scenario.commands, this.days])).hex();
    ticksInDays(this.days, new Tuning(scenario.tunables));
  }

  /** The scenario's tuning with some figures changed. */
  tuned(changes: Changes): Changes {
    return changedBy(this.scenario.tunables, changes);
  }

  /** The rounds of a question about some tunings, as far as the limit on game days allows. */
  rounds(tunings: number, risk?: number): Round[] {
    return roundsFrom(this.seeds, LIMITS.sweepDays / (tunings * this.days), risk);
  }

  cell({ tuning, ...wanted }: Column, seedOffset: number): Promise<TrialResult> {
    const { name, world, commands } = this.scenario;
    const seed = this.scenario.seed + seedOffset;
    const runKey = JSON.stringify([this.setting, seed, tuning]);
    const key = String([runKey, wanted.metrics, wanted.watchesReads, wanted.tallies]);
    const scenario = { name, seed, world, tunables: tuning, commands, pinned: null };
    const cell = this.cells.get(key) ?? this.run(runKey, { scenario, days: this.days, ...wanted });
    this.cells.set(key, cell);
    return cell;
  }

  column(column: Column, seeds: number, skipped = 0): Promise<TrialResult[]> {
    return Promise.all(Array.from({ length: seeds }, (_, i) => this.cell(column, skipped + i)));
  }

  async values(tuning: Changes, metric: MetricId, seeds: number): Promise<number[]> {
    return valuesOf(await this.column({ tuning, metrics: [metric] }, seeds), metric);
  }

  /** The tunables that the scenario reads on its way to some metrics. No other can alter them on those seeds. */
  async idsRead(metrics: readonly MetricId[], seeds: number): Promise<Set<string>> {
    const results = await this.column({ tuning: this.scenario.tunables, metrics, watchesReads: true }, seeds);
    return new Set(results.flatMap(({ read = [] }) => read));
  }

  private async run(key: string, trial: Trial): Promise<TrialResult> {
    const { signal, isUrgent, onProgress } = this.settings;
    const result = await this.pool.run(key, trial, { signal, isUrgent });
    signal?.throwIfAborted();
    this.runs++;
    for (const [id, value] of Object.entries(result.metrics)) if (value !== 0) this.nonZero.add(id);
    onProgress?.(this.runs, this.cells.size);
    return result;
  }
}

export function valuesOf(results: readonly TrialResult[], metric: MetricId): number[] {
  return results.map(({ metrics }) => metrics[metric]);
}

export function eachMetric<T>(valueFor: (id: MetricId) => T): Record<MetricId, T> {
  return Object.fromEntries(METRIC_IDS.map((id) => [id, valueFor(id)])) as Record<MetricId, T>;
}
