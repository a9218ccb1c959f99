import type { Phase, Season } from '../engine/world-state.ts';

export type BySeason<Value> = Readonly<Partial<Record<Season, Value>>>;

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
  /** The seasons' lengths as they were saved. A world stored before format 3 lacks these. */
  readonly lengths?: BySeason<number>;
  /** The seasons whose lengths were drawn. */
  readonly drawnLengths?: readonly Season[];
  /** Each season's own day, dusk and night. */
  readonly ownSegments?: BySeason<readonly number[]>;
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
