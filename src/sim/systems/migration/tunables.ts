import { componentHook, recipe, tuningKey, upvalue } from '../../engine/game-figure.ts';
import { decimal, inSeconds, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables, type NumberSpec } from '../../engine/tunables.ts';
import type { MoonPhase } from '../../engine/world-state.ts';
import { clockTunables } from '../../world/calendar-tunables.ts';

function moonFactor(phase: MoonPhase, words: string, factor: number): NumberSpec {
  return {
    label: `Pace at ${words} moon`,
    ...multiplier(factor, [0, 5]),
    inGame: tuningKey(`RIFT_BIRD_MIGRATE_TIME_MOONPHASE_FACTOR.${phase}`),
    help: 'How fast a flock’s stay runs out under this moon. More makes it move on sooner.',
  };
}

const MIGRATION_MANAGER = componentHook('migrationmanager', 'self.OnUpdate');
export const BUZZARD_MANAGER = componentHook('mutatedbuzzardmanager', 'self.OnUpdate');

export const migrationTunables = tunables(
  'migration',
  'Buzzard migration',
  {
    enabled: {
      label: 'Crystal-crested buzzards',
      default: true,
      help: 'The world setting. Off, there are only the flocks that you release.',
      inGame: tuningKey('SPAWN_MUTATED_BUZZARDS_GESTALT', {
        warning:
          'Birds that a save holds stay. A world whose "mutated_buzzard_gestalt" setting is not "default" overrides it.',
      }),
    },
    source: {
      label: 'Flocks come from',
      default: 'start',
      options: ['start', 'hail'],
      help: 'They are there from the start and last for good; or, as in the game, hail makes them while a rift is open, and they die when it closes.',
      setUp: true,
    },
    flocks: {
      label: 'Flocks at the start',
      ...wholeNumber(6, [0, 200]),
      help: 'Flocks in random regions make up this number, beyond any in the save.',
      setUp: true,
    },
    flockSize: {
      label: 'Most buzzards in a flock',
      ...wholeNumber(10, [1, 20]),
      help: 'A flock size. When flocks come from hail it is only a cap, and a smaller one makes more flocks.',
      inGame: recipe('flock-size', 'components/mutatedbuzzardmanager.lua', 'CreateMigrationType', {
        warning: 'Flocks that a save holds keep their size.',
      }),
    },
    timeBase: {
      label: 'Shortest stay in a region',
      ...inSeconds(120, [1, 1200]),
      help: 'How long a flock stays at the least, before the hour and the moon change the pace.',
      inGame: tuningKey('MUTATEDBUZZARD_MIGRATE_TIME_BASE'),
    },
    timeVariance: {
      label: 'Random extra stay',
      ...inSeconds(60, [0, 1200]),
      help: 'Up to this much is added to each stay.',
      inGame: tuningKey('MUTATEDBUZZARD_MIGRATE_TIME_VAR'),
    },
    nonNightFactor: {
      label: 'Pace outside night',
      ...multiplier(1 / 1.5, [0, 5]),
      help: 'How fast a flock’s stay runs out by day and at dusk. More makes it move on sooner.',
      inGame: tuningKey('RIFT_BIRD_MIGRATE_TIME_NON_NIGHT_FACTOR'),
    },
    newFactor: moonFactor('new', 'new', 0.6),
    quarterFactor: moonFactor('quarter', 'quarter', 0.75),
    halfFactor: moonFactor('half', 'half', 1),
    threequarterFactor: moonFactor('threequarter', 'three-quarter', 1.25),
    fullFactor: moonFactor('full', 'full', 1.5),
    pathLength: {
      label: 'Regions planned ahead',
      ...wholeNumber(5, [1, 15]),
      help: 'A flock avoids the regions that it has planned, and as many that it has just left.',
      inGame: recipe('path-length', 'components/mutatedbuzzardmanager.lua', 'CreateMigrationType'),
    },
    updatePeriod: {
      label: 'Time between migration updates',
      ...inSeconds(1 / 3, [0.1, 10]),
      help: 'How often the game moves on the flocks whose stay is over.',
      inGame: upvalue(MIGRATION_MANAGER, 'UPDATE_TIME_SECONDS'),
    },
    attractPeriod: {
      label: 'Players attract flocks every',
      ...inSeconds(0.5, [0.1, 30]),
      help: 'How soon a flock notices a player in its region.',
      inGame: upvalue(BUZZARD_MANAGER, 'UPDATE_TIME_SECONDS', {
        warning: 'Above 3 s it also slows the dying of birds while no rift is open.',
      }),
    },
    followDays: {
      label: 'Follows a player for',
      ...decimal(1, [0, 10], 'days'),
      help: 'A flock does not migrate while it follows a player.',
      inGame: recipe('follow-time', 'components/mutatedbuzzardmanager.lua', 'TrackPopulationOnPlayer', {
        value: (days, _, tuning) => days * 16 * tuning.read(clockTunables).segmentLength,
        movesWithOthers: true,
      }),
    },
    shadowsPerPlayer: {
      label: 'Most shadows per player',
      ...wholeNumber(10, [0, 20]),
      help: 'A following flock casts one for each bird, up to this.',
      inGame: upvalue(BUZZARD_MANAGER, 'MUTATEDBUZZARD_MAX_SHADOWS'),
    },
  },
  { main: ['enabled', 'flockSize', 'timeBase', 'timeVariance', 'followDays', 'shadowsPerPlayer'] },
);
