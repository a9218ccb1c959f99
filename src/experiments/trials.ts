import { buildMap, mapKey, planFor, ticksInDays } from '../scenario/plan.ts';
import type { SavedWorld, Scenario } from '../scenario/scenario.ts';
import type { Specs, TunableGroup, Values } from '../sim/engine/tunables.ts';
import { Tuning, type Changes } from '../sim/engine/tuning.ts';
import { METRIC_IDS, METRICS, type Metrics } from '../sim/metrics.ts';
import { advance, startWorld } from '../sim/simulation.ts';
import type { WorldMap } from '../sim/world/world-map.ts';
import { outcomeOf, type Outcome } from '../replay/outcome.ts';
import { heightOfWinter } from './run-length.ts';

/** One straight run. */
export interface Trial {
  readonly scenario: Scenario;
  readonly days: number;
  /** Whether to note which tunables it reads, which is slower. */
  readonly watchesReads?: boolean;
  /** Whether to measure the penguins before they leave, if the run goes on past that. */
  readonly looksAtWinter?: boolean;
}

export interface TrialResult extends Outcome {
  readonly read?: readonly string[];
  readonly inWinter?: Partial<Metrics>;
}

export type RunTrial = (trial: Trial) => Promise<TrialResult>;

/** Enough for every seed of a ranking, at a megabyte or two each. */
const MAPS_KEPT = 32;

const LEAVING_WITH_WINTER = METRIC_IDS.filter((id) => METRICS[id].winter === 'height');

function watch(group: string, values: object, ids: Set<string>): object {
  const watcher = {};
  for (const [key, value] of Object.entries(values)) {
    const id = `${group}.${key}`;
    const get = (): unknown => {
      ids.add(id);
      return value;
    };
    Object.defineProperty(watcher, key, { get, enumerable: true });
  }
  return watcher;
}

/** A tuning that notes the id of each value that is taken from it. */
function watchedTuning(changes: Changes, ids: Set<string>): Tuning {
  const watchers = new Map<TunableGroup, object>();
  class Watched extends Tuning {
    override read<S extends Specs>(group: TunableGroup<string, S>): Values<S> {
      const watcher = watchers.get(group) ?? watch(group.id, super.read(group), ids);
      watchers.set(group, watcher);
      return watcher as Values<S>;
    }
  }
  return new Watched(changes);
}

/** What each worker holds. */
export class TrialRunner {
  private readonly maps = new Map<string, WorldMap>();

  constructor(private readonly savedWorld?: SavedWorld) {}

  run({ scenario, days, watchesReads, looksAtWinter }: Trial): TrialResult {
    const plan = planFor(scenario, this.mapOf(scenario));
    const read = new Set<string>();
    const world = startWorld(watchesReads ? { ...plan, tuning: watchedTuning(scenario.tunables, read) } : plan);
    const height = looksAtWinter ? heightOfWinter(plan) : null;
    const extras: { read?: string[]; inWinter?: Partial<Metrics> } = {};
    if (height !== null && height < days) {
      advance(world, plan.commands, ticksInDays(height, plan.tuning));
      extras.inWinter = Object.fromEntries(LEAVING_WITH_WINTER.map((id) => [id, METRICS[id].read(world)]));
    }
    advance(world, plan.commands, ticksInDays(days, plan.tuning));
    if (watchesReads) extras.read = [...read];
    return { ...outcomeOf(world), ...extras };
  }

  private mapOf(scenario: Scenario): WorldMap {
    const key = mapKey(scenario);
    const map = this.maps.get(key) ?? buildMap(scenario, this.savedWorld);
    this.maps.set(key, map);
    if (this.maps.size > MAPS_KEPT) this.maps.delete([...this.maps.keys()][0]);
    return map;
  }
}

interface Waiting {
  readonly trial: Trial;
  readonly settle: (result: Promise<TrialResult>) => void;
}

/** Shares trials among workers. Each keeps to its own seeds while it can, so that a map is seldom made twice. */
export function shareAmong(workers: readonly RunTrial[]): RunTrial {
  const queues = workers.map((): Waiting[] => []);
  const idle = new Set(workers.keys());
  const work = async (index: number): Promise<void> => {
    idle.delete(index);
    const next = (): Waiting | undefined => queues[index].shift() ?? queues.find((queue) => queue.length > 0)?.pop();
    for (let waiting = next(); waiting; waiting = next()) {
      const result = workers[index](waiting.trial);
      waiting.settle(result);
      await result.catch(() => {});
    }
    idle.add(index);
  };
  return (trial) =>
    new Promise((settle) => {
      queues[trial.scenario.seed % workers.length].push({ trial, settle });
      for (const index of [...idle]) void work(index);
    });
}
