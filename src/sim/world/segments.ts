import { lerp, sumOf } from '../engine/maths.ts';
import type { Tuning } from '../engine/tuning.ts';
import { PHASES, type Phase, type Season } from '../engine/world-state.ts';
import { World } from '../engine/world.ts';
import { clockTunables, seasonTunables } from './calendar-tunables.ts';
import { depthOf, neighbourOf, progressOf, seasonLength, type SeasonDate } from './seasons.ts';
import type { StartDate } from './start-date.ts';

/** The phases, by index, in the order in which they give up or gain a segment. Unless it is here, it is their own. */
const FITTING_ORDERS: Readonly<Record<string, readonly number[]>> = {
  longday: [2, 1, 0],
  nonight: [2, 1, 0],
  longdusk: [0, 2, 1],
  nodusk: [1, 0, 2],
};
const ONLY_FACTOR = 3;

/** What the kind of day multiplies a phase by. */
export function phaseFactor(tuning: Tuning, phase: Phase): number {
  const { dayType, favouredFactor, unfavouredFactor, remainingFactor } = tuning.read(clockTunables);
  const isNamed = dayType.endsWith(phase);
  if (dayType.startsWith('long')) return isNamed ? favouredFactor : unfavouredFactor;
  if (dayType.startsWith('no')) return isNamed ? 0 : remainingFactor;
  if (dayType.startsWith('only')) return isNamed ? ONLY_FACTOR : 0;
  return 1;
}

/** A season's own day, night and whole. A save's stand until one of that season's is set. */
function ownSegments({ tuning, map }: World, season: Season): number[] {
  const keys = [`${season}Day`, `${season}Dusk`, `${season}Night`] as const;
  const saved = keys.some((key) => tuning.isSet(seasonTunables, key)) ? undefined : map.data.date.ownSegments?.[season];
  const [day, dusk, night] = saved ?? keys.map((key) => tuning.read(seasonTunables)[key]);
  return [day, night, day + dusk + night];
}
/** Towards either end of a season its days grow like its neighbour's. */
function blendedSegments(world: World, date: SeasonDate): number[] {
  const { tuning } = world;
  const { season } = date;
  const isEarly = progressOf(date) < 0.5;
  const standsAlone = isEarly && seasonLength(tuning, season) === 0;
  const neighbour = standsAlone ? season : neighbourOf(tuning, season, isEarly ? -1 : 1);
  const theirs = ownSegments(world, neighbour);
  const weight = 0.5 - 0.5 * depthOf(date);
  // Exact halves occur, and must round up whatever the last bit.
  const [day, night, whole] = ownSegments(world, season).map((own, i) =>
    Math.round(lerp(own, theirs[i], weight) + 1e-6),
  );
  return [day, Math.max(0, whole - day - night), night];
}

/** The segments of day, dusk and night, scaled by the kind of day and fitted to the day's length as the game does. */
export function phaseSegments(world: World, date: SeasonDate): number[] {
  const { tuning } = world;
  const { segments, dayType } = tuning.read(clockTunables);
  const factors = PHASES.map((phase) => phaseFactor(tuning, phase));
  const counts = blendedSegments(world, date).map((count, i) => Math.min(segments, Math.ceil(count * factors[i])));
  if (Math.max(...counts) === 0) counts[factors.indexOf(Math.max(...factors))] = 1;

  const order = FITTING_ORDERS[dayType] ?? [0, 1, 2];
  for (let turn = 0; sumOf(counts) !== segments; turn++) {
    const phase = order[turn % order.length];
    if (sumOf(counts) < segments && counts[phase] > 0) counts[phase]++;
    else if (sumOf(counts) > segments && counts[phase] > 1) counts[phase]--;
  }
  return counts;
}

export const SECONDS_PER_SEGMENT = 30;

interface TimeOfDay {
  readonly phase: Phase;
  /** In seconds, or null at the start of the phase. */
  readonly remainingTime: number | null;
}

/** A save keeps its seconds since dawn, which may fall in another phase of today's segments than of those it holds. */
export function timeOfDayIn(today: readonly number[], date: StartDate): TimeOfDay {
  const { phase, remainingTime, segments } = date;
  if (remainingTime === null || !segments || sumOf(segments) !== sumOf(today) || String(segments) === String(today))
    return date;
  const endOf = (counts: readonly number[], each: Phase): number =>
    SECONDS_PER_SEGMENT * sumOf(counts.slice(0, PHASES.indexOf(each) + 1));
  const sinceDawn = Math.max(0, endOf(segments, phase) - remainingTime);
  const present = PHASES.find((each) => endOf(today, each) > sinceDawn) ?? 'night';
  return { phase: present, remainingTime: endOf(today, present) - sinceDawn };
}
