import { trial } from '../../../scenario/testing.ts';

export const TRIALS = { ice: [trial('ice', 600)] };
