import { decimal, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

export const stormTunables = tunables('storms', 'Moonstorms', {
  enabled: {
    label: 'A storm from the start',
    default: true,
    ours: true,
    help: 'A save’s own storm, or else a new one. Off, there are only those that you paint or grow.',
  },
  fullDepth: {
    label: 'Full strength at depth',
    ...inUnits(20, [1, 100]),
    gameKey: 'SANDSTORM_FULLY_ENTERED_DEPTH',
    help: 'The level rises from 0 at a storm’s edge to 1 this far in.',
  },
  slowingLevel: {
    label: 'Slows from level',
    ...decimal(0.7, [0, 1]),
    gameKey: 'SANDSTORM_FULL_LEVEL',
    help: 'Players are slowed from this level up. Theirs is rounded to sevenths first.',
  },
  speedFactor: {
    label: 'Speed in a storm',
    ...multiplier(0.4, [0, 1]),
    gameKey: 'MOONSTORM_SPEED_MOD',
    help: 'What is left of a player’s speed.',
  },
  sampleDistance: {
    label: 'Players are sampled every',
    ...inUnits(0.45, [0, 40]),
    help: 'Their room and level change only after they have moved this far.',
  },
  minRooms: { label: 'Fewest rooms', ...wholeNumber(4, [1, 40]), help: 'A storm needs at least this many.' },
  maxRooms: { label: 'Most rooms', ...wholeNumber(10, [1, 40]), help: 'A storm spreads until it has this many.' },
  spread: { label: 'Spreads up to', ...wholeNumber(3, [0, 10], 'links'), help: 'From the room where it starts.' },
  moveAge: {
    label: 'May move from age',
    ...decimal(4, [0, 70], 'days'),
    gameKey: 'MOONSTORM_MOVE_TIME',
    help: 'The chance is drawn at each dawn.',
  },
  moveAgeMax: {
    label: 'Sure to move at age',
    ...decimal(6, [0, 70], 'days'),
    gameKey: 'MOONSTORM_MOVE_MAX',
    help: 'The chance rises in a straight line up to this age.',
  },
  firstMoveChance: {
    label: 'First chance to move',
    ...decimal(0.1, [0, 1]),
    help: 'At the age from which it may move.',
  },
  moveDistance: {
    label: 'Moves at least',
    ...inUnits(0, [0, 1000]),
    ours: true,
    help: 'From its old centre to the room where it starts again. In the game it regrows anywhere.',
  },
  searchTries: {
    label: 'Rooms tried for a storm',
    ...wholeNumber(50, [1, 200]),
    ours: true,
    help: 'After so many, the log says that there is no room for one.',
  },
  markerFade: { label: 'Markers fade in over', ...inSeconds(3, [0, 30]), ours: true, help: 'Driven by the fader.' },
});
