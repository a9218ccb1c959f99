import { trial } from '../../../scenario/testing.ts';

export const TRIALS = { honey: [trial('honey', 300)], queen: [trial('honey', 1500)] };
