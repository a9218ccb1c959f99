import { limit, tuningKey, unreachable, upvalue } from '../../engine/game-figure.ts';
import { square } from '../../engine/maths.ts';
import { decimal, following, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';
import { PENGUIN_SPAWNER, penguinTunables, SETTING_WINS } from './penguin-tunables.ts';

/** The game seeks a rookery at a radius that drops by a step each time, while it exceeds the least. */
export const SEARCH_STEP = 10;
export const LEAST_SEARCH_RADIUS = 30;

/** A bare number in the game, so a mod folds any change of it into the capacity. */
const GAME_ROOM_NEEDED = 0.8;
const SEARCH_HAPPENS = limit('At 30 or less the game never founds a colony.', ({ firstRadius }) => firstRadius > 30);

export const rookeryTunables = tunables(
  'rookery',
  'Penguin landings and rookeries',
  {
    waterTries: {
      label: 'Tries to find water',
      ...wholeNumber(7, [1, 32]),
      help: 'Points tested around the player.',
      inGame: unreachable('components/penguinspawner.lua', 'FindSpawnLocationForPlayer'),
    },
    waterRadius: {
      label: 'Water search radius',
      ...inUnits(6, [1, 40]),
      help: 'A flock lands only if there is water this far from the player.',
      inGame: upvalue(PENGUIN_SPAWNER, 'LAND_CHECK_RADIUS'),
    },
    shoreTries: {
      label: 'Tries to find the shore',
      ...wholeNumber(8, [1, 32]),
      help: 'Points tested around each point of water.',
      inGame: unreachable('components/penguinspawner.lua', 'FindLandNextToWater'),
    },
    shoreRadius: {
      label: 'Shore search radius',
      ...inUnits(2, [0.5, 20]),
      help: 'It needs land this far from that water.',
      inGame: upvalue(PENGUIN_SPAWNER, 'WATER_CHECK_RADIUS'),
    },
    capacity: {
      label: 'Colony capacity',
      ...wholeNumber(12, [0, 60], 'birds'),
      help: 'An existing colony serves only if it has room within this.',
      inGame: upvalue(PENGUIN_SPAWNER, '_maxColonySize', {
        value: (_, own, tuning) =>
          own.capacity + (GAME_ROOM_NEEDED - own.roomNeeded) * tuning.read(penguinTunables).flockSize,
        movesWithOthers: true,
      }),
    },
    roomNeeded: {
      label: 'Free room needed to join',
      ...decimal(0.8, [0, 2], 'flocks'),
      help: 'How much of a flock must fit into an existing colony.',
      inGame: {
        script: PENGUIN_SPAWNER.script,
        name: 'the 0.8 beside _maxColonySize',
        way: { kind: 'folded', into: 'rookery.capacity' },
      },
    },
    reuseDistance: {
      label: 'Join a colony within',
      ...inUnits(Math.sqrt(2560), [0, 200]),
      help: 'From the landing.',
      inGame: upvalue(PENGUIN_SPAWNER, 'SEARCH_RADIUS2', { value: (distance) => square(distance) - 60 }),
    },
    siteTries: {
      label: 'Tries to find a rookery',
      ...wholeNumber(32, [1, 64]),
      help: 'Points tested around the landing, at each radius.',
      inGame: unreachable('components/penguinspawner.lua', 'EstablishColony'),
    },
    firstRadius: {
      label: 'First search radius',
      ...inUnits(50, [5, 150]),
      help: 'How far from the landing a rookery is sought first. At 30 or less the game never looks.',
      inGame: upvalue(PENGUIN_SPAWNER, 'SEARCH_RADIUS', { limits: [SEARCH_HAPPENS] }),
    },
    secondRadius: {
      label: 'Second search radius',
      ...inUnits(40, [5, 150]),
      ...following('the first, less 10', ({ firstRadius }) => Math.max(5, firstRadius - SEARCH_STEP)),
      help: 'Tried if the first fails. Further tries come 10 nearer each, while above 30.',
      inGame: unreachable(
        'components/penguinspawner.lua',
        'EstablishColony',
        'the game has no such figure, and always steps in by 10',
      ),
    },
    clearanceTries: {
      label: 'Points checked around a site',
      ...wholeNumber(16, [1, 32]),
      help: 'All of them must be land.',
      inGame: unreachable('components/penguinspawner.lua', 'EstablishColony'),
    },
    clearance: {
      label: 'Land needed around a site',
      ...inUnits(6, [0, 40]),
      help: 'The radius of that check.',
      inGame: unreachable('components/penguinspawner.lua', 'EstablishColony'),
    },
    boulders: {
      label: 'Most boulders',
      ...wholeNumber(7, [0, 30]),
      help: 'Ice boulders around a new rookery.',
      inGame: tuningKey('PENGUINS_DEFAULT_NUM_BOULDERS', { warning: SETTING_WINS }),
    },
    fewestBoulders: {
      label: 'Fewest boulders',
      ...multiplier(0.5, [0, 1]),
      help: 'As a share of the most, rounded down.',
      inGame: unreachable('components/penguinspawner.lua', 'EstablishColony'),
    },
    boulderNear: {
      label: 'Nearest boulder',
      ...inUnits(5, [0, 40]),
      help: 'The nearest that one stands to the rookery.',
      inGame: unreachable('components/penguinspawner.lua', 'EstablishColony'),
    },
    boulderFar: {
      label: 'Furthest boulder',
      ...inUnits(15, [0, 40]),
      help: 'The furthest that one stands from the rookery.',
      inGame: unreachable('components/penguinspawner.lua', 'EstablishColony'),
    },
    boulderTime: {
      label: 'Boulders grow and melt in',
      ...inSeconds(4, [0, 60]),
      help: 'How long a boulder takes to appear, and to go.',
    },
  },
  { main: ['capacity', 'reuseDistance', 'firstRadius', 'boulders'], pairs: [['boulderNear', 'boulderFar']] },
);
