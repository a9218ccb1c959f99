import { trial } from '../../../scenario/testing.ts';

export const TRIALS = { lights: [trial('lights', 150)] };
