import { command, PLACE, refuse } from '../../engine/command.ts';
import { system } from '../../engine/system.ts';
import { World } from '../../engine/world.ts';
import { isCave, refuseInCaves } from '../../world/caves.ts';
import { migrationTunables } from '../migration/tunables.ts';
import { Hail } from './hail.ts';
import { riftLog, riftPrefabs } from './names.ts';
import { Rifts } from './rifts.ts';
import { hailTunables, riftTunables } from './tunables.ts';

function riftsOf(world: World): Rifts {
  refuseInCaves(world, 'lunar rifts');
  return world.root.get(Rifts) ?? refuse('Rifts and hail need "Flocks come from" to be hail, under Set-up');
}

export const riftSystem = system({
  id: 'rifts',
  tunables: [riftTunables, hailTunables],
  prefabs: riftPrefabs,
  events: riftLog,
  prepare(world) {
    if (isCave(world) || world.read(migrationTunables).source !== 'hail') return;
    world.root.add(Rifts);
    world.root.add(Hail);
  },
  commands: {
    openRift: command({
      fields: { at: PLACE },
      perform(world, { at }) {
        if (riftsOf(world).isOpen) refuse('A rift is open already, and there is only one at a time');
        riftsOf(world).open(at);
      },
    }),
    startHail: command<object>({
      fields: {},
      perform(world) {
        if (riftsOf(world).inst.require(Hail).isFalling) refuse('Hail is falling already');
        world.manager(Hail).begin();
      },
    }),
  },
});
