import { limit, recipe, tuningKey, unreachable } from '../../engine/game-figure.ts';
import { decimal, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

const BODY_SIZES = recipe('body-sizes', 'componentutil.lua', 'GetCombatFxSize', {
  warning: 'It also sizes corpses for buzzards and gestalts.',
});
const SOME_ARE_EXEMPT = 'It does not apply to players, nor to creatures with a delay of their own.';
const FORKS_AT_ALL = limit(
  'The game treats 0 as 1. For no forks, set the jumps in a chain to 0.',
  (own) => own.forkTargets >= 1,
);

export const shockTunables = tunables(
  'shock',
  'Electrocution',
  {
    duration: {
      label: 'Shock lasts',
      ...inSeconds(0.8, [0.1, 10]),
      help: 'How long the sparks play and the victim is held.',
      inGame: tuningKey('ELECTROCUTE_DEFAULT_DURATION', {
        warning: 'Players are held by their animation, not by this.',
      }),
    },
    shortDuration: {
      label: 'Counts as short up to',
      ...inSeconds(0.4, [0, 10]),
      help: 'A short shock has an animation and a sound of its own.',
      inGame: tuningKey('ELECTROCUTE_SHORT_DURATION'),
    },
    endingJitter: {
      label: 'Length varies by',
      ...decimal(0.1, [0, 1], '± s'),
      help: 'How far from the duration the sparks may begin to die.',
      inGame: unreachable('prefabs/electrocute_fx.lua', 'SetFxTarget'),
    },
    endingTime: { label: 'Ending lasts', ...inSeconds(0.3, [0.03, 3]), help: 'How long the sparks take to die.' },
    flashExtra: {
      label: 'Flash outlasts by up to',
      ...inSeconds(0.4, [0, 3]),
      help: 'A random extra on the duration of the colour flash. It still ends with the sparks.',
      inGame: recipe('shock-flash', 'prefabs/electrocute_fx.lua', 'SetFxTarget'),
    },
    blinkTicks: {
      label: 'A blink takes',
      ...wholeNumber(4, [2, 30], 'ticks'),
      help: 'The first half is bright, and the second dim.',
      inGame: unreachable('prefabs/electrocute_fx.lua', 'OnUpdate'),
    },
    dimBlink: {
      label: 'Dim half of a blink',
      ...multiplier(0.2, [0, 1]),
      help: 'What is left of the flash then.',
      inGame: unreachable('prefabs/electrocute_fx.lua', 'OnUpdate'),
    },
    blueShare: {
      label: 'Blue in the flash',
      ...multiplier(0.5, [0, 1]),
      help: 'Less blue makes the flash more yellow.',
      inGame: unreachable('prefabs/electrocute_fx.lua', 'OnUpdate'),
    },
    smallRadius: {
      label: 'Small body counts as',
      ...inUnits(0.5, [0, 3]),
      help: 'The radius from which a small creature’s shock jumps on.',
      inGame: BODY_SIZES,
    },
    mediumFrom: {
      label: 'Body is medium from',
      ...inUnits(0.9, [0, 5]),
      help: 'A creature of this radius or more gets the medium sparks.',
      inGame: BODY_SIZES,
    },
    mediumRadius: {
      label: 'Medium body counts as',
      ...inUnits(1, [0, 5]),
      help: 'The least radius from which a medium creature’s shock jumps on.',
      inGame: BODY_SIZES,
    },
    largeFrom: {
      label: 'Body is large from',
      ...inUnits(1.5, [0, 5]),
      help: 'A creature of this radius or more gets the large sparks.',
      inGame: BODY_SIZES,
    },
    forkDelay: {
      label: 'Forks after',
      ...inSeconds(11 / 30, [0, 5]),
      help: 'The wait before the shock jumps on.',
      inGame: tuningKey('ELECTROCUTE_FORK_DELAY', { warning: 'If it is longer than the shock, creatures never fork.' }),
    },
    forkTargets: {
      label: 'Forks to',
      ...wholeNumber(2, [0, 10], 'targets'),
      help: 'How many of the nearest it jumps to.',
      inGame: tuningKey('ELECTROCUTE_FORK_TARGETS', { limits: [FORKS_AT_ALL] }),
    },
    forkRange: {
      label: 'Fork range',
      ...inUnits(3, [0, 20]),
      help: 'The gap it can jump, from body to body.',
      inGame: tuningKey('ELECTROCUTE_FORK_RANGE'),
    },
    forkGenerations: {
      label: 'Jumps in a chain',
      ...wholeNumber(2, [0, 10], 'jumps'),
      help: 'How many times in a row it jumps.',
      inGame: recipe('fork-depth', 'prefabs/electrocute_fx.lua', 'DoFork'),
    },
    immunityMin: {
      label: 'Shortest immunity',
      ...inSeconds(2, [0, 30]),
      help: 'A creature that was shocked this recently is not shocked again. Players get no immunity.',
      inGame: tuningKey('ELECTROCUTE_DEFAULT_DELAY.min', { warning: SOME_ARE_EXEMPT }),
    },
    immunityMax: {
      label: 'Longest immunity',
      ...inSeconds(4, [0, 30]),
      help: 'Each victim draws a time between the two.',
      inGame: tuningKey('ELECTROCUTE_DEFAULT_DELAY.max', { warning: SOME_ARE_EXEMPT }),
    },
    pvp: {
      label: 'Players can hurt players',
      default: false,
      help: 'Off, a player’s attack never forks to another player.',
      inGame: unreachable('cluster.ini', 'pvp', 'it is a setting of the server'),
    },
    arcTime: { label: 'Arcs last', ...inSeconds(0.35, [0.03, 3]), help: 'How long an attack or an arc stays visible.' },
    strikeRadius: {
      label: 'An attack finds a victim within',
      ...inUnits(10, [0, 40]),
      help: 'An electric attack goes to the nearest creature this close.',
    },
  },
  {
    main: ['duration', 'forkRange', 'forkTargets', 'forkGenerations', 'immunityMin', 'immunityMax'],
    pairs: [['immunityMin', 'immunityMax']],
  },
);
