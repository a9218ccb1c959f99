import { decimal, following, inSeconds, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

/** How far the turning rate would swing past the slowest and the fastest, were it not clamped. */
const OVERSHOOT = 0.003;

export const shadowTunables = tunables('shadows', 'Buzzard shadows', {
  showWhen: {
    label: 'Shadows show',
    default: 'night-or-winter',
    options: ['night-or-winter', 'daylight-outside-winter'],
    help: 'The documents say at night and all winter. The game shows them by day and dusk, and never in winter.',
  },
  perSpawner: {
    label: 'Shadows per haunt',
    ...wholeNumber(3, [0, 10]),
    ours: true,
    help: 'How many circle each buzzard spawner.',
  },
  fadeFrames: { label: 'Fades in', ...wholeNumber(90, [1, 255], 'ticks'), help: 'There are 30 ticks in a second.' },
  minRadius: {
    label: 'Tightest circle',
    ...wholeNumber(8, [1, 60], 'units'),
    help: 'Each shadow draws a whole radius.',
  },
  maxRadius: {
    label: 'Widest circle',
    ...wholeNumber(20, [1, 60], 'units'),
    help: 'Each shadow draws a whole radius.',
  },
  baseRate: {
    label: 'Base turning rate',
    ...decimal(0.047, [-OVERSHOOT, 0.5], 'turns/s'),
    ...following('the slowest', ({ slowest }) => slowest - OVERSHOOT),
    help: 'The rate at the bottom of a surge, before it is clamped.',
  },
  surge: {
    label: 'Surge',
    ...decimal(0.026, [0, 0.51], 'turns/s'),
    ...following('slowest to fastest', ({ slowest, fastest }) => Math.max(0, fastest - slowest) + 2 * OVERSHOOT),
    help: 'What is added at the top of a surge.',
  },
  slowest: { label: 'Slowest', ...decimal(0.05, [0, 0.5], 'turns/s'), help: 'The rate is clamped to this.' },
  fastest: { label: 'Fastest', ...decimal(0.07, [0, 0.5], 'turns/s'), help: 'The rate is clamped to this.' },
  minSurgeRate: {
    label: 'Fewest surges',
    ...decimal(0.02, [0.001, 1], '/s'),
    help: 'Each shadow draws how often it surges.',
  },
  maxSurgeRate: {
    label: 'Most surges',
    ...decimal(0.03, [0.001, 1], '/s'),
    help: 'Each shadow draws how often it surges.',
  },
  slowScale: {
    label: 'Size at the slowest',
    ...multiplier(1.2, [0.1, 4]),
    help: 'A slow bird flies low, so its shadow is large.',
  },
  fastScale: {
    label: 'Size at the fastest',
    ...multiplier(0.8, [0.1, 4]),
    help: 'A fast bird flies high, so its shadow is small.',
  },
  minFlapPeriod: {
    label: 'May flap every, from',
    ...inSeconds(3, [0.5, 30]),
    help: 'Each shadow draws a period of its own.',
  },
  maxFlapPeriod: {
    label: 'May flap every, up to',
    ...inSeconds(5, [0.5, 30]),
    help: 'Each shadow draws a period of its own.',
  },
  flapChance: { label: 'Chance to flap', ...decimal(0.34, [0, 1]), help: 'At each period, for both kinds of shadow.' },
  minFlaps: { label: 'Fewest flaps', ...wholeNumber(3, [1, 20]), help: 'Wingbeats in a row.' },
  maxFlaps: { label: 'Most flaps', ...wholeNumber(6, [1, 20]), help: 'Wingbeats in a row.' },
  flapTime: {
    label: 'A wingbeat takes',
    ...inSeconds(0.45, [0.1, 3]),
    ours: true,
    help: 'The length of the animation.',
  },
});
