import { trial } from '../../../scenario/testing.ts';

export const TRIALS = { lanterns: [trial('camera', 200)] };
