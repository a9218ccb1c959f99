import { sin } from '../engine/maths.ts';
import { ticksFor } from '../engine/time.ts';
import type { Tuning } from '../engine/tuning.ts';
import { MOON_PHASES, SEASONS, type MoonPhase, type Season } from '../engine/world-state.ts';
import { clockTunables, seasonTunables } from './calendar-tunables.ts';
import type { BySeason } from './dates.ts';

export function ticksPerDay(tuning: Tuning): number {
  const clock = tuning.read(clockTunables);
  return clock.segments * ticksFor(clock.segmentLength);
}

export function seasonLength(tuning: Tuning, season: Season): number {
  return tuning.read(seasonTunables)[`${season}Length`];
}

export function daysPerYear(tuning: Tuning): number {
  return Math.max(
    1,
    SEASONS.reduce((days, season) => days + seasonLength(tuning, season), 0),
  );
}

/** The moon's phase on each day of its cycle. */
export function moonCycle(tuning: Tuning): MoonPhase[] {
  const clock = tuning.read(clockTunables);
  const waning = MOON_PHASES.slice(1, -1).reverse();
  return [...MOON_PHASES, ...waning].flatMap((phase) => Array<MoonPhase>(clock[`${phase}Days`]).fill(phase));
}

/** Where in its season a day lies. */
export interface SeasonDate {
  readonly season: Season;
  readonly total: number;
  readonly remaining: number;
  readonly elapsed: number;
}

/** An endless season counts down to half of this, and stays there. */
const ENDLESS_TOTAL = 20;

function seasonsWithDays(tuning: Tuning): Season[] {
  return SEASONS.filter((season) => seasonLength(tuning, season) > 0);
}

export function isEndless(tuning: Tuning, season: Season): boolean {
  const withDays = seasonsWithDays(tuning);
  return withDays.length === 1 && withDays[0] === season;
}

/** The next season that has any days, or with a step of −1 the previous. Failing that, it is the same one. */
export function neighbourOf(tuning: Tuning, season: Season, step: 1 | -1): Season {
  const others = [1, 2, 3].map((steps) => SEASONS[(SEASONS.indexOf(season) + steps * step + 4) % 4]);
  return others.find((other) => seasonLength(tuning, other) > 0) ?? season;
}

export function progressOf({ total, remaining }: SeasonDate): number {
  return total > 0 ? 1 - remaining / total : 1;
}

/** 0 at both ends of a season, and 1 in its middle. */
export function depthOf(date: SeasonDate): number {
  return sin(Math.PI * progressOf(date));
}

export function startOfSeason(tuning: Tuning, season: Season): SeasonDate {
  const total = isEndless(tuning, season) ? ENDLESS_TOTAL : seasonLength(tuning, season);
  return { season, total, remaining: total, elapsed: 0 };
}

/** A new world mostly starts in the middle of a season that is twice as long. */
export function firstSeason(tuning: Tuning, season: Season): SeasonDate {
  const length = seasonLength(tuning, season);
  const lasting = (total: number, remaining: number): SeasonDate => ({ season, total, remaining, elapsed: 0 });
  if (isEndless(tuning, season)) return lasting(2, 1);
  if (length === 0) return lasting(20, season === 'summer' && seasonsWithDays(tuning).length >= 2 ? 20 : 10);
  if (season === 'summer') return lasting(length, length);
  if (season !== 'winter') return lasting(2 * length, length);
  return length === 15 ? lasting(40, 20) : lasting(length, Math.ceil(length / 2));
}

/** What becomes of a saved season when a world is loaded with other lengths than it was saved with. */
export function withNewLengths(tuning: Tuning, date: SeasonDate, savedLengths: BySeason<number>): SeasonDate {
  const { season } = date;
  const length = seasonLength(tuning, season);
  const changed = SEASONS.filter(
    (each) => (savedLengths[each] ?? seasonLength(tuning, each)) !== seasonLength(tuning, each),
  );
  if (changed.length > 0 && seasonsWithDays(tuning).length === 1)
    return { ...date, ...(length > 0 ? { total: 2, remaining: 1 } : { total: 20, remaining: 10 }) };
  if (!changed.includes(season)) return date;
  const isMild = season === 'autumn' || season === 'spring';
  const total = (isMild ? 2 * length : length) || 20;
  const shareLeft = date.total > 0 ? date.remaining / date.total : 0;
  return { ...date, total, remaining: Math.ceil(total * shareLeft) };
}

export function dayAfter(tuning: Tuning, date: SeasonDate): SeasonDate {
  const { season, remaining } = date;
  const elapsed = date.elapsed + 1;
  if (isEndless(tuning, season) && remaining <= ENDLESS_TOTAL / 2) return { ...date, elapsed };
  if (remaining > 1) return { ...date, remaining: remaining - 1, elapsed };
  return startOfSeason(tuning, neighbourOf(tuning, season, 1));
}
