import { lerp } from '../engine/maths.ts';
import type { Phase, Season } from '../engine/world-state.ts';

/** A season's weather. `progress` runs from 0 to 1 through it, and `depth` is 1 in its middle and 0 at its ends. */
interface Climate {
  temperature(progress: number, depth: number): number;
  /** Moisture gained in a dry second. */
  gain(depth: number): number;
  readonly ceilingFactor: number;
  readonly floorFactor: number;
  readonly peakRates: readonly [least: number, most: number];
  readonly snowBelow: number;
  readonly rainAbove: number;
}

const MILD = { snowBelow: -5, rainAbove: 0 };

export const CLIMATES: Readonly<Record<Season, Climate>> = {
  autumn: {
    ...MILD,
    temperature: (progress) => 55 - 50 * progress,
    gain: (depth) => 1 - 0.75 * depth,
    ceilingFactor: 8,
    floorFactor: 1,
    peakRates: [0.1, 0.66],
  },
  winter: {
    snowBelow: 5,
    rainAbove: 10,
    temperature: (_, depth) => 5 - 30 * depth,
    gain: (depth) => 1 - 0.75 * depth,
    ceilingFactor: 3,
    floorFactor: 1,
    peakRates: [0.1, 0.8],
  },
  spring: {
    ...MILD,
    temperature: (progress) => 5 + 50 * progress,
    gain: (depth) => 3.75 - 0.75 * depth,
    ceilingFactor: 5.5,
    floorFactor: 0.25,
    peakRates: [0.5, 1],
  },
  summer: {
    ...MILD,
    temperature: (_, depth) => 55 + 40 * depth,
    gain: (depth) => 0.5 - 0.4 * depth,
    ceilingFactor: 13,
    floorFactor: 1.5,
    peakRates: [1, 1],
  },
};

/** How much warmer the middle of each phase is than its ends. */
export const PHASE_WARMTH: Readonly<Record<Phase, number>> = { day: 5, dusk: 0, night: -6 };

/** The slope of the game's noise at each whole number, after which it repeats. */
const SLOPES = [
  '+-0+0+0+0+--0-+-+--0-+000--+0-0+00++++-0+++-++--+---0--+00-0-+-0',
  '0+-0+0+-0+++---0+-00+0+00+-0+0+++-0+0--+++-+-00++0-0-+--0-0-0++-',
  '0-0-0-0-+0----+-++00-0-+++---0+0--+0000-00+0+0+--0+-0000000-0000',
  '00-+0--00--+--+++000+0+-+-0-0++000+++0+0000-+0+-0+---0++-0+0+-00',
].join('');

function slopeAt(whole: number): number {
  return ('-0+'.indexOf(SLOPES[whole % SLOPES.length]) - 1) / 2;
}

/** The game's Perlin noise. It has no seed, so every world of one age has the same. */
export function smoothNoise(x: number): number {
  const whole = Math.floor(x);
  const part = x - whole;

  const eased = part * part * part * (part * (6 * part - 15) + 10);
  return 0.5 + lerp(slopeAt(whole) * part, slopeAt(whole + 1) * (part - 1), eased);
}
