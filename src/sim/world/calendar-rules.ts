import { decimal, inSeconds, multiplier, wholeNumber } from '../engine/quantities.ts';
import { ticksFor } from '../engine/time.ts';
import { tunables, type NumberSpec } from '../engine/tunables.ts';
import type { Tuning } from '../engine/tuning.ts';
import { MOON_PHASES, PHASES, SEASONS, type MoonPhase, type Phase, type Season } from '../engine/world-state.ts';

export const DAY_TYPES = [
  'default',
  'longday',
  'longdusk',
  'longnight',
  'noday',
  'nodusk',
  'nonight',
  'onlyday',
  'onlydusk',
  'onlynight',
] as const;

export const startTunables = tunables('start', 'Start date', {
  season: {
    label: 'Season',
    default: 'world',
    options: ['world', ...SEASONS],
    ours: true,
    help: 'The season at tick 0. "world" keeps the date of a save, and starts a new island in autumn.',
  },
  day: {
    label: 'Day of that season',
    ...wholeNumber(1, [1, 100]),
    ours: true,
    help: 'Counts when a season is chosen above.',
  },
  phase: {
    label: 'Time of day',
    default: 'world',
    options: ['world', ...PHASES],
    ours: true,
    help: 'The run starts as this phase begins. "world" keeps the time of a save.',
  },
  snow: { label: 'Snow already lying', ...decimal(0, [0, 1]), ours: true, help: 'The least snow level at tick 0.' },
});

function moonDays(label: string, days: number): NumberSpec {
  return { label, ...wholeNumber(days, [1, 10], 'days'), help: 'How long the moon stays in this phase.' };
}

export const clockTunables = tunables('clock', 'Days and moon', {
  segments: {
    label: 'Segments in a day',
    ...wholeNumber(16, [3, 32]),
    help: 'The phases are stretched or squeezed to fill them.',
  },
  segmentLength: {
    label: 'Segment length',
    ...inSeconds(30, [1, 60]),
    help: 'A day lasts this long times its segments.',
  },
  dayType: {
    label: 'Kind of day',
    default: 'default',
    options: DAY_TYPES,
    help: 'The world setting "day", which favours or removes a phase.',
  },
  favouredFactor: {
    label: 'Long phase',
    ...multiplier(1.6, [1, 3]),
    help: 'With a "long" kind of day, the factor on the favoured phase.',
  },
  unfavouredFactor: {
    label: 'Phases beside a long one',
    ...multiplier(0.7, [0.1, 1]),
    help: 'With a "long" kind of day, the factor on the other two.',
  },
  remainingFactor: {
    label: 'Phases beside a missing one',
    ...multiplier(1.5, [0.1, 3]),
    help: 'With a "no" kind of day, the factor on the other two.',
  },
  holdPhase: {
    label: 'Hold the time of day',
    default: 'off',
    options: ['off', ...PHASES],
    ours: true,
    help: 'Days still pass, but all in this phase.',
  },
  holdMoon: {
    label: 'Hold the moon',
    default: 'off',
    options: ['off', ...MOON_PHASES],
    ours: true,
    help: 'Keeps the moon in one phase.',
  },
  newDays: moonDays('New moon', 1),
  quarterDays: moonDays('Quarter moon', 3),
  halfDays: moonDays('Half moon', 3),
  threequarterDays: moonDays('Three-quarter moon', 3),
  fullDays: moonDays('Full moon', 1),
});

function seasonDays(season: string, days: number): NumberSpec {
  const help = 'At 0 the season is skipped.';
  return { label: `${season} length`, ...wholeNumber(days, [0, 100], 'days'), help };
}

function segments(label: string, count: number): NumberSpec {
  const help = 'The share of the day that this phase takes in this season.';
  return { label, ...wholeNumber(count, [0, 16], 'segments'), help };
}

export const seasonTunables = tunables('seasons', 'Seasons', {
  autumnLength: seasonDays('Autumn', 20),
  winterLength: seasonDays('Winter', 15),
  springLength: seasonDays('Spring', 20),
  summerLength: seasonDays('Summer', 15),
  autumnDay: segments('Autumn daylight', 8),
  autumnDusk: segments('Autumn dusk', 6),
  autumnNight: segments('Autumn night', 2),
  winterDay: segments('Winter daylight', 5),
  winterDusk: segments('Winter dusk', 5),
  winterNight: segments('Winter night', 6),
  springDay: segments('Spring daylight', 5),
  springDusk: segments('Spring dusk', 8),
  springNight: segments('Spring night', 3),
  summerDay: segments('Summer daylight', 11),
  summerDusk: segments('Summer dusk', 1),
  summerNight: segments('Summer night', 4),
});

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

/** The next season that has any days. If none has, the season never changes. */
export function seasonAfter(tuning: Tuning, season: Season): Season {
  const following = SEASONS.map((_, i) => SEASONS[(SEASONS.indexOf(season) + i + 1) % SEASONS.length]);
  return following.find((next) => seasonLength(tuning, next) > 0) ?? season;
}

/** The moon's phase on each day of its cycle. */
export function moonCycle(tuning: Tuning): MoonPhase[] {
  const clock = tuning.read(clockTunables);
  const waning = MOON_PHASES.slice(1, -1).reverse();
  return [...MOON_PHASES, ...waning].flatMap((phase) => Array<MoonPhase>(clock[`${phase}Days`]).fill(phase));
}

function phaseFactor(tuning: Tuning, phase: Phase): number {
  const clock = tuning.read(clockTunables);
  const named = clock.dayType.endsWith(phase);
  if (clock.dayType.startsWith('long')) return named ? clock.favouredFactor : clock.unfavouredFactor;
  if (clock.dayType.startsWith('no')) return named ? 0 : clock.remainingFactor;
  // The game's factor is 3, but a phase that stands alone fills the day whatever its factor.
  if (clock.dayType.startsWith('only')) return named ? 1 : 0;
  return 1;
}

/** The segments of day, dusk and night, scaled by the kind of day and fitted to the day's length as the game does. */
export function phaseSegments(tuning: Tuning, season: Season): number[] {
  const seasons = tuning.read(seasonTunables);
  const clock = tuning.read(clockTunables);
  const factors = PHASES.map((phase) => phaseFactor(tuning, phase));
  const counts = [seasons[`${season}Day`], seasons[`${season}Dusk`], seasons[`${season}Night`]].map((count, i) =>
    Math.min(clock.segments, Math.ceil(count * factors[i])),
  );
  const turns = [0, 1, 2].sort((a, b) => factors[a] - factors[b]);
  if (Math.max(...counts) === 0) counts[factors.indexOf(Math.max(...factors))] = 1;
  let excess = counts[0] + counts[1] + counts[2] - clock.segments;
  for (let turn = 0; excess !== 0; turn++) {
    const phase = turns[turn % turns.length];
    const change = excess > 0 ? -Number(counts[phase] > 1) : Number(counts[phase] > 0);
    counts[phase] += change;
    excess += change;
  }
  return counts;
}
