import type { Phase, Season } from '../engine/world-state.ts';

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
