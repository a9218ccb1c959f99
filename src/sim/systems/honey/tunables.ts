import {
  type GameFigure,
  limit,
  prefabLocals,
  tuningKey,
  unreachable,
  upvalue,
  worldSetting,
} from '../../engine/game-figure.ts';
import { decimal, following, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { type NumberSpec, type Scale, tunables } from '../../engine/tunables.ts';
import { FIGHT_SPECS } from './fight-tunables.ts';

export const honeyTunables = tunables('honey', 'Honey', {
  speedPenalty: {
    label: 'Speed in honey',
    ...multiplier(0.4, [0, 1]),
    help: 'The share of their speed that walkers keep. Less slows them more.',
    inGame: tuningKey('BEEQUEEN_HONEYTRAIL_SPEED_PENALTY', { warning: 'Honey slingshot rounds slow by it too.' }),
  },
  spreadTime: {
    label: 'Spreads in',
    ...inSeconds(0.3, [0.03, 5]),
    help: 'How long a drip takes to reach its full size.',
  },
  dryTime: {
    label: 'Dries in',
    ...inSeconds(0.6, [0.03, 5]),
    help: 'How long a drip takes to vanish. It no longer slows anyone meanwhile.',
  },
});

const QUEEN_LOCALS = prefabLocals('beequeen');
const A_SHAPE_IS_LEFT = limit(
  'The game crashes unless there are more shapes than she avoids.',
  (own) => own.shapes > own.shapeMemory,
);

/** In the order of the game's HONEY_LEVELS. */
const PACES = ['still', 'moving', 'dashing'] as const;
type Pace = (typeof PACES)[number];

const ofLevel = (pace: Pace, key: string): GameFigure =>
  upvalue(QUEEN_LOCALS, `HONEY_LEVELS[${PACES.indexOf(pace) + 1}].${key}`);

const beats = (pace: Pace, count: number): NumberSpec => ({
  label: `Beats per drip, ${pace}`,
  ...wholeNumber(count, [1, 30]),
  help: 'Fewer beats lay a denser honey trail.',
  inGame: ofLevel(pace, 'threshold'),
});
const size = (end: 'Smallest' | 'Largest', pace: Pace, scale: number): NumberSpec => ({
  label: `${end} drip, ${pace}`,
  ...inUnits(scale, [0.1, 4]),
  help: 'The honey trail’s width: each drip gets a random size between the smallest and the largest radius.',
  inGame: ofLevel(pace, end === 'Smallest' ? 'min_scale' : 'max_scale'),
});
const lasts = (pace: Pace, seconds: number): NumberSpec => ({
  label: `Drips last, ${pace}`,
  ...inSeconds(seconds, [0, 20]),
  help: 'The honey trail’s lifetime: from fully spread until a drip starts to dry.',
  inGame: ofLevel(pace, 'duration'),
});

/** The game’s BEEQUEEN_DODGE_SPEED, whatever her usual speed. */
const DASH_SPEED = 6;

export const queenTunables = tunables(
  'queen',
  'Bee queen',
  {
    behaviour: {
      label: 'The queen',
      default: 'roams',
      options: ['roams', 'fights'],
      help: 'She roams around her hive for good; or, as in the game, she comes out to fight a player who hammers it open.',
      setUp: true,
    },
    enabled: {
      label: 'Hives hold a queen',
      default: true,
      help: 'Off is the world setting "beequeen" at "never".',
      inGame: worldSetting('beequeen'),
    },
    atHives: {
      label: 'A queen at each hive',
      default: true,
      help: 'From the start. Off, there are only those that you place, or that a player hammers out.',
      setUp: true,
    },
    speed: {
      label: 'Flying speed',
      ...decimal(4, [0.5, 20], 'units/s'),
      help: 'Her usual speed.',
      inGame: tuningKey('BEEQUEEN_SPEED', {
        warning: 'She lays her biggest drips only while she flies faster than this.',
      }),
    },
    dashFactor: {
      label: 'Dash speed',
      ...multiplier(1.5, [0.3, 12]),
      ...following('6 ÷ flying speed', ({ speed }) => DASH_SPEED / speed),
      help: 'A dash lays the biggest drips, if it is faster than she usually flies.',
      inGame: tuningKey('BEEQUEEN_DODGE_SPEED', { value: (factor, { speed }) => factor * speed }),
    },
    dashChance: {
      label: 'Chance to dash',
      ...decimal(0.3, [0, 1]),
      help: 'While she roams: how likely each flight is to be a dash.',
    },
    roamRadius: {
      label: 'Roaming radius',
      ...inUnits(10, [1, 100]),
      help: 'While she roams: how far she flies from her hive.',
      setUp: true,
    },
    pause: {
      label: 'Hovers for up to',
      ...inSeconds(1.5, [0, 30]),
      help: 'While she roams: the rest between two flights.',
    },
    beat: {
      label: 'Time per beat',
      ...inSeconds(0.2, [0.1, 3]),
      help: 'She drips honey once in so many beats.',
      inGame: upvalue(QUEEN_LOCALS, 'HONEY_PERIOD'),
    },
    shapes: {
      label: 'Drip shapes',
      ...wholeNumber(7, [1, 7]),
      help: 'How many different shapes of drip there are.',
      inGame: upvalue(QUEEN_LOCALS, 'MAX_HONEY_VARIATIONS', { limits: [A_SHAPE_IS_LEFT] }),
    },
    shapeMemory: {
      label: 'Shapes not repeated',
      ...wholeNumber(4, [0, 6]),
      help: 'She avoids this many of her latest shapes.',
      inGame: upvalue(QUEEN_LOCALS, 'MAX_RECENT_HONEY', { limits: [A_SHAPE_IS_LEFT] }),
    },
    extraDuration: {
      label: 'Drips last longer by up to',
      ...inSeconds(0.5, [0, 5]),
      help: 'A random extra on each duration.',
      inGame: unreachable('prefabs/beequeen.lua', 'TrySpawnHoney'),
    },
    stillBeats: beats('still', 8),
    stillMinScale: size('Smallest', 'still', 0.5),
    stillMaxScale: size('Largest', 'still', 0.8),
    stillDuration: lasts('still', 1.2),
    movingBeats: beats('moving', 2),
    movingMinScale: size('Smallest', 'moving', 0.5),
    movingMaxScale: size('Largest', 'moving', 1.1),
    movingDuration: lasts('moving', 2),
    fastBeats: beats('dashing', 1),
    fastMinScale: size('Smallest', 'dashing', 1),
    fastMaxScale: size('Largest', 'dashing', 1.3),
    fastDuration: lasts('dashing', 4),
    ...FIGHT_SPECS,
  },
  {
    main: ['behaviour', 'phase', 'speed', 'dashFactor', 'attackPeriod', 'dodgeDelay', 'beat'],
    pairs: [
      ['stillMinScale', 'stillMaxScale'],
      ['movingMinScale', 'movingMaxScale'],
      ['fastMinScale', 'fastMaxScale'],
      ['attackMinScale', 'attackMaxScale'],
    ],
  },
);

const PACE_KEYS = ['still', 'moving', 'fast', 'attack'];

export const honeyScales: readonly Scale[] = [
  {
    id: 'honey.trailLife',
    label: 'Trail lasts',
    help: 'How long the honey trail is. Scales the lifetime of every drip.',
    group: 'honey',
    members: PACE_KEYS.map((pace) => `queen.${pace}Duration`),
    followers: ['queen.attackDuration'],
    min: 0.1,
    max: 5,
  },
  {
    id: 'honey.trailWidth',
    label: 'Trail width',
    help: 'How wide the honey trail is. Scales the size of every drip.',
    group: 'honey',
    members: PACE_KEYS.flatMap((pace) => [`queen.${pace}MinScale`, `queen.${pace}MaxScale`]),
    followers: ['queen.attackMinScale', 'queen.attackMaxScale'],
    min: 0.2,
    max: 3,
  },
];
