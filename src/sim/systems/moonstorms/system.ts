import { command, PLACE, PLACES, refuse } from '../../engine/command.ts';
import { system } from '../../engine/system.ts';
import type { World } from '../../engine/world.ts';
import { isCave, refuseInCaves } from '../../world/caves.ts';
import { AreaAware } from './area-aware.ts';
import { STORM_MAP, STORM_ROOM_MAP } from './maps.ts';
import { MoonstormManager } from './moonstorm-manager.ts';
import { Moonstorms, STORM_ROOMS } from './moonstorms.ts';
import { STORM_EXPOSURE, STORM_MOVES, stormLog, stormPrefabs } from './names.ts';
import { StormWatcher } from './storm-watcher.ts';
import { stormTunables } from './tunables.ts';

function startStorm(world: World, manager: MoonstormManager): void {
  const saved = world.map.data.storm;
  // The save was made between two storms.
  if (saved?.length === 0) manager.setOn(true);
  if (!world.read(stormTunables).enabled) return;
  if (saved?.length) manager.cover(saved);
  else manager.growAnywhere();
}

export const moonstormSystem = system({
  id: 'moonstorms',
  isNeeded: ({ tuning, map, isCommanded }) =>
    isCommanded || tuning.read(stormTunables).enabled || map.data.storm !== undefined,
  tunables: [stormTunables],
  prefabs: stormPrefabs,
  metrics: [STORM_EXPOSURE, STORM_ROOMS, STORM_MOVES],
  ruleMaps: [STORM_ROOM_MAP],
  runMaps: [STORM_MAP],
  events: stormLog,
  updates: { ground: [AreaAware, StormWatcher] },
  prepare(world) {
    world.root.add(Moonstorms);
    const manager = world.root.add(MoonstormManager);
    if (!isCave(world)) startStorm(world, manager);
  },
  equipPlayer(player) {
    player.add(AreaAware);
    player.add(StormWatcher);
  },
  commands: {
    paintStorm: command({
      fields: { points: PLACES },
      perform(world, { points }) {
        refuseInCaves(world, 'moonstorms');
        const rooms = points.map((point) => world.map.roomNumberAt(point)).filter((room) => room > 0);
        if (rooms.length === 0) refuse('A storm can only cover rooms');
        world.manager(MoonstormManager).cover([...new Set(rooms)]);
      },
    }),
    growStorm: command({
      fields: { at: PLACE },
      perform(world, { at }) {
        refuseInCaves(world, 'moonstorms');
        const grew = world.manager(MoonstormManager).growFrom(world.map.roomNumberAt(at));
        if (!grew) refuse('A storm cannot grow there: it needs enough linked rooms that are not lunar, desert or sea');
      },
    }),
    stopStorm: command<object>({ fields: {}, perform: (world) => world.manager(MoonstormManager).stop() }),
  },
});
