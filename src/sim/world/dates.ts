export const SEASONS = ['autumn', 'winter', 'spring', 'summer'] as const;
export const PHASES = ['day', 'dusk', 'night'] as const;
export const MOON_PHASES = ['new', 'quarter', 'half', 'threequarter', 'full'] as const;

export type Season = (typeof SEASONS)[number];
export type Phase = (typeof PHASES)[number];
export type MoonPhase = (typeof MOON_PHASES)[number];

export interface WorldDate {
  /** Days completed. */
  readonly cycles: number;
  readonly season: Season;
  /** Null on a season's first day, whatever its length. */
  readonly remainingDays: number | null;
  readonly phase: Phase;
  /** Seconds left in the phase, or null at its start. */
  readonly remainingTime: number | null;
  /** The day of the moon's cycle, from 1. */
  readonly moonDay: number;
  readonly snow: number;
}

export const FIRST_MORNING: WorldDate = Object.freeze({
  cycles: 0,
  season: 'autumn',
  remainingDays: null,
  phase: 'day',
  remainingTime: null,
  moonDay: 1,
  snow: 0,
});
