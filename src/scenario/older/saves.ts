import type { Changes } from '../../sim/engine/tuning.ts';
import type { SavedWorld } from '../scenario.ts';

// What earlier releases did not read from a save.

/** What to tell someone whose scenario plays on a world that an earlier release stored. */
export function notesOnWorld({ digest, data }: SavedWorld): string[] {
  if (data.walls) return [];
  const ofFormat1 = digest ? '' : 'its storm, its weather, some of its structures, ';
  const lacks = `${ofFormat1}its walls, its rift and hail, the state of its spawners and hive, its penguins’ hunger, and its seasons’ own lengths and segments`;
  return [`An earlier Rookery stored this world, without ${lacks}. Open the save again to get them.`];
}

/** Those of a save's settings that a scenario from before format 3 cannot have taken from it. */
export function settingsNewInFormat3(values: Changes): Changes {
  const isNew = (id: string): boolean => /^(rifts\.|hail\.|queen\.respawnTime|seasons\.\w+(Day|Dusk|Night)$)/.test(id);
  return Object.fromEntries(Object.entries(values).filter(([id]) => isNew(id)));
}
