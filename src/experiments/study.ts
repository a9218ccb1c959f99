import { ticksInDays } from '../scenario/plan.ts';
import { withTunables, type Scenario } from '../scenario/scenario.ts';
import { validate, wholeFrom } from '../scenario/validate.ts';
import { Tuning, type Changes } from '../sim/engine/tuning.ts';
import { METRIC_IDS, type MetricId, type Metrics } from '../sim/metrics.ts';
import type { RunTrial, TrialResult } from './trials.ts';

export const USUAL_SEEDS = 20;

export function checkSeeds(seeds: number): number {
  return validate(wholeFrom(1, 1000), seeds, 'the number of seeds');
}

/** Runs one scenario under many changes and seeds, and never the same twice. */
export class Study {
  runs = 0;
  /** The metrics that were not 0 in some run. */
  readonly nonZero = new Set<MetricId>();
  private readonly results = new Map<string, Promise<TrialResult>>();

  private readonly watched = new Set<string>();
  private asked = 0;

  constructor(
    readonly scenario: Scenario,
    readonly days: number,
    private readonly run: RunTrial,
    private readonly onRun?: (done: number, asked: number) => void,
  ) {
    ticksInDays(days, new Tuning(scenario.tunables));
  }

  /** The metrics on some seeds, counted on from the scenario's. Every change meets the same luck on the same seed. */
  async measure(changes: Changes, seeds: number, skipped = 0): Promise<Metrics[]> {
    return (await this.resultsOf(changes, seeds, skipped)).map(({ metrics }) => metrics);
  }

  /** The same, with what leaves with the winter as it stood before it left. */
  async measureInSeason(changes: Changes, seeds: number, skipped = 0): Promise<Metrics[]> {
    return (await this.resultsOf(changes, seeds, skipped)).map(({ metrics, inWinter }) => ({
      ...metrics,
      ...inWinter,
    }));
  }

  /** The tunables that the unchanged scenario reads on its first seeds. No other can alter those runs. Asking this first saves runs. */
  async idsRead(seeds: number): Promise<Set<string>> {
    const results = await this.resultsOf({}, seeds, 0, true);
    return new Set(results.flatMap(({ read = [] }) => read));
  }

  private resultsOf(changes: Changes, seeds: number, skipped: number, watchesReads = false): Promise<TrialResult[]> {
    return Promise.all(Array.from({ length: seeds }, (_, i) => this.resultOf(changes, skipped + i, watchesReads)));
  }

  private resultOf(changes: Changes, seedOffset: number, watchesReads: boolean): Promise<TrialResult> {
    const { name, seed, world, tunables, commands } = withTunables(this.scenario, changes);
    const key = JSON.stringify([tunables, seedOffset]);
    const known = this.results.get(key);
    if (known && (!watchesReads || this.watched.has(key))) return known;
    if (watchesReads) this.watched.add(key);
    const scenario = { name, seed: seed + seedOffset, world, tunables, commands, pinned: null };
    const result = this.run({ scenario, days: this.days, watchesReads, looksAtWinter: true }).then((finished) => {
      this.runs++;
      for (const id of METRIC_IDS) if (finished.metrics[id] !== 0) this.nonZero.add(id);
      this.onRun?.(this.runs, this.asked);
      return finished;
    });
    this.asked++;
    this.results.set(key, result);
    return result;
  }
}

export function valuesOf(runs: readonly Metrics[], metric: MetricId): number[] {
  return runs.map((metrics) => metrics[metric]);
}

/** Seed by seed, which cancels the luck that the two share. */
export function gapsBetween(changed: readonly Metrics[], base: readonly Metrics[], metric: MetricId): number[] {
  return changed.map((metrics, seed) => metrics[metric] - base[seed][metric]);
}
