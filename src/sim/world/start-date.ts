import { sumOf } from '../engine/maths.ts';
import type { Tuning } from '../engine/tuning.ts';
import { SEASONS, type Season } from '../engine/world-state.ts';
import { startTunables } from './calendar-tunables.ts';
import { FIRST_MORNING, type WorldDate } from './dates.ts';
import {
  dayAfter,
  firstSeason,
  neighbourOf,
  type SeasonDate,
  seasonLength,
  startOfSeason,
  withNewLengths,
} from './seasons.ts';

/** A date with nothing left to work out. */
export interface StartDate extends Pick<
  WorldDate,
  'cycles' | 'phase' | 'remainingTime' | 'moonDay' | 'snow' | 'segments'
> {
  readonly inSeason: SeasonDate;
}

function newWorldIn(tuning: Tuning, season: Season): StartDate {
  return { ...FIRST_MORNING, inSeason: firstSeason(tuning, season), snow: season === 'winter' ? 1 : 0 };
}

/** The first morning of a season in the year of a world that began in autumn. A season with no days is passed over. */
function startInFirstYear(tuning: Tuning, chosen: Season): StartDate {
  const season = seasonLength(tuning, chosen) > 0 ? chosen : neighbourOf(tuning, chosen, 1);
  const earlier = SEASONS.slice(0, SEASONS.indexOf(season));
  const cycles = sumOf(earlier.map((each) => seasonLength(tuning, each)));
  const inSeason = season === 'autumn' ? firstSeason(tuning, season) : startOfSeason(tuning, season);
  return { ...FIRST_MORNING, cycles, moonDay: cycles + 1, inSeason };
}

function chosenDate(tuning: Tuning, season: Season): StartDate {
  const { newWorld, day } = tuning.read(startTunables);
  const first = newWorld ? newWorldIn(tuning, season) : startInFirstYear(tuning, season);
  let { inSeason } = first;
  const isLastDay = (): boolean => dayAfter(tuning, inSeason).elapsed === 0;
  while (inSeason.elapsed < day - 1 && !isLastDay()) inSeason = dayAfter(tuning, inSeason);
  return { ...first, inSeason, cycles: first.cycles + inSeason.elapsed, moonDay: first.moonDay + inSeason.elapsed };
}

function ownDate(tuning: Tuning, own: WorldDate): StartDate {
  const { season, cycles } = own;
  if (own.isUnplayed || (own.remainingDays === null && cycles === 0)) return newWorldIn(tuning, season);
  const length = own.lengths?.[season] ?? seasonLength(tuning, season);
  const remaining = own.remainingDays ?? length;
  const elapsed = own.elapsedDays ?? Math.max(0, length - remaining);
  const likelyTotal = elapsed === cycles ? firstSeason(tuning, season).total : length;
  const isResized = length !== seasonLength(tuning, season);
  const total = own.totalDays ?? Math.max(remaining, isResized ? length : likelyTotal);
  return { ...own, inSeason: withNewLengths(tuning, { season, total, remaining, elapsed }, own.lengths ?? {}) };
}

/** The world's own date, as the `start` tunables override it. */
export function startDate(tuning: Tuning, own: WorldDate): StartDate {
  const { season, phase, snow } = tuning.read(startTunables);
  const date = season === 'world' ? ownDate(tuning, own) : chosenDate(tuning, season);
  return { ...date, ...(phase !== 'world' && { phase, remainingTime: null }), snow: Math.max(date.snow, snow) };
}
