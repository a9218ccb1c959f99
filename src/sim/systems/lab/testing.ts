import { trial } from '../../../scenario/testing.ts';

export const TRIALS = {
  lab: [trial('lab-colour-adder', 60, {}, { tick: 20, type: 'effect', effect: 'attachChild', args: {} })],
};
