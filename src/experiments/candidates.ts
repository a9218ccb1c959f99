// The values that ranking and solving try for a figure: round ones, which the game can take.

import { clamp, leastBy } from '../sim/engine/maths.ts';
import type { NumberSpec } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { checkGameLimits } from '../sim/game-limits.ts';
import { TUNABLES, valueOf, type Tunable } from '../sim/tuning.ts';

export type NumberTunable = Tunable & NumberSpec;
export type Side = 'low' | 'high';
export const SIDES: readonly Side[] = ['low', 'high'];

export const GAME_FIGURES = [...TUNABLES.values()].filter(
  (tunable): tunable is NumberTunable => 'min' in tunable && tunable.export !== 'none',
);

const DAY_LENGTH = ['clock.segments', 'clock.segmentLength'];

/** In a run of under a day, the length of a day does little but stretch the run, which would pass for an effect. */
export function figuresFor(days: number): NumberTunable[] {
  return days < 1 ? GAME_FIGURES.filter(({ id }) => !DAY_LENGTH.includes(id)) : GAME_FIGURES;
}

const FACTORS: Record<Side, readonly number[]> = {
  low: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55, 0.5, 0.45, 0.4, 0.35, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05, 0],
  high: [1.05, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10, 12, 15, 20],
};
const PROBE_FACTORS: Record<Side, number> = { low: 0.5, high: 1.5 };

/** What a factor multiplies. For a figure at 0, its steps are shares of its range. */
function scaled({ min, max }: NumberTunable, present: number, factor: number): number {
  return present === 0 ? ((factor - 1) * (max - min)) / 5 : present * factor;
}

/** The values on one side of the present one, nearest first. */
export function ladderOf(tunable: NumberTunable, changes: Changes, side: Side): number[] {
  const present = Number(valueOf(changes, tunable));
  const brokenBefore = checkGameLimits(changes).broken;
  const values = FACTORS[side].map((factor) => {
    const value = Number(scaled(tunable, present, factor).toPrecision(2));
    return clamp(tunable.whole ? Math.round(value) : value, tunable.min, tunable.max);
  });
  const isSafe = (value: number): boolean =>
    [...checkGameLimits({ ...changes, [tunable.id]: value }).broken.keys()].every(
      (id) => id !== tunable.id && brokenBefore.has(id),
    );
  return [...new Set(values)].filter((value) => (side === 'low' ? value < present : value > present) && isSafe(value));
}

/** About half the present value, or one and a half times it. Undefined where there is no room on that side. */
export function probeOf(tunable: NumberTunable, changes: Changes, side: Side): number | undefined {
  const wanted = scaled(tunable, Number(valueOf(changes, tunable)), PROBE_FACTORS[side]);
  return leastBy(ladderOf(tunable, changes, side), (value) => Math.abs(value - wanted));
}
