import { trial } from '../../../scenario/testing.ts';

export const TRIALS = { players: [trial('default', 600), trial('penguins', 3000)] };
