import { withTunables } from '../../../scenario/scenario.ts';
import { SHORT_DAYS, trial } from '../../../scenario/testing.ts';
import { QUICK_RIFT } from '../rifts/testing.ts';

export const TRIALS = {
  shadows: [
    trial('buzzards', 600),
    trial('rifts', 1500, { 'players.wanderers': 0, 'players.coastWalkers': 0 }),
    { ...QUICK_RIFT, scenario: withTunables(QUICK_RIFT.scenario, { ...SHORT_DAYS, 'hail.cooldown': 0.15 }) },
  ],
  lunarShadows: [trial('buzzards', 300)],
};
