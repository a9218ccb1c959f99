import { system } from '../../engine/system.ts';
import { ICE_DAYS, icePrefabs } from './penguin-ice.ts';
import { iceLog, SlipperyFeet, SLIPS } from './slippery-feet.ts';
import { iceSize, iceTunables } from './tunables.ts';

export const iceSystem = system({
  id: 'ice',
  tunables: [iceTunables],
  scales: [iceSize],
  prefabs: icePrefabs,
  metrics: [SLIPS, ICE_DAYS],
  events: iceLog,
  updates: { movement: [SlipperyFeet] },
  equipPlayer: (player) => player.add(SlipperyFeet),
});
