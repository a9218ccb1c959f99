import { SHORT_DAYS, stage, trial } from '../../../scenario/testing.ts';

export const TRIALS = {
  storms: [
    trial('moonstorms', 900),
    trial('default', 4000, SHORT_DAYS),
    trial('default', 4000, { ...SHORT_DAYS, 'storms.moveDistance': 800 }),
    trial('default', 60, {}, { tick: 5, type: 'growStorm', at: stage(0, -8) }),
  ],
};
