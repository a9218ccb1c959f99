import { lerp, sumOf } from '../engine/maths.ts';
import type { Tuning } from '../engine/tuning.ts';
import { PHASES, type Phase, type Season } from '../engine/world-state.ts';
import { clockTunables, seasonTunables } from './calendar-tunables.ts';
import { depthOf, neighbourOf, progressOf, seasonLength, type SeasonDate } from './seasons.ts';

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

/** A season's own day, night and whole. */
function ownSegments(tuning: Tuning, season: Season): number[] {
  const seasons = tuning.read(seasonTunables);
  const day = seasons[`${season}Day`];
  const night = seasons[`${season}Night`];
  return [day, night, day + seasons[`${season}Dusk`] + night];
}

/** Towards either end of a season its days grow like its neighbour's. */
function blendedSegments(tuning: Tuning, date: SeasonDate): number[] {
  const { season } = date;
  const isEarly = progressOf(date) < 0.5;
  const standsAlone = isEarly && seasonLength(tuning, season) === 0;
  const neighbour = standsAlone ? season : neighbourOf(tuning, season, isEarly ? -1 : 1);
  const theirs = ownSegments(tuning, neighbour);
  const weight = 0.5 - 0.5 * depthOf(date);
  // Exact halves occur, and must round up whatever the last bit.
  const [day, night, whole] = ownSegments(tuning, season).map((own, i) =>
    Math.round(lerp(own, theirs[i], weight) + 1e-6),
  );
  return [day, Math.max(0, whole - day - night), night];
}

/** The segments of day, dusk and night, scaled by the kind of day and fitted to the day's length as the game does. */
export function phaseSegments(tuning: Tuning, date: SeasonDate): number[] {
  const { segments, dayType } = tuning.read(clockTunables);
  const factors = PHASES.map((phase) => phaseFactor(tuning, phase));
  const counts = blendedSegments(tuning, date).map((count, i) => Math.min(segments, Math.ceil(count * factors[i])));
  if (Math.max(...counts) === 0) counts[factors.indexOf(Math.max(...factors))] = 1;

  const order = FITTING_ORDERS[dayType] ?? [0, 1, 2];
  for (let turn = 0; sumOf(counts) !== segments; turn++) {
    const phase = order[turn % order.length];
    if (sumOf(counts) < segments && counts[phase] > 0) counts[phase]++;
    else if (sumOf(counts) > segments && counts[phase] > 1) counts[phase]--;
  }
  return counts;
}
