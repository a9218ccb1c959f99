// The numbers in a tunable's declaration: its default, the values that it accepts, and its unit.

import type { NumberSpec } from './tunables.ts';

type Bounds = readonly [min: number, max: number];
type Quantity = Pick<NumberSpec, 'default' | 'min' | 'max' | 'whole' | 'unit'>;

export function decimal(usual: number, [min, max]: Bounds, unit?: string): Quantity {
  return { default: usual, min, max, ...(unit && { unit }) };
}

export function wholeNumber(usual: number, bounds: Bounds, unit?: string): Quantity {
  return { ...decimal(usual, bounds, unit), whole: true };
}

export function inSeconds(usual: number, bounds: Bounds): Quantity {
  return decimal(usual, bounds, 's');
}

export function inDays(usual: number, bounds: Bounds): Quantity {
  return decimal(usual, bounds, 'days');
}

export function inUnits(usual: number, bounds: Bounds): Quantity {
  return decimal(usual, bounds, 'units');
}

export function multiplier(usual: number, bounds: Bounds): Quantity {
  return decimal(usual, bounds, '×');
}

/** A figure that the game derives from others, of its own group or any. */
export function following(
  follows: string,
  derive: NonNullable<NumberSpec['derive']>,
): Pick<NumberSpec, 'follows' | 'derive'> {
  return { follows, derive };
}
