import { decimal, following, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';
import type { Tuning } from '../../engine/tuning.ts';
import { playerTunables } from '../players/tunables.ts';

const runSpeed = (tuning: Tuning): number => tuning.read(playerTunables).runSpeed;

export const iceTunables = tunables('ice', 'Ice and slipping', {
  snowThreshold: { label: 'Snow needed', ...decimal(0.1, [0, 1]), help: 'Ice forms above this snow level.' },
  fadeFrames: {
    label: 'Forms and erodes in',
    ...wholeNumber(150, [1, 255], 'ticks'),
    help: 'There are 30 ticks in a second.',
  },
  slipRate: { label: 'Slipperiness', ...multiplier(2.75, [0, 10]), help: 'How fast a runner loses grip.' },
  west: {
    label: 'Reaches west',
    ...inUnits(7.901, [0.5, 20]),
    help: 'One side of the box that holds the slippery ellipse.',
  },
  east: {
    label: 'Reaches east',
    ...inUnits(8.055, [0.5, 20]),
    help: 'One side of the box that holds the slippery ellipse.',
  },
  north: {
    label: 'Reaches north',
    ...inUnits(6.978, [0.5, 20]),
    help: 'One side of the box that holds the slippery ellipse.',
  },
  south: {
    label: 'Reaches south',
    ...inUnits(6.029, [0.5, 20]),
    help: 'One side of the box that holds the slippery ellipse.',
  },
  searchRadius: {
    label: 'Runners notice ice within',
    ...inUnits(12, [1, 40]),
    help: 'Measured to the middle of the ice.',
  },
  referenceSpeed: {
    label: 'Reference speed',
    ...decimal(6, [0.5, 30], 'units/s'),
    ...following('run speed', (_, tuning) => runSpeed(tuning)),
    help: 'Slippiness grows with a runner’s speed squared, divided by this.',
  },
  leastGain: {
    label: 'Luckiest step',
    ...multiplier(0.7, [0, 1]),
    help: 'Each tick’s gain is drawn from this share up to all of it.',
  },
  slipAt: {
    label: 'Slips at',
    ...decimal(24, [1, 200]),
    ...following('4 × run speed', (_, tuning) => 4 * runSpeed(tuning)),
    help: 'The slippiness at which a runner falls.',
  },
  recovery: {
    label: 'Recovery',
    ...decimal(12, [0, 100], '/s²'),
    ...following('2 × run speed', (_, tuning) => 2 * runSpeed(tuning)),
    help: 'Off the ice or at rest, slippiness drains ever faster by this.',
  },
  slideTime: {
    label: 'A slide lasts',
    ...inSeconds(1, [0.1, 10]),
    ours: true,
    help: 'The runner has no control meanwhile.',
  },
  slideSpeed: {
    label: 'Slide speed',
    ...multiplier(0.5, [0, 1]),
    ours: true,
    help: 'As a share of the speed at the fall.',
  },
  slipFlash: {
    label: 'Flash on a slip',
    ...decimal(0.4, [0, 1]),
    ours: true,
    help: 'The peak of the highlight flash that marks a fall.',
  },
});
