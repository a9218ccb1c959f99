import type { Reach } from '../../sim/tuning.ts';

/** Only what a mod cannot carry wears a mark. */
export const REACH_MARKS = { sheet: 'needs a programmer', none: 'sandbox only' };

export const REACH_MEANINGS: Record<Reach, string> = {
  mod: 'A mod carries it into the game.',
  sheet: 'No mod can reach it. The change sheet tells a programmer what to edit.',
  none: 'It belongs to the sandbox, and does not go into the game.',
};
