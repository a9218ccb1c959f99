import { componentHook, limit, recipe, tuningKey, unreachable, upvalue } from '../../engine/game-figure.ts';
import { decimal, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

const MOONSTORM_MANAGER = componentHook('moonstormmanager', 'self.StartMoonstorm');
const SANDSTORMS_TOO = 'It changes sandstorms too.';

// The game tries without end until it has a storm of the fewest rooms.
const ROOMS_IN_ORDER = limit(
  'The server hangs if the fewest rooms are above the most.',
  (own) => own.minRooms <= own.maxRooms,
);
const FEW_ENOUGH_ROOMS = limit('The server can hang if a storm needs more than 12 rooms.', (own) => own.minRooms <= 12);
const SPREADS_FAR_ENOUGH = limit(
  'The server can hang if a storm cannot spread far enough to reach its fewest rooms. Raise "Spreads up to", or lower "Fewest rooms": they may be at most 2 + twice the spread, or 1 with no spread.',
  ({ minRooms, spread }) => minRooms <= (spread === 0 ? 1 : 2 * spread + 2),
);
const SOME_ARE_SPARED = limit(
  'At 0 the game blinds every player without goggles, everywhere.',
  (own) => own.slowingLevel > 0,
);
const FITS_THE_NETWORK = limit('The game can send clients at most 31 rooms.', (own) => own.maxRooms <= 31);
const AGES_IN_ORDER = limit(
  'In the game, storms move late or never unless the first age is below the second.',
  (own) => own.moveAge < own.moveAgeMax,
);

export const stormTunables = tunables(
  'storms',
  'Moonstorms',
  {
    enabled: {
      label: 'A storm from the start',
      default: true,
      help: 'A save’s own storm, or else a new one. Off, there are only those that you paint or grow.',
      setUp: true,
    },
    fullDepth: {
      label: 'Full strength at depth',
      ...inUnits(20, [1, 100]),
      help: 'A storm’s strength rises from 0 at its edge to 1 this far in.',
      inGame: tuningKey('SANDSTORM_FULLY_ENTERED_DEPTH', { warning: SANDSTORMS_TOO }),
    },
    slowingLevel: {
      label: 'Slows from strength',
      ...decimal(0.7, [0, 1]),
      help: 'Players are slowed where the storm is at least this strong. The game rounds its strength to sevenths first.',
      inGame: tuningKey('SANDSTORM_FULL_LEVEL', {
        limits: [SOME_ARE_SPARED],
        warning: `A storm blinds from that strength as well. ${SANDSTORMS_TOO}`,
      }),
    },
    speedFactor: {
      label: 'Speed in a storm',
      ...multiplier(0.4, [0, 1]),
      help: 'The share of their speed that players keep. Less slows them more.',
      inGame: tuningKey('MOONSTORM_SPEED_MOD'),
    },
    sampleDistance: {
      label: 'Distance between storm checks',
      ...inUnits(0.45, [0, 40]),
      help: 'A player notices a storm only after moving this far.',
      inGame: recipe('sample-distance', 'prefabs/player_common.lua', 'components.areaaware:SetUpdateDist', {
        warning: 'It also delays noticing sea ice, lunacy and sandstorms.',
      }),
    },
    minRooms: {
      label: 'Fewest rooms',
      ...wholeNumber(4, [1, 40]),
      help: 'A storm needs at least this many.',
      inGame: upvalue(MOONSTORM_MANAGER, 'MIN_NODES', {
        limits: [FEW_ENOUGH_ROOMS, ROOMS_IN_ORDER, SPREADS_FAR_ENOUGH],
      }),
    },
    maxRooms: {
      label: 'Most rooms',
      ...wholeNumber(10, [1, 40]),
      help: 'A storm spreads until it has this many.',
      inGame: upvalue(MOONSTORM_MANAGER, 'MAX_NODES', { limits: [FITS_THE_NETWORK, ROOMS_IN_ORDER] }),
    },
    spread: {
      label: 'Spreads up to',
      ...wholeNumber(3, [0, 10], 'links'),
      help: 'How many rooms away from the one where it starts.',
      inGame: upvalue(MOONSTORM_MANAGER, '_nummoonstormpropagationsteps', { limits: [SPREADS_FAR_ENOUGH] }),
    },
    moveAge: {
      label: 'May move from age',
      ...decimal(4, [0, 70], 'days'),
      help: 'From this age, the storm has a chance to move at each dawn.',
      inGame: tuningKey('MOONSTORM_MOVE_TIME', { limits: [AGES_IN_ORDER] }),
    },
    moveAgeMax: {
      label: 'Sure to move at age',
      ...decimal(6, [0, 70], 'days'),
      help: 'The chance rises in a straight line up to this age.',
      inGame: tuningKey('MOONSTORM_MOVE_MAX', { limits: [AGES_IN_ORDER] }),
    },
    firstMoveChance: {
      label: 'First chance to move',
      ...decimal(0.1, [0, 1]),
      help: 'At the age from which it may move.',
      inGame: unreachable('components/moonstormmanager.lua', 'on_day_change'),
    },
    moveDistance: {
      label: 'Moves at least',
      ...inUnits(0, [0, 1000]),
      help: 'From its old centre to the room where it starts again. In the game it regrows anywhere.',
    },
    searchTries: {
      label: 'Rooms tried for a storm',
      ...wholeNumber(50, [1, 200]),
      help: 'After so many, the log says that there is no room for one.',
    },
    markerFade: {
      label: 'Markers fade in over',
      ...inSeconds(3, [0, 30]),
      help: 'How long a new storm takes to show.',
    },
  },
  {
    main: ['speedFactor', 'fullDepth', 'minRooms', 'maxRooms', 'moveAge', 'moveAgeMax'],
    pairs: [
      ['minRooms', 'maxRooms'],
      ['moveAge', 'moveAgeMax'],
    ],
  },
);
