import { crowd, queenStruck, stage, trial } from '../../../scenario/testing.ts';

export const TRIALS = {
  shock: [
    trial('electrocution', 400),
    trial('lights', 60, { 'creatures.playerRadius': 1, 'shock.forkRange': 0 }, ...crowd, {
      type: 'lightning',
      at: stage(-9.5, -9),
    }),
    trial('electrocution', 100, { 'shock.forkRange': 2 }, ...queenStruck),
    trial('lights', 60, {}, ...crowd, { type: 'lightning', at: stage(-9.5, -9), attacker: 'P3' }),
    trial(
      'lights',
      60,
      {},
      queenStruck[0],
      { ...crowd[0], at: stage(20, -8) },
      { type: 'lightning', at: stage(14, -8) },
    ),
  ],
};
