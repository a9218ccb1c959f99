import type { Reach } from '../../sim/tuning.ts';

/** How a change reaches the game, in a word for a badge and in a sentence. */
export const REACHES: Record<Reach, { readonly badge: string; readonly filter: string; readonly meaning: string }> = {
  mod: { badge: 'mod', filter: 'Carried by a mod', meaning: 'A figure of the game. A mod carries it.' },
  sheet: { badge: 'sheet', filter: 'Change sheet only', meaning: 'A figure of the game, for the change sheet only.' },
  none: { badge: 'own', filter: 'The sandbox’s own', meaning: 'The sandbox’s own. It does not go into the game.' },
};
