import { Tuning } from '../sim/engine/tuning.ts';
import { generateWorld } from '../sim/world/generator/generate.ts';
import { islandTunables } from '../sim/world/generator/island-tunables.ts';
import { WorldMap } from '../sim/world/world-map.ts';
import { fixedMap } from './plan.ts';
import type { SavedWorld, Scenario } from './scenario.ts';

/** It stands apart from `plan.ts` because the page leaves islands to its workers, and so need not fetch the generator. */
export function buildMap(scenario: Scenario, savedWorld?: SavedWorld): WorldMap {
  const { world, seed, tunables } = scenario;
  if (world.kind !== 'generated') return fixedMap(scenario, savedWorld);
  return new WorldMap(generateWorld(seed, new Tuning(tunables).read(islandTunables)));
}
