import { SHORT_DAYS, trial } from '../../../scenario/testing.ts';

export const TRIALS = { migration: [trial('default', 700, SHORT_DAYS), trial('migration', 6000, SHORT_DAYS)] };
