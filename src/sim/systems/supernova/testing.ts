import { trial } from '../../../scenario/testing.ts';

export const TRIALS = { supernova: [trial('supernova', 300)] };
