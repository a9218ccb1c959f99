import { decimal, inSeconds, inUnits } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

export const lunarShadowTunables = tunables('lunarShadows', 'Lunar shadows', {
  minRadius: {
    label: 'Nearest start',
    ...inUnits(8, [1, 60]),
    help: 'It only places a new shadow. Its speed then decides how wide it circles.',
  },
  maxRadius: {
    label: 'Furthest start',
    ...inUnits(12, [1, 60]),
    help: 'It only places a new shadow. Its speed then decides how wide it circles.',
  },
  minSpeed: {
    label: 'Slowest',
    ...decimal(5, [0, 30], 'units/s'),
    help: 'Its speed swings between the two. A faster shadow circles wider.',
  },
  maxSpeed: {
    label: 'Fastest',
    ...decimal(7, [0, 30], 'units/s'),
    help: 'Its speed swings between the two. A faster shadow circles wider.',
  },
  catchUpSpeed: {
    label: 'Extra speed when left behind',
    ...decimal(10, [0, 40], 'units/s'),
    help: 'The most that is added.',
  },
  catchUpDistance: {
    label: 'Fully left behind at',
    ...inUnits(Math.sqrt(1000), [1, 100]),

    help: 'The extra speed starts at 10 from the player, and is full here.',
  },
  followRate: {
    label: 'Closes on the player',
    ...decimal(0.5, [0, 10], '/s'),
    help: 'The share of the gap to the player that its aim closes each second.',
  },
  minFlapPeriod: {
    label: 'May flap every, from',
    ...inSeconds(2, [0.5, 30]),
    help: 'Each shadow draws a period of its own.',
  },
  maxFlapPeriod: {
    label: 'May flap every, up to',
    ...inSeconds(3.5, [0.5, 30]),
    help: 'Each shadow draws a period of its own.',
  },
});
