import { system } from '../../engine/system.ts';
import type { RunMap } from '../../engine/where.ts';
import { ICE_DAYS, icePrefabs } from './penguin-ice.ts';
import { iceLog, SlipperyFeet, SLIPS } from './slippery-feet.ts';
import { iceSize, iceTunables } from './tunables.ts';

const SLIP_MAP: RunMap = {
  id: 'slips',
  label: 'Slips',
  help: 'Players slip only where they run across a colony’s ice.',
  unit: 'slips per run',
  metric: SLIPS,
  isLocal: true,
  counts: iceLog.slip,
  nearby: 3,
};

export const iceSystem = system({
  id: 'ice',
  tunables: [iceTunables],
  scales: [iceSize],
  prefabs: icePrefabs,
  metrics: [SLIPS, ICE_DAYS],
  runMaps: [SLIP_MAP],
  events: iceLog,
  updates: { movement: [SlipperyFeet] },
  equipPlayer: (player) => player.add(SlipperyFeet),
});
