import { trial } from '../../../scenario/testing.ts';

export const TRIALS = { client: [trial('lab', 30), trial('fades', 30)] };
