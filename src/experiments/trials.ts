import { LRUCache } from 'lru-cache';
import { buildMap } from '../scenario/build-map.ts';
import { mapKey, planFor, ticksInDays } from '../scenario/plan.ts';
import type { SavedWorld, Scenario } from '../scenario/scenario.ts';
import { hashWorld } from '../sim/engine/hash.ts';
import type { Specs, TunableGroup, Values } from '../sim/engine/tunables.ts';
import { type Changes, Tuning } from '../sim/engine/tuning.ts';
import { World } from '../sim/engine/world.ts';
import { RUN_MAPS } from '../sim/maps.ts';
import { METRIC_IDS, type MetricId, type Metrics, METRICS, readMetric } from '../sim/metrics.ts';
import { advance, startWorld } from '../sim/simulation.ts';
import { WorldMap } from '../sim/world/world-map.ts';
import { Tallier, type Tally } from './maps/tally.ts';
import { heightOfWinter } from './run-length.ts';

/** One straight run. */
export interface Trial {
  readonly scenario: Scenario;
  readonly days: number;
  /** The only metrics that are wanted, which makes the run lean. Left out, it is a full run, with a hash. */
  readonly metrics?: readonly MetricId[];
  /** Whether to note which tunables it reads, which is slower. */
  readonly watchesReads?: boolean;
  /** The id of a map to tally. A lean run must measure that map's metric. */
  readonly tallies?: string;
}

export interface TrialResult {
  readonly tick: number;
  readonly hash?: string;
  /** Those that were wanted. */
  readonly metrics: Metrics;
  /** The same, with what leaves with the winter as it stood before it left. */
  readonly inSeason: Metrics;
  readonly read?: readonly string[];
  /** By the id of each map. */
  readonly tallies?: Readonly<Record<string, Tally | undefined>>;
}

/** An island of the usual size takes about 1.3 MB, so this holds the 320 seeds of a long study on two workers. */
const TILES_KEPT = 30_000_000;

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

function readMetrics(world: World, ids: readonly MetricId[]): Metrics {
  return Object.fromEntries(ids.map((id) => [id, readMetric(world, id)])) as Metrics;
}

/** What each worker holds. */
export class TrialRunner {
  private readonly maps: LRUCache<string, WorldMap>;

  /** Workers share the memory for maps, so each is told how many they are. */
  constructor(
    private readonly savedWorld?: SavedWorld,
    workers = 1,
  ) {
    this.maps = new LRUCache({
      maxSize: Math.ceil(TILES_KEPT / workers),
      sizeCalculation: (map) => map.data.tiles.length,
    });
  }

  run({ scenario, days, metrics, watchesReads, tallies }: Trial): TrialResult {
    const plan = { ...planFor(scenario, this.mapOf(scenario)), measured: metrics };
    const wanted = metrics ?? METRIC_IDS;
    const read = new Set<string>();
    const runMap = RUN_MAPS.get(tallies ?? '');
    const tallier = runMap && new Tallier(runMap);
    const world = startWorld(
      watchesReads ? { ...plan, tuning: watchedTuning(scenario.tunables, read) } : plan,
      tallier,
    );
    const runTo = (day: number): void =>
      (tallier ?? { advance }).advance(world, plan.commands, ticksInDays(day, plan.tuning));

    const leaving = wanted.filter((id) => METRICS[id].winter === 'height');
    const height = leaving.length > 0 ? heightOfWinter(plan) : null;
    runTo(Math.min(days, height ?? days));
    const beforeLeaving = readMetrics(world, leaving);
    runTo(days);

    const atEnd = readMetrics(world, wanted);
    return {
      tick: world.tick,
      metrics: atEnd,
      inSeason: { ...atEnd, ...beforeLeaving },
      ...(watchesReads && { read: [...read] }),
      ...(tallier && { tallies: { [runMap.id]: tallier.tally() } }),
      ...(!metrics && { hash: hashWorld(world) }),
    };
  }

  private mapOf(scenario: Scenario): WorldMap {
    const key = mapKey(scenario);
    const map = this.maps.get(key) ?? buildMap(scenario, this.savedWorld);
    this.maps.set(key, map);
    return map;
  }
}
