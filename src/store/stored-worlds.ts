import { createStore, get, set } from 'idb-keyval';
import type { SavedWorld, Scenario } from '../scenario/scenario.ts';
import { scenarioStore } from './scenario-store.ts';
import { notify } from './status-store.ts';

/** The worlds that the open scenario and its undo steps need, and the latest one opened. */
const worldsInMemory = new Map<string, SavedWorld>();

/** Each fingerprint holds the text of a scenario file's `worldData`. */
function database(): ReturnType<typeof createStore> {
  return createStore('rookery', 'worlds-1');
}

function keepInMemory(world: SavedWorld): void {
  const { scenario, past, future } = scenarioStore.getState();
  const needed = [scenario, ...past, ...future].map(savedWorldOf);
  for (const [fingerprint, each] of worldsInMemory) if (!needed.includes(each)) worldsInMemory.delete(fingerprint);
  worldsInMemory.set(world.fingerprint, world);
}

export function savedWorldOf({ world }: Scenario): SavedWorld | undefined {
  return world.kind === 'saved' ? worldsInMemory.get(world.fingerprint) : undefined;
}

export async function storeWorld(world: SavedWorld): Promise<void> {
  keepInMemory(world);
  try {
    const { worldToJson } = await import('../scenario/world-codec.ts');
    await set(world.fingerprint, worldToJson(world.data), database());
  } catch {
    notify('This browser cannot remember the world', [
      'Its storage is full or blocked. All works for now, but after a reload Rookery will ask for the save again.',
    ]);
  }
}

/** Whether the scenario's world is in memory, after fetching it from storage if need be. */
export async function loadStoredWorld(scenario: Scenario): Promise<boolean> {
  if (scenario.world.kind !== 'saved' || savedWorldOf(scenario)) return true;
  try {
    const [json, { worldFromJson }] = await Promise.all([
      get<string>(scenario.world.fingerprint, database()),
      import('../scenario/world-codec.ts'),
    ]);
    if (json) keepInMemory(worldFromJson(JSON.parse(json)));
  } catch {
    // Blocked or damaged storage is the same as not having the world: the user is asked for it.
  }
  return savedWorldOf(scenario) !== undefined;
}
