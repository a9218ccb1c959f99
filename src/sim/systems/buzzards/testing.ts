import { trial } from '../../../scenario/testing.ts';

export const TRIALS = { shadows: [trial('buzzards', 600)], lunarShadows: [trial('buzzards', 300)] };
