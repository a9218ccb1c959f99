import { command, PLACE } from '../engine/command.ts';
import { system } from '../engine/system.ts';
import { creatureAt, creatureLog, creatureTunables, kill } from './creature.ts';
import { Locomotor, TIME_SLOWED } from './locomotor.ts';

export const creatureSystem = system({
  id: 'creatures',
  tunables: [creatureTunables],
  metrics: [TIME_SLOWED],
  events: creatureLog,
  updates: { movement: [Locomotor] },
  commands: {
    kill: command({
      fields: { at: PLACE },
      findsCreatures: true,
      perform: (world, { at }) => kill(creatureAt(world, at, 'penguin or bee queen', (each) => !each.hasTag('player'))),
    }),
  },
});
