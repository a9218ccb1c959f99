import {
  componentHook,
  gameField,
  prefabLocals,
  recipe,
  unreachable,
  upvalue,
  type Hook,
} from '../../engine/game-figure.ts';
import { decimal, following, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { DT } from '../../engine/time.ts';
import { type Scale, tunables } from '../../engine/tunables.ts';
import type { Tuning } from '../../engine/tuning.ts';
import { playerTunables } from '../players/tunables.ts';
import { FIRST_SLIDE_SHARE, SLIP_TICKS } from './slip-stages.ts';

const runSpeed = (tuning: Tuning): number => tuning.read(playerTunables).runSpeed;

const ICE_LOCALS = prefabLocals('penguin_ice');
const ICE_LOCALS_EVERYWHERE: Hook = { ...ICE_LOCALS, onClients: true };
const SLIPPERY_FEET = componentHook('slipperyfeet', 'self.GetSlipperyAndNearbyEnts');
const SEA_ICE_TOO = 'It also applies on sea ice.';
const SHAPE = recipe('ice-shape', 'prefabs/penguin_ice.lua', 'components.slipperyfeettarget:SetIsSlipperyAtPoint', {
  warning: 'The art of the ice keeps its size, and ice beyond a player’s search radius goes unnoticed.',
});

export const iceTunables = tunables(
  'ice',
  'Ice and slipping',
  {
    snowThreshold: {
      label: 'Snow needed',
      ...decimal(0.1, [0, 1]),
      help: 'Ice forms above this snow level.',
      inGame: upvalue(ICE_LOCALS, 'SNOW_THRESH'),
    },
    fadeFrames: {
      label: 'Forms and erodes in',
      ...wholeNumber(150, [1, 255], 'ticks'),
      help: 'There are 30 ticks in a second.',
      inGame: upvalue(ICE_LOCALS_EVERYWHERE, 'FADE_FRAMES'),
    },
    slipRate: {
      label: 'Slipperiness',
      ...multiplier(2.75, [0, 10]),
      help: 'How fast a runner loses grip.',
      inGame: recipe('slip-rate', 'prefabs/penguin_ice.lua', 'components.slipperyfeettarget:SetSlipperyRate'),
    },
    west: {
      label: 'Reaches west',
      ...inUnits(7.901, [0.5, 20]),
      help: 'How far the ice is slippery on this side of the colony.',
      inGame: SHAPE,
    },
    east: {
      label: 'Reaches east',
      ...inUnits(8.055, [0.5, 20]),
      help: 'How far the ice is slippery on this side of the colony.',
      inGame: SHAPE,
    },
    north: {
      label: 'Reaches north',
      ...inUnits(6.978, [0.5, 20]),
      help: 'How far the ice is slippery on this side of the colony.',
      inGame: SHAPE,
    },
    south: {
      label: 'Reaches south',
      ...inUnits(6.029, [0.5, 20]),
      help: 'How far the ice is slippery on this side of the colony.',
      inGame: SHAPE,
    },
    searchRadius: {
      label: 'Runners notice ice within',
      ...inUnits(12, [1, 40]),
      help: 'Measured to the middle of the ice.',
      inGame: upvalue(SLIPPERY_FEET, 'SLIPPERY_CHECK_RADIUS', {
        warning: 'Players also find pools of grit by this radius.',
      }),
    },
    referenceSpeed: {
      label: 'Speed that counts as running',
      ...decimal(6, [0.5, 30], 'units/s'),
      ...following('run speed', (_, tuning) => runSpeed(tuning)),
      help: 'A runner loses grip by their speed squared, divided by this. More makes ice safer.',
      inGame: recipe('reference-speed', 'components/slipperyfeet.lua', 'CalcAccumulatingSpeed', {
        warning: SEA_ICE_TOO,
      }),
    },
    leastGain: {
      label: 'Least grip lost per step',
      ...multiplier(0.7, [0, 1]),
      help: 'Each step loses a random amount of grip, from this share up to the full amount.',
      inGame: unreachable('components/slipperyfeet.lua', 'OnUpdate'),
    },
    slipAt: {
      label: 'Grip lost before a fall',
      ...decimal(24, [1, 200]),
      ...following('4 × run speed', (_, tuning) => 4 * runSpeed(tuning)),
      help: 'More lets a runner cross more ice.',
      inGame: gameField(SLIPPERY_FEET, 'threshold', { warning: SEA_ICE_TOO }),
    },
    recovery: {
      label: 'Grip comes back at',
      ...decimal(12, [0, 100], '/s²'),
      ...following('2 × run speed', (_, tuning) => 2 * runSpeed(tuning)),
      help: 'Off the ice or at rest, grip returns faster and faster. More brings it back sooner.',
      inGame: gameField(SLIPPERY_FEET, 'decay_accel', { warning: SEA_ICE_TOO }),
    },
    slideTime: {
      label: 'A slip lasts',
      ...inSeconds(SLIP_TICKS * DT, [0.1, 10]),
      help: 'The slide, the fall and getting up. The runner has no control meanwhile.',
    },
    slideSpeed: {
      label: 'Slide speed',
      ...multiplier(FIRST_SLIDE_SHARE, [0, 1]),
      help: 'At first, as a share of the running speed. The slide then slows by steps.',
    },
    slipFlash: {
      label: 'Flash on a slip',
      ...decimal(0.4, [0, 1]),
      help: 'How brightly a player flashes as they fall.',
    },
  },
  { main: ['slipRate', 'slipAt', 'snowThreshold', 'fadeFrames'] },
);

export const iceSize: Scale = {
  id: 'ice.size',
  label: 'Size of the ice',
  help: 'Scales all four sides, and the distance at which runners notice it.',
  group: 'ice',
  members: ['ice.west', 'ice.east', 'ice.north', 'ice.south', 'ice.searchRadius'],
  min: 0.25,
  max: 2.4,
};
