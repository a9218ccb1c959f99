import { tunables, type NumberSpec } from '../../engine/tunables.ts';
import type { MoonPhase } from '../../engine/world-state.ts';

function moonFactor(phase: MoonPhase, words: string, factor: number): NumberSpec {
  return {
    label: `Pace at ${words} moon`,
    default: factor,
    min: 0,
    max: 5,
    unit: '×',
    gameKey: `RIFT_BIRD_MIGRATE_TIME_MOONPHASE_FACTOR.${phase}`,
    help: 'How fast a flock’s timer runs under this moon.',
  };
}

export const migrationTunables = tunables('migration', 'Buzzard migration', {
  enabled: {
    label: 'Crystal-crested buzzards',
    default: true,
    help: 'The world setting. Off, there are only the flocks that you release.',
  },
  flocks: {
    label: 'Flocks at the start',
    default: 6,
    min: 0,
    max: 200,
    whole: true,
    ours: true,
    help: 'Flocks in random regions make up this number, beyond any in the save.',
  },
  flockSize: { label: 'Buzzards per flock', default: 10, min: 1, max: 20, whole: true, help: 'The most in one flock.' },
  timeBase: {
    label: 'Least stay',
    default: 120,
    min: 1,
    max: 1200,
    unit: 's',
    gameKey: 'MUTATEDBUZZARD_MIGRATE_TIME_BASE',
    help: 'The timer that a flock starts with in each region.',
  },
  timeVariance: {
    label: 'Extra stay, up to',
    default: 60,
    min: 0,
    max: 1200,
    unit: 's',
    gameKey: 'MUTATEDBUZZARD_MIGRATE_TIME_VAR',
    help: 'A random extra on that timer.',
  },
  nonNightFactor: {
    label: 'Pace outside night',
    default: 1 / 1.5,
    min: 0,
    max: 5,
    unit: '×',
    gameKey: 'RIFT_BIRD_MIGRATE_TIME_NON_NIGHT_FACTOR',
    help: 'How fast the timer runs by day and at dusk.',
  },
  newFactor: moonFactor('new', 'new', 0.6),
  quarterFactor: moonFactor('quarter', 'quarter', 0.75),
  halfFactor: moonFactor('half', 'half', 1),
  threequarterFactor: moonFactor('threequarter', 'three-quarter', 1.25),
  fullFactor: moonFactor('full', 'full', 1.5),
  pathLength: {
    label: 'Regions planned ahead',
    default: 5,
    min: 1,
    max: 15,
    whole: true,
    help: 'A flock remembers as many behind it, and avoids both.',
  },
  updatePeriod: {
    label: 'Flocks are reviewed every',
    default: 1 / 3,
    min: 0.1,
    max: 10,
    unit: 's',
    help: 'For every species.',
  },
  attractPeriod: {
    label: 'Players attract flocks every',
    default: 0.5,
    min: 0.1,
    max: 30,
    unit: 's',
    help: 'How soon a flock notices a player in its region.',
  },
  followDays: {
    label: 'Follows a player for',
    default: 1,
    min: 0,
    max: 10,
    unit: 'days',
    help: 'Its timer is held meanwhile.',
  },
  shadowsPerPlayer: {
    label: 'Most shadows per player',
    default: 10,
    min: 0,
    max: 20,
    whole: true,
    help: 'A following flock casts one for each bird, up to this.',
  },
});
