import { crowd, queenStruck, stage, trial } from '../../scenario/testing.ts';

export const TRIALS = {
  creatures: [
    trial(
      'electrocution',
      100,
      {},
      ...queenStruck,
      ...crowd,
      { tick: 2, type: 'lightning', at: stage(-12, -9) },
      { tick: 70, type: 'mutate', at: stage(-9, 9) },
    ),
    trial('electrocution', 600, { 'shock.forkRange': 0.2 }),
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
