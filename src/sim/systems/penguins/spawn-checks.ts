/** How a try can end: stopped by one of the seven checks, in the game's order, or with a flock. */
export const TRY_OUTCOMES = {
  season: 'It is not winter, or winter is nearly over',
  colonies: 'There are too many colonies',
  birds: 'The birds are at their cap',
  nearLanding: 'The player is too near the last landing',
  tooSoon: 'It is too soon after the last flock',
  noLanding: 'The player is not beside water',
  noColony: 'There is no site for a colony',
  flock: 'A flock came',
} as const;

export type TryOutcome = keyof typeof TRY_OUTCOMES;

export function emptyTally(): Record<TryOutcome, number> {
  return Object.fromEntries(Object.keys(TRY_OUTCOMES).map((outcome) => [outcome, 0])) as Record<TryOutcome, number>;
}
