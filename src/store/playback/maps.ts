import IslandWorker from './island.worker.ts?worker';
import { fixedMap, mapKey } from '../../scenario/plan.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { Tuning } from '../../sim/engine/tuning.ts';
import { islandTunables } from '../../sim/world/generator/island-tunables.ts';
import type { WorldData } from '../../sim/world/world-data.ts';
import { WorldMap } from '../../sim/world/world-map.ts';
import type { IslandApi } from './island.worker.ts';
import { savedWorldOf } from '../storage/stored-worlds.ts';
import { offThread } from '../workers/worker-host.ts';

/** Both sides of a comparison, and one step of undo for each. */
const MAPS_KEPT = 4;
const maps = new Map<string, WorldMap>();
let generating = false;

function keep(key: string, map: WorldMap): WorldMap {
  maps.delete(key);
  maps.set(key, map);
  if (maps.size > MAPS_KEPT) maps.delete([...maps.keys()][0]);
  return map;
}

async function generate(scenario: Scenario): Promise<void> {
  const island = new Tuning(scenario.tunables).read(islandTunables);
  generating = true;
  const data = await offThread<IslandApi, WorldData>(
    () => new IslandWorker(),
    (remote) => remote.generateWorld(scenario.seed, island),
    async () => (await import('../../sim/world/generator/generate.ts')).generateWorld(scenario.seed, island),
  );
  keep(mapKey(scenario), new WorldMap(data));
  generating = false;
}

/** A scenario's map, or undefined while a worker is generating it. */
export function mapFor(scenario: Scenario): WorldMap | undefined {
  const key = mapKey(scenario);
  const known = maps.get(key);
  if (known || scenario.world.kind !== 'generated')
    return keep(key, known ?? fixedMap(scenario, savedWorldOf(scenario)));
  if (!generating) void generate(scenario);
  return undefined;
}
