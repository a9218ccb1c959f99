import { ATTACK_EFFECTS } from './attack-effects.ts';
import { FADE_EFFECTS } from './fade-effects.ts';
import { HIGHLIGHT_EFFECTS } from './highlight-effects.ts';
import { STACK_EFFECTS } from './stack-effects.ts';
import { TWEEN_EFFECTS } from './tween-effects.ts';

/** Everything that the lab can play. The keys are stored in scenarios, so they never change. */
export const EFFECTS = { ...FADE_EFFECTS, ...TWEEN_EFFECTS, ...HIGHLIGHT_EFFECTS, ...STACK_EFFECTS, ...ATTACK_EFFECTS };

export type EffectId = keyof typeof EFFECTS;
export const EFFECT_IDS = Object.keys(EFFECTS) as EffectId[];
