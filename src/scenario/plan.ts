import { type Changes, Tuning } from '../sim/engine/tuning.ts';
import type { Plan } from '../sim/simulation.ts';
import { flatLand } from '../sim/world/flat-land.ts';
import { islandNumberFor, islandSeed, islandTunables } from '../sim/world/generator/island-tunables.ts';
import { ticksPerDay } from '../sim/world/seasons.ts';
import { WorldMap } from '../sim/world/world-map.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { changedBy, isWorldFor, keyOf, type SavedWorld, type Scenario } from './scenario.ts';

/** Scenarios with the same key have the same map. */
export function mapKey({ world, seed, tunables }: Scenario): string {
  if (world.kind !== 'generated') return world.kind === 'saved' ? keyOf(world) : world.kind;
  const island = new Tuning(tunables).read(islandTunables);
  return JSON.stringify({ ...island, seed: islandSeed(island, seed) });
}

/** A tuning under which every seed plays on the map that a scenario has. */
export function onMapOf({ world, seed, tunables }: Scenario, tuning: Changes): Changes {
  if (world.kind !== 'generated') return tuning;
  const island = new Tuning(tunables).read(islandTunables);
  const values = Object.entries({ ...island, seed: islandNumberFor(island, seed) });
  return changedBy(tuning, Object.fromEntries(values.map(([key, value]) => [`island.${key}`, value])));
}

const LAB_TILES = 48;

/** The map of a scenario that needs no island: a save's, or else the lab's. */
export function fixedMap({ world }: Scenario, savedWorld?: SavedWorld): WorldMap {
  if (world.kind !== 'saved') return new WorldMap(flatLand(LAB_TILES));
  if (savedWorld && isWorldFor(world, savedWorld)) return new WorldMap(savedWorld.data);
  throw new InputError(
    `This scenario plays on a saved world (${world.name}; fingerprint ${world.fingerprint}) that it does not hold. Supply that save as well.`,
  );
}

export function planFor({ seed, world, tunables, commands }: Scenario, map: WorldMap): Plan {
  return { seed, map, tuning: new Tuning(tunables), commands, isLab: world.kind === 'lab' };
}

export function ticksInDays(days: number, tuning: Tuning): number {
  const perDay = ticksPerDay(tuning);
  const ticks = Math.round(days * perDay);
  if (ticks >= 0 && ticks <= LIMITS.tick) return ticks;
  throw new InputError(`The number of days must be from 0 to ${Math.floor(LIMITS.tick / perDay)}, not ${days}.`);
}

/** Enough of a plan to tell its calendar, without the wait for an island. */
export function calendarPlan(scenario: Scenario, savedWorld?: SavedWorld): Plan {
  return planFor(scenario, fixedMap(scenario, savedWorld));
}
