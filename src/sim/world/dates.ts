import type { Phase, Season } from '../engine/world-state.ts';

export interface WorldDate {
  /** Days completed. */
  readonly cycles: number;
  readonly season: Season;
  /** Null in a new world. */
  readonly remainingDays: number | null;
  readonly phase: Phase;
  /** Seconds left in the phase, or null at its start. */
  readonly remainingTime: number | null;
  /** The day of the moon's cycle, from 1. */
  readonly moonDay: number;
  readonly snow: number;
  /** What a played save also knows. A world stored in format 1 lacks these. */
  readonly totalDays?: number;
  readonly elapsedDays?: number;
  /** Today's day, dusk and night. */
  readonly segments?: readonly number[];
  /** Whether a save was generated but never played, and so starts as a new world. */
  readonly isUnplayed?: boolean;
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
