import { lerp, progress } from '../../sim/engine/maths.ts';
import { type GroundField, peakOf } from './field.ts';
import { LATER } from './survey.ts';

// Each ramp runs from dark to light or through clear, so none rests on telling red from green.

type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

/** Even stops, for values from one end to the other. */
export interface Ramp {
  readonly stops: readonly Rgba[];
  readonly from: number;
  readonly to: number;
}

/** A field as pixels, with straight alpha. */
export interface Shading extends Omit<GroundField, 'values'> {
  readonly pixels: Uint8ClampedArray;
}

const CLEAR: Rgba = [0, 0, 0, 0];
const MORE: readonly Rgba[] = [
  [112, 60, 200, 120],
  [190, 62, 160, 215],
  [238, 110, 92, 230],
  [252, 176, 52, 240],
  [250, 244, 120, 245],
];
const LESS_OR_MORE: readonly Rgba[] = [
  [110, 215, 255, 245],
  [30, 120, 220, 205],
  [90, 90, 110, 40],
  [225, 105, 25, 205],
  [255, 205, 90, 245],
];

/** For a survey: ground that qualifies, and fainter, ground that will. */
export const RULING_RAMP: Ramp = {
  stops: [
    [255, 170, 60, 70],
    [255, 170, 60, 175],
  ],
  from: LATER,
  to: 1,
};

/** It ends on a round number, so that the legend can be read. */
export function rampFor(field: GroundField, isDifference: boolean): Ramp {
  const peak = peakOf(field) || 1;
  const step = 10 ** Math.floor(Math.log10(peak)) / 2;
  const to = Number((Math.ceil(peak / step - 1e-9) * step).toPrecision(2));
  return isDifference ? { stops: LESS_OR_MORE, from: -to, to } : { stops: MORE, from: 0, to };
}

export function colourIn({ stops, from, to }: Ramp, value: number): Rgba {
  if (Math.abs(value) < 1e-9) return CLEAR;
  const place = progress(value, from, to) * (stops.length - 1);
  const part = (index: number): number =>
    lerp(stops[Math.floor(place)][index], stops[Math.ceil(place)][index], place % 1);
  return [part(0), part(1), part(2), part(3)];
}

export function cssOfStop([red, green, blue, alpha]: Rgba): string {
  return `rgba(${red},${green},${blue},${(alpha / 255).toFixed(2)})`;
}

export function shadingOf({ values, ...place }: GroundField, ramp: Ramp): Shading {
  const pixels = new Uint8ClampedArray(4 * values.length);
  let colour = CLEAR;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === 0) continue;
    if (values[i] !== values[i - 1]) colour = colourIn(ramp, values[i]);
    pixels.set(colour, 4 * i);
  }
  return { ...place, pixels };
}
