import { Entity } from '../../sim/engine/entity.ts';
import { inOutQuad, lerp, outCubic, progress, square } from '../../sim/engine/maths.ts';
import { ATTACK_LANDS_AT, STILL_TICKS } from '../../sim/systems/honey/queen-moves.ts';
import type { Frame } from '../picture.ts';

/** How an animation holds a sprite. */
export interface Posture {
  /** In radians, towards where it faces. */
  readonly lean?: number;
  /** In units: along its facing, and up. */
  readonly reach?: number;
  readonly lift?: number;
  readonly scale?: number;
}

const ON_ITS_BACK = -1.45;
const UPRIGHT: Posture = {};

/** From 0 up to 1 at a peak, and back to 0 at an end. */
function swell(ticks: number, from: number, peak: number, to: number): number {
  return ticks < peak ? square(progress(ticks, from, peak)) : 1 - outCubic(progress(ticks, peak, to));
}

/** She draws back, and is furthest forward as the attack lands. */
function lunge(ticks: number): Posture {
  const forward = swell(ticks, 8, ATTACK_LANDS_AT, STILL_TICKS.attack + 6);
  const back = swell(ticks, 0, 8, 12);
  return { reach: 1.9 * forward - 0.7 * back, lean: 0.45 * forward - 0.35 * back, lift: 0.5 * back - 0.6 * forward };
}

/** Each takes the ticks since its animation began. */
const POSTURES: Readonly<Record<string, ((ticks: number) => Posture) | undefined>> = {
  slip: (ticks) => ({ lean: -0.02 * ticks + 0.22 * Math.sin(ticks * 0.9) }),
  fall: (ticks) => ({
    lean: lerp(-0.4, ON_ITS_BACK, outCubic(progress(ticks, 0, 9))),
    lift: 0.8 * Math.sin(Math.PI * progress(ticks, 0, 11)),
  }),
  getup: (ticks) => ({ lean: ON_ITS_BACK * (1 - inOutQuad(progress(ticks, 1, 12))) }),
  shocked: (ticks) => ({ lean: 0.1 * Math.sin(ticks * 2.4) }),
  sleep: (ticks) => ({ lean: 0.28 * progress(ticks, 0, 20), scale: 0.94 + 0.015 * Math.sin(ticks * 0.08) }),
  fallen: () => ({ lean: ON_ITS_BACK }),
  strike: (ticks) => ({ lean: 0.35 * swell(ticks, -3, 2, 11), reach: 0.5 * swell(ticks, -3, 2, 11) }),
  enter: (ticks) => ({
    scale: lerp(0.3, 1, outCubic(progress(ticks, 0, 50))),
    lift: 1.6 * Math.sin(Math.PI * progress(ticks, 0, STILL_TICKS.enter)),
  }),
  attack: lunge,
  dash: (ticks) => ({ lean: 0.4 * progress(ticks, 0, 4) }),
  flinch: (ticks) => ({ lean: -0.22 * swell(ticks, -1, 2, 10), reach: -0.35 * swell(ticks, -1, 2, 10) }),
  orders: (ticks) => ({ lean: -0.3 * swell(ticks, 0, 15, STILL_TICKS.orders) + 0.03 * Math.sin(ticks * 2) }),
  stage1: () => ({ scale: 0.5 }),
  stage2: () => ({ scale: 0.75 }),
};

export function postureOf(entity: Entity, { time }: Frame): Posture {
  if (entity.hasTag('dead')) return { lean: ON_ITS_BACK };
  return POSTURES[entity.look.animation]?.(time - entity.look.animationStart) ?? UPRIGHT;
}
