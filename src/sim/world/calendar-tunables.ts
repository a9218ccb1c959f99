import { OUTLIVES_THE_MOD, recipe, settingWins, unreachable, type GameFigure } from '../engine/game-figure.ts';
import { decimal, inSeconds, multiplier, wholeNumber } from '../engine/quantities.ts';
import { tunables, type NumberSpec } from '../engine/tunables.ts';
import { MOON_PHASES, PHASES, SEASONS } from '../engine/world-state.ts';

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
    help: 'The season at tick 0. "world" keeps the date of a save, and starts a new island in autumn.',
    setUp: true,
  },
  newWorld: {
    label: 'It is a new world’s first season',
    default: false,
    help: 'As with the world setting: day 1, half-way through a season of its own length, and with snow in winter.',
    setUp: true,
  },
  day: {
    label: 'Day of that season',
    ...wholeNumber(1, [1, 100]),
    help: 'Counts when a season is chosen above.',
    setUp: true,
  },
  phase: {
    label: 'Time of day',
    default: 'world',
    options: ['world', ...PHASES],
    help: 'The run starts as this phase begins. "world" keeps the time of a save.',
    setUp: true,
  },
  snow: { label: 'Snow already lying', ...decimal(0, [0, 1]), help: 'The least snow level at tick 0.', setUp: true },
});

function moonDays(label: string, days: number): NumberSpec {
  return {
    label,
    ...wholeNumber(days, [1, 10], 'days'),
    help: 'How long the moon stays in this phase.',
    inGame: unreachable('components/clock.lua', 'MOON_PHASE_CYCLES', OUTLIVES_THE_MOD),
  };
}

function kindOfDay(note = ''): GameFigure {
  return recipe('kind-of-day', 'worldsettings_overrides.lua', 'ms_setseasonsegmodifier', {
    warning: note + settingWins('day'),
  });
}

export const clockTunables = tunables(
  'clock',
  'Days and moon',
  {
    segments: {
      label: 'Segments in a day',
      ...wholeNumber(16, [3, 32]),
      help: 'The phases are stretched or squeezed to fill them.',
      inGame: unreachable(
        'components/clock.lua',
        'NUM_SEGS',
        'the seasons hold a bare 16 too, and the clock insists that the two agree',
      ),
    },
    segmentLength: {
      label: 'Segment length',
      ...inSeconds(30, [1, 60]),
      help: 'A day lasts this long times its segments.',
      inGame: recipe('clock-pace', 'components/clock.lua', 'OnUpdate, LongUpdate', {
        warning: 'Hunger, spoilage and other timers keep their seconds.',
      }),
    },
    dayType: {
      label: 'Kind of day',
      default: 'default',
      options: DAY_TYPES,
      help: 'The world setting "day", which favours or removes a phase.',
      inGame: kindOfDay(),
    },
    favouredFactor: {
      label: 'Long phase',
      ...multiplier(1.6, [1, 3]),
      help: 'With a "long" kind of day, the factor on the favoured phase.',
      inGame: kindOfDay('It counts only with a "long" kind of day. '),
    },
    unfavouredFactor: {
      label: 'Phases beside a long one',
      ...multiplier(0.7, [0.1, 1]),
      help: 'With a "long" kind of day, the factor on the other two.',
      inGame: kindOfDay('It counts only with a "long" kind of day. '),
    },
    remainingFactor: {
      label: 'Phases beside a missing one',
      ...multiplier(1.5, [0.1, 3]),
      help: 'With a "no" kind of day, the factor on the other two.',
      inGame: kindOfDay('It counts only with a "no" kind of day. '),
    },
    holdPhase: {
      label: 'Hold the time of day',
      default: 'off',
      options: ['off', ...PHASES],
      help: 'Days still pass, but all in this phase.',
      setUp: true,
    },
    holdMoon: {
      label: 'Hold the moon',
      default: 'off',
      options: ['off', ...MOON_PHASES],
      help: 'Keeps the moon in one phase.',
      setUp: true,
    },
    newDays: moonDays('New moon', 1),
    quarterDays: moonDays('Quarter moon', 3),
    halfDays: moonDays('Half moon', 3),
    threequarterDays: moonDays('Three-quarter moon', 3),
    fullDays: moonDays('Full moon', 1),
  },
  { main: ['segmentLength', 'dayType', 'holdPhase', 'holdMoon'] },
);

function seasonDays(season: string, days: number): NumberSpec {
  const name = season.toLowerCase();
  const doubling = `A save that is in ${name} gets one of twice the new length, with the same share left: at a length of 15, one with 15 of 20 days left has 23. Removing the mod doubles it again. `;
  const warning = (name === 'autumn' || name === 'spring' ? doubling : '') + settingWins(name);
  const inGame = recipe('season-lengths', 'components/seasons.lua', 'ms_setseasonlength', { warning });
  return {
    label: `${season} length`,
    ...wholeNumber(days, [0, 100], 'days'),
    help: 'At 0 the season is skipped.',
    inGame,
  };
}

function segments(label: string, count: number): NumberSpec {
  const help = 'The share of the day that this phase takes in this season.';
  return {
    label,
    ...wholeNumber(count, [0, 16], 'segments'),
    help,
    inGame: unreachable('components/seasons.lua', 'DEFAULT_CLOCK_SEGS', OUTLIVES_THE_MOD),
  };
}

export const seasonTunables = tunables(
  'seasons',
  'Seasons',
  {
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
  },
  { main: ['autumnLength', 'winterLength', 'springLength', 'summerLength'] },
);
