import { createStore, del, entries, get, keys, set } from 'idb-keyval';
import { keyOf, referenceTo, type SavedWorld, type SavedWorldRef, type Scenario } from '../../scenario/scenario.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { notify } from '../page/status-store.ts';

/** The worlds that the open scenario and its undo steps need, and the latest one opened. */
const worldsInMemory = new Map<string, SavedWorld>();

/** Each world's key holds the text of a scenario file's `worldData`. */
const database = createStore('rookery', 'worlds-1');

/** A link in format 1 names only a fingerprint. It takes the fullest reading of its save that there is. */
function bestKey(world: SavedWorldRef, known: readonly string[]): string | undefined {
  const fuller = world.digest ? undefined : known.find((key) => key.startsWith(`${world.fingerprint}-`));
  return fuller ?? known.find((key) => key === keyOf(world));
}

export function keepInMemory(world: SavedWorld): void {
  const { scenario, past, future } = scenarioStore.getState();
  const needed = [scenario, ...past, ...future].map(savedWorldOf);
  for (const [key, each] of worldsInMemory) if (!needed.includes(each)) worldsInMemory.delete(key);
  worldsInMemory.set(keyOf(world), world);
}

export function savedWorldOf({ world }: Scenario): SavedWorld | undefined {
  if (world.kind !== 'saved') return undefined;
  return worldsInMemory.get(bestKey(world, [...worldsInMemory.keys()]) ?? '');
}

export async function storeWorld(world: SavedWorld): Promise<void> {
  keepInMemory(world);
  try {
    const { worldToJson } = await import('../../scenario/world-codec.ts');
    await set(keyOf(world), worldToJson(world), database);
    // Otherwise the browser may clear it when space is short. A refusal changes nothing.
    void navigator.storage?.persist?.().catch(() => {});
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
    const { worldFromJson } = await import('../../scenario/world-codec.ts');
    const key = bestKey(scenario.world, await keys<string>(database));
    const json = key && (await get<string>(key, database));
    if (json) keepInMemory(worldFromJson(JSON.parse(json)));
  } catch {
    // Blocked or damaged storage is the same as not having the world: the user is asked for it.
  }
  return savedWorldOf(scenario) !== undefined;
}

export interface StoredWorld extends SavedWorldRef {
  readonly bytes: number;
}

/** None where storage is blocked. */
export async function listStoredWorlds(): Promise<StoredWorld[]> {
  try {
    const { worldFromJson } = await import('../../scenario/world-codec.ts');
    const stored = await entries<string, string>(database);
    return stored.map(([, json]) => ({ ...referenceTo(worldFromJson(JSON.parse(json))), bytes: json.length }));
  } catch {
    return [];
  }
}

export function deleteStoredWorld(world: SavedWorldRef): Promise<void> {
  return del(keyOf(world), database);
}
