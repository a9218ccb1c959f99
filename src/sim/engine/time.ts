export const TICKS_PER_SECOND = 30;
/** The length of a tick, in seconds. */
export const DT = 1 / TICKS_PER_SECOND;

/** How many ticks later the game fires a timer. */
export function ticksFor(seconds: number): number {
  return Math.max(1, Math.ceil(TICKS_PER_SECOND * seconds - 0.0001));
}

/** A day in the game's own figures, which stays 480 s whatever the clock is tuned to. */
export const SECONDS_PER_DAY = 480;
