import { choiceField, command, optionalField, TABLE } from '../../engine/command.ts';
import { system } from '../../engine/system.ts';
import { ClientLink } from '../client/client-link.ts';
import { EFFECT_IDS } from './effects.ts';
import { Lab, labTunables } from './lab.ts';

export const labSystem = system({
  id: 'lab',
  runsIn: 'lab',
  tunables: [labTunables],
  populate(world) {
    world.root.add(Lab);
    world.root.add(ClientLink).connect();
  },
  commands: {
    effect: command({
      fields: { effect: choiceField(EFFECT_IDS), args: optionalField(TABLE, {}) },
      perform: (world, { effect, args }) => world.manager(Lab).play(effect, args),
    }),
  },
});
