import {
  componentHook,
  gameField,
  type Hook,
  limit,
  prefabLocals,
  recipe,
  secondsOf,
  tuningKey,
  unreachable,
  upvalue,
} from '../../engine/game-figure.ts';
import { decimal, following, inDays, inSeconds, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { type Scale, tunables } from '../../engine/tunables.ts';

/** How far the turning rate would swing past the slowest and the fastest, were it not clamped. */
const OVERSHOOT = 0.003;

const SHADOW_LOCALS: Hook = { ...prefabLocals('circlingbuzzard'), onClients: true };
const CIRCLER = componentHook('circler');
export const FIRST_WAIT_STAYS = 'A new shadow’s first wait keeps the game’s length.';

const RADII_IN_ORDER = limit(
  'The game needs whole radii, and crashes if the smallest is above the largest.',
  ({ minRadius, maxRadius }) => Number.isInteger(minRadius) && Number.isInteger(maxRadius) && minRadius <= maxRadius,
);
const SPEEDS_IN_ORDER = limit(
  'The game can crash unless the slowest is below the fastest.',
  (own) => own.slowest < own.fastest,
);
const FLAPS_IN_ORDER = limit(
  'The game crashes if the fewest flaps are above the most.',
  (own) => own.minFlaps <= own.maxFlaps,
);

export const shadowTunables = tunables(
  'shadows',
  'Buzzard shadows',
  {
    showWhen: {
      label: 'Shadows show',
      default: 'night-or-winter',
      options: ['night-or-winter', 'daylight-outside-winter'],
      help: 'The documents say at night and all winter. The game shows them by day and dusk, and never in winter.',
      inGame: unreachable('prefabs/circlingbuzzard.lua', 'CircleOnIsWinter', 'it is logic, spread over two prefabs', {
        actual: 'daylight-outside-winter',
      }),
    },
    perSpawner: {
      label: 'Shadows per spawner',
      ...wholeNumber(3, [0, 10]),
      help: 'How many circle each buzzard spawner. When flocks come from hail, there is one for each bird at home instead.',
      setUp: true,
    },
    refillTime: {
      label: 'A spawner regains a bird in',
      ...inDays(3, [0.01, 30]),
      help: 'After hail has taken its birds. Hail and winter stop the wait, and it starts again at a nightfall.',
      inGame: tuningKey('BUZZARD_REGEN_PERIOD', { value: secondsOf }),
    },
    spawnPeriod: {
      label: 'A bird goes to the ground every',
      ...inSeconds(45, [1, 600]),
      help: 'By day and at dusk, when flocks come from hail. A bird on the ground casts no shadow.',
      inGame: tuningKey('BUZZARD_SPAWN_PERIOD', {
        warning: 'A spawner checks only every 5 to 10 s, so less acts as that.',
      }),
    },
    spawnVariance: {
      label: 'That wait varies by',
      ...wholeNumber(15, [0, 120], '± s'),
      help: 'The wait between two birds going to the ground.',
      inGame: tuningKey('BUZZARD_SPAWN_VARIANCE'),
    },
    fadeFrames: {
      label: 'Fades in',
      ...wholeNumber(90, [1, 255], 'ticks'),
      help: 'There are 30 ticks in a second.',
      inGame: upvalue(SHADOW_LOCALS, 'MAX_FADE_FRAME', { warning: 'Lunar shadows fade by it too.' }),
    },
    minRadius: {
      label: 'Smallest circle',
      ...wholeNumber(8, [1, 60], 'units'),
      help: 'Each shadow gets a random whole radius between the smallest and the largest.',
      inGame: gameField(CIRCLER, 'minDist', { limits: [RADII_IN_ORDER] }),
    },
    maxRadius: {
      label: 'Largest circle',
      ...wholeNumber(20, [1, 60], 'units'),
      help: 'Each shadow gets a random whole radius between the smallest and the largest.',
      inGame: gameField(CIRCLER, 'maxDist', { limits: [RADII_IN_ORDER] }),
    },
    baseRate: {
      label: 'Speed between bursts',
      ...decimal(0.047, [-OVERSHOOT, 0.5], 'turns/s'),
      ...following('the slowest', ({ slowest }) => slowest - OVERSHOOT),
      help: 'A shadow speeds up and slows down by turns. It is kept between the slowest and the fastest.',
      inGame: unreachable('components/circler.lua', 'OnUpdate', 'the game always works it out from the slowest'),
    },
    surge: {
      label: 'Extra speed in a burst',
      ...decimal(0.026, [0, 0.51], 'turns/s'),
      ...following('slowest to fastest', ({ slowest, fastest }) => Math.max(0, fastest - slowest) + 2 * OVERSHOOT),
      help: 'What is added at the height of a burst.',
      inGame: unreachable(
        'components/circler.lua',
        'OnUpdate',
        'the game always works it out from the slowest and the fastest',
      ),
    },
    slowest: {
      label: 'Slowest',
      ...decimal(0.05, [0, 0.5], 'turns/s'),
      help: 'A shadow never circles more slowly than this.',
      inGame: gameField(CIRCLER, 'minSpeed', { value: (rate) => rate * 100, limits: [SPEEDS_IN_ORDER] }),
    },
    fastest: {
      label: 'Fastest',
      ...decimal(0.07, [0, 0.5], 'turns/s'),
      help: 'A shadow never circles faster than this.',
      inGame: gameField(CIRCLER, 'maxSpeed', { value: (rate) => rate * 100, limits: [SPEEDS_IN_ORDER] }),
    },
    minSurgeRate: {
      label: 'Fewest speed bursts',
      ...decimal(0.02, [0.001, 1], '/s'),
      help: 'Each shadow gets a random rate between the fewest and the most.',
      inGame: recipe('surge-rate', 'components/circler.lua', 'sineMod'),
    },
    maxSurgeRate: {
      label: 'Most speed bursts',
      ...decimal(0.03, [0.001, 1], '/s'),
      help: 'Each shadow gets a random rate between the fewest and the most.',
      inGame: recipe('surge-rate', 'components/circler.lua', 'sineMod'),
    },
    slowScale: {
      label: 'Size at the slowest',
      ...multiplier(1.2, [0.1, 4]),
      help: 'A slow bird flies low, so its shadow is large.',
      inGame: gameField(CIRCLER, 'maxScale', { value: (scale) => scale * 10 }),
    },
    fastScale: {
      label: 'Size at the fastest',
      ...multiplier(0.8, [0.1, 4]),
      help: 'A fast bird flies high, so its shadow is small.',
      inGame: gameField(CIRCLER, 'minScale', { value: (scale) => scale * 10 }),
    },
    minFlapPeriod: {
      label: 'Shortest wait to flap',
      ...inSeconds(3, [0.5, 30]),
      help: 'Each shadow gets a random wait between its chances to flap.',
      inGame: recipe('flap-period', 'prefabs/circlingbuzzard.lua', 'period', { warning: FIRST_WAIT_STAYS }),
    },
    maxFlapPeriod: {
      label: 'Longest wait to flap',
      ...inSeconds(5, [0.5, 30]),
      help: 'Each shadow gets a random wait between its chances to flap.',
      inGame: recipe('flap-period', 'prefabs/circlingbuzzard.lua', 'period', { warning: FIRST_WAIT_STAYS }),
    },
    flapChance: {
      label: 'Chance to flap',
      ...decimal(0.34, [0, 1]),
      help: 'After each wait, for both kinds of shadow.',
      inGame: recipe('flaps', 'prefabs/circlingbuzzard.lua', 'DoFlap'),
    },
    minFlaps: {
      label: 'Fewest flaps',
      ...wholeNumber(3, [1, 20]),
      help: 'Wingbeats in a row.',
      inGame: recipe('flaps', 'prefabs/circlingbuzzard.lua', 'DoFlap', { limits: [FLAPS_IN_ORDER] }),
    },
    maxFlaps: {
      label: 'Most flaps',
      ...wholeNumber(6, [1, 20]),
      help: 'Wingbeats in a row.',
      inGame: recipe('flaps', 'prefabs/circlingbuzzard.lua', 'DoFlap', { limits: [FLAPS_IN_ORDER] }),
    },
    flapTime: { label: 'A wingbeat takes', ...inSeconds(0.45, [0.1, 3]), help: 'The length of the animation.' },
  },
  {
    main: ['showWhen', 'slowScale', 'fastScale', 'flapChance'],
    pairs: [
      ['minRadius', 'maxRadius'],
      ['slowest', 'fastest'],
      ['minSurgeRate', 'maxSurgeRate'],
      ['minFlapPeriod', 'maxFlapPeriod'],
      ['minFlaps', 'maxFlaps'],
    ],
  },
);

export const shadowScales: readonly Scale[] = [
  {
    id: 'shadows.circleSize',
    label: 'Size of the circles',
    help: 'Scales the smallest and the largest circle together.',
    group: 'shadows',
    members: ['shadows.minRadius', 'shadows.maxRadius'],
    min: 0.25,
    max: 3,
    rounds: true,
  },
  {
    id: 'shadows.circleSpeed',
    label: 'Speed of circling',
    help: 'Scales the slowest and the fastest together.',
    group: 'shadows',
    members: ['shadows.slowest', 'shadows.fastest'],
    min: 0.1,
    max: 7,
  },
];
