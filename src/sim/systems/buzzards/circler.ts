import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { asin, clamp, cos, lerp, progress, sin, TAU, type Point } from '../../engine/maths.ts';
import { wholeBetween } from '../../engine/random.ts';
import { DT } from '../../engine/time.ts';
import type { Path, Pose } from '../../engine/transform.ts';
import type { Values } from '../../engine/tunables.ts';
import { shadowTunables } from './tunables.ts';

type Rules = Values<typeof shadowTunables.specs>;

/** Turns a second, at a phase of the surge. */
function turningRate({ baseRate, surge, slowest, fastest }: Rules, phase: number): number {
  return clamp(baseRate + surge * Math.abs(sin(phase)), slowest, Math.max(slowest, fastest));
}

/** The integral of the turning rate over the rising quarter of a surge: clamped low, then free, then clamped high. */
function integrateRise(rules: Rules, phase: number): number {
  const { baseRate, surge } = rules;
  const low = turningRate(rules, 0);
  const high = turningRate(rules, Math.PI / 2);
  const reaching = (rate: number): number => Math.min(phase, asin(progress(rate - baseRate, 0, surge)));
  const freeFrom = reaching(low);
  const freeTo = reaching(high);
  return (
    low * freeFrom + baseRate * (freeTo - freeFrom) + surge * (cos(freeFrom) - cos(freeTo)) + high * (phase - freeTo)
  );
}

/** The integral of the turning rate from phase 0. Each surge rises and falls alike. */
function integrateRate(rules: Rules, phase: number): number {
  const nearestTrough = Math.round(phase / Math.PI);
  const beyond = phase - nearestTrough * Math.PI;
  return (
    nearestTrough * 2 * integrateRise(rules, Math.PI / 2) + Math.sign(beyond) * integrateRise(rules, Math.abs(beyond))
  );
}

/** An ordinary shadow's orbit around its entity's position. It is a function of age, so it costs nothing unwatched. */
export class Circler extends Component implements Path {
  static readonly id = 'circler';
  private readonly born = this.world.tick;
  private readonly direction: number;
  private readonly startAngle: number;
  // The draws are kept, not what they select, so that a dragged range acts at once.
  private readonly radiusDraw: number;
  private readonly surgeDraw: number;

  constructor(inst: Entity) {
    super(inst);
    const random = this.world.random('shadows');
    this.direction = random.sign();
    this.startAngle = random.angle();
    this.radiusDraw = random.next();
    this.surgeDraw = random.next();
    inst.transform.path = this;
  }

  get radius(): number {
    const { minRadius, maxRadius } = this.world.read(shadowTunables);
    return wholeBetween(minRadius, maxRadius, this.radiusDraw);
  }

  get surgeRate(): number {
    const { minSurgeRate, maxSurgeRate } = this.world.read(shadowTunables);
    return lerp(minSurgeRate, maxSurgeRate, this.surgeDraw);
  }

  poseAt(time: number): Pose {
    const rules = this.world.read(shadowTunables);
    const phasePerSecond = Math.PI * this.surgeRate;
    const phase = phasePerSecond * (time - this.born) * DT;
    const angle = this.startAngle + (this.direction * TAU * integrateRate(rules, phase)) / phasePerSecond;
    const speedShare = progress(turningRate(rules, phase), rules.slowest, rules.fastest);
    return poseOnCircle(
      this.inst,
      this.radius,
      angle,
      this.direction,
      lerp(rules.slowScale, rules.fastScale, speedShare),
    );
  }

  override hashedState(): HashedState {
    return { radius: this.radius, surgeRate: this.surgeRate, direction: this.direction };
  }
}

/** A place on a circle, facing along it. The direction is 1 for a growing angle, and −1 for the other way round. */
function poseOnCircle(centre: Point, radius: number, angle: number, direction: number, scale: number): Pose {
  const across = cos(angle);
  const down = -sin(angle);
  return {
    x: centre.x + radius * across,
    z: centre.z + radius * down,
    facing: { x: direction * down, z: -direction * across },
    scale,
  };
}
