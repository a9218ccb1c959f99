import { onlyShows, system } from '../../engine/system.ts';
import { handLantern, lightPrefabs } from './hand-lantern.ts';
import { lightTunables, NightLight } from './night-light.ts';

export const lightSystem = system({
  id: 'lights',
  isNeeded: onlyShows,
  tunables: [lightTunables],
  prefabs: lightPrefabs,
  equipPlayer: (player) => handLantern(player).add(NightLight),
});
