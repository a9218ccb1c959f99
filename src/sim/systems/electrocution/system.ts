import { command, NAME, optionalField, PLACE, type Place } from '../../engine/command.ts';
import { system } from '../../engine/system.ts';
import { playerNamed } from '../players/player.ts';
import { attackElectrically } from './electric-attack.ts';
import { ElectrocuteFx } from './electrocute-fx.ts';
import { shockLog, shockPrefabs } from './names.ts';
import { Shockable, SHOCKS } from './shockable.ts';
import { shockTunables } from './tunables.ts';

export const electrocutionSystem = system({
  id: 'electrocution',
  tunables: [shockTunables],
  prefabs: shockPrefabs,
  metrics: [SHOCKS],
  events: shockLog,
  updates: { looks: [ElectrocuteFx] },
  equipPlayer: (player) => player.add(Shockable),
  commands: {
    lightning: command<{ at: Place; attacker?: string }>({
      fields: { at: PLACE, attacker: optionalField(NAME) },
      findsCreatures: true,
      perform: (world, { at, attacker }) =>
        attackElectrically(world, at, attacker === undefined ? undefined : playerNamed(world, attacker)),
    }),
  },
});
