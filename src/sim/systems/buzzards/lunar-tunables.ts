import { componentHook, gameField, limit, recipe, unreachable, upvalue } from '../../engine/game-figure.ts';
import { square } from '../../engine/maths.ts';
import { decimal, inSeconds, inUnits } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';
import { FIRST_WAIT_STAYS } from './tunables.ts';

const BUZZARD_CIRCLER = componentHook('mutatedbuzzardcircler', 'self.OnUpdate');
const SPEEDS_IN_ORDER = limit(
  'The game can crash unless the slowest is below the fastest.',
  (own) => own.minSpeed < own.maxSpeed,
);
const ROOM_TO_SPEED_UP = limit(
  'The game needs more than 10, where the extra speed starts.',
  (own) => own.catchUpDistance > 10,
);

export const lunarShadowTunables = tunables(
  'lunarShadows',
  'Lunar shadows',
  {
    minRadius: {
      label: 'Nearest start',
      ...inUnits(8, [1, 60]),
      help: 'It only places a new shadow. Its speed then decides how wide it circles.',
      inGame: unreachable('components/mutatedbuzzardcircler.lua', 'min_dist', 'it only places a new shadow'),
    },
    maxRadius: {
      label: 'Furthest start',
      ...inUnits(12, [1, 60]),
      help: 'It only places a new shadow. Its speed then decides how wide it circles.',
      inGame: unreachable('components/mutatedbuzzardcircler.lua', 'max_dist', 'it only places a new shadow'),
    },
    minSpeed: {
      label: 'Slowest',
      ...decimal(5, [0, 30], 'units/s'),
      help: 'Its speed swings between the two. A faster shadow circles wider.',
      inGame: gameField(BUZZARD_CIRCLER, 'min_speed', { limits: [SPEEDS_IN_ORDER] }),
    },
    maxSpeed: {
      label: 'Fastest',
      ...decimal(7, [0, 30], 'units/s'),
      help: 'Its speed swings between the two. A faster shadow circles wider.',
      inGame: gameField(BUZZARD_CIRCLER, 'max_speed', { limits: [SPEEDS_IN_ORDER] }),
    },
    catchUpSpeed: {
      label: 'Extra speed when left behind',
      ...decimal(10, [0, 40], 'units/s'),
      help: 'The most that is added.',
      inGame: unreachable('components/mutatedbuzzardcircler.lua', 'OnUpdate'),
    },
    catchUpDistance: {
      label: 'Full catch-up speed at',
      ...inUnits(Math.sqrt(1000), [1, 100]),
      help: 'The extra speed starts at 10 from the player, and is full here.',
      inGame: upvalue(BUZZARD_CIRCLER, 'MAX_DIST_SQ', {
        value: (distance) => square(distance) - 100,
        limits: [ROOM_TO_SPEED_UP],
      }),
    },
    followRate: {
      label: 'How closely it follows',
      ...decimal(0.5, [0, 10], '/s'),
      help: 'The share of its distance from the player that it makes up each second.',
      inGame: recipe('follow-rate', BUZZARD_CIRCLER.script, 'OnUpdate'),
    },
    minFlapPeriod: {
      label: 'Shortest wait to flap',
      ...inSeconds(2, [0.5, 30]),
      help: 'Each shadow gets a random wait between its chances to flap.',
      inGame: recipe('lunar-flap-period', 'prefabs/circlingbuzzard.lua', 'period', { warning: FIRST_WAIT_STAYS }),
    },
    maxFlapPeriod: {
      label: 'Longest wait to flap',
      ...inSeconds(3.5, [0.5, 30]),
      help: 'Each shadow gets a random wait between its chances to flap.',
      inGame: recipe('lunar-flap-period', 'prefabs/circlingbuzzard.lua', 'period', { warning: FIRST_WAIT_STAYS }),
    },
  },
  {
    main: ['minSpeed', 'maxSpeed', 'followRate'],
    pairs: [
      ['minRadius', 'maxRadius'],
      ['minSpeed', 'maxSpeed'],
      ['minFlapPeriod', 'maxFlapPeriod'],
    ],
  },
);
