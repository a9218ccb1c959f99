import { createStore, get, set } from 'idb-keyval';
import type { SavedWorld, Scenario } from '../scenario/scenario.ts';
import { notify } from './notices.ts';
import { getState } from './store.ts';

/** The worlds that the open scenario and its undo steps need, and the latest one opened. */
const atHand = new Map<string, SavedWorld>();

/** Each fingerprint holds the text of a scenario file's `worldData`. */
function shelf(): ReturnType<typeof createStore> {
  return createStore('rookery', 'worlds-1');
}

function keepAtHand(world: SavedWorld): void {
  const { scenario, past, future } = getState();
  const needed = [scenario, ...past, ...future].map(savedWorldOf);
  for (const [fingerprint, each] of atHand) if (!needed.includes(each)) atHand.delete(fingerprint);
  atHand.set(world.fingerprint, world);
}

export function savedWorldOf({ world }: Scenario): SavedWorld | undefined {
  return world.kind === 'saved' ? atHand.get(world.fingerprint) : undefined;
}

export async function rememberWorld(world: SavedWorld): Promise<void> {
  keepAtHand(world);
  try {
    const { worldToJson } = await import('../scenario/world-codec.ts');
    await set(world.fingerprint, worldToJson(world.data), shelf());
  } catch {
    notify('This browser cannot remember the world', [
      'Its storage is full or blocked. All works for now, but after a reload Rookery will ask for the save again.',
    ]);
  }
}

/** Whether the scenario's world is at hand, after fetching it from storage if need be. */
export async function recallWorld(scenario: Scenario): Promise<boolean> {
  if (scenario.world.kind !== 'saved' || savedWorldOf(scenario)) return true;
  try {
    const [json, { worldFromJson }] = await Promise.all([
      get<string>(scenario.world.fingerprint, shelf()),
      import('../scenario/world-codec.ts'),
    ]);
    if (json) keepAtHand(worldFromJson(JSON.parse(json)));
  } catch {
    // Blocked or damaged storage is the same as not having the world: the user is asked for it.
  }
  return savedWorldOf(scenario) !== undefined;
}
