import type { Interruption } from '../../actors/locomotor.ts';
import { sumOf } from '../../engine/maths.ts';
import { ticksFor } from '../../engine/time.ts';

/** The game's stages for a runner who keeps steering, and so always falls. Each has its share of the running speed. */
const STAGES: readonly (readonly [animation: string, ticks: number, share: number])[] = [
  ['slip', 6, 0.6],
  ['slip', 6, 0.3],
  ['slip', 6, 0.25],
  ['fall', 11, 0.2],
  ['fall', 2, 0.16],
  ['fall', 1, 0.08],
  ['fall', 1, 0.04],
  ['fall', 1, 0.02],
  ['fall', 1, 0.01],
  ['fall', 1, 0],
  ['getup', 13, 0],
];

export const SLIP_TICKS = sumOf(STAGES.map(([, ticks]) => ticks));
export const FIRST_SLIDE_SHARE = STAGES[0][2];

/** Those stages, stretched to a time and scaled to a first speed. */
export function slipStages(seconds: number, firstSpeed: number): Interruption[] {
  const stretch = ticksFor(seconds) / SLIP_TICKS;
  const endOf = (count: number): number =>
    Math.round(stretch * sumOf(STAGES.slice(0, count).map(([, ticks]) => ticks)));
  return STAGES.map(([animation, , share], i) => ({
    animation,
    ticks: endOf(i + 1) - endOf(i),
    drift: (firstSpeed * share) / FIRST_SLIDE_SHARE,
  }));
}
