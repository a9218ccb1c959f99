import { eventNamed, type EventName } from './names.ts';

export const SEASONS = ['autumn', 'winter', 'spring', 'summer'] as const;
export const PHASES = ['day', 'dusk', 'night'] as const;
export const MOON_PHASES = ['new', 'quarter', 'half', 'threequarter', 'full'] as const;
export type Season = (typeof SEASONS)[number];
export type Phase = (typeof PHASES)[number];
export type MoonPhase = (typeof MOON_PHASES)[number];

/** The values that components can watch, under the game's names. */
export interface WorldState {
  /** Days completed. */
  cycles: number;
  phase: Phase;
  isnight: boolean;
  moonphase: MoonPhase;
  season: Season;
  iswinter: boolean;
  remainingdaysinseason: number;
  snowlevel: number;
}

export const FIRST_STATE: Readonly<WorldState> = {
  cycles: 0,
  phase: 'day',
  isnight: false,
  moonphase: 'new',
  season: 'autumn',
  iswinter: false,
  remainingdaysinseason: 0,
  snowlevel: 0,
};

/** The event that the world raises when one of those values changes. */
export function changeOf<Key extends keyof WorldState>(key: Key): EventName<WorldState[Key]> {
  return eventNamed(key);
}
