import { command, FLAG, PLACE } from '../../engine/command.ts';
import { onlyShows, system } from '../../engine/system.ts';
import { Arena } from './arena.ts';
import { LunarSupernovaBlocker } from './lunar-supernova-blocker.ts';
import { supernovaLog, supernovaPrefabs } from './names.ts';
import { spawnBlocker, spawnSupernova } from './supernova-source.ts';
import { supernovaTunables } from './tunables.ts';

export const supernovaSystem = system({
  id: 'supernova',
  isNeeded: onlyShows,
  tunables: [supernovaTunables],
  prefabs: supernovaPrefabs,
  events: supernovaLog,
  updates: { looks: [LunarSupernovaBlocker] },
  things: {
    supernova: { noun: 'supernova', hint: 'It burns and rests by turns.', mostEntities: 200, place: spawnSupernova },
    blocker: { noun: 'blocker', hint: 'It flickers near a supernova.', mostEntities: 100, place: spawnBlocker },
  },
  commands: {
    setArena: command({
      fields: { at: PLACE, raised: FLAG },
      perform: (world, { at, raised }) => world.root.getOrAdd(Arena).set(at, raised),
    }),
  },
});
