import { trial } from '../../../scenario/testing.ts';

const QUICK = {
  'rifts.spawnDelay': 0.01,
  'rifts.stageTime': 0.02,
  'rifts.stageVariance': 0.01,
  'rifts.wavePeriod': 0.05,
  'rifts.waveDelay': 5,
  'hail.cooldown': 0.01,
  'hail.duration': 10,
  'island.buzzardSpawners': 2,
  'players.wanderers': 0,
  'players.coastWalkers': 0,
};

/** A whole rift, with hail and flocks, in five minutes. */
export const QUICK_RIFT = trial('rifts', 9000, QUICK);

export const TRIALS = { rifts: [QUICK_RIFT], hail: [QUICK_RIFT] };
