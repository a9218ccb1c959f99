import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { angleOf, cos, length, lerp, pointAt, progress, radians, shortTurn, sin, square } from '../../engine/maths.ts';
import { ON_REMOVE } from '../../engine/names.ts';
import { DT } from '../../engine/time.ts';
import type { Path, Pose } from '../../engine/transform.ts';
import type { Values } from '../../engine/tunables.ts';
import { lunarShadowTunables } from './lunar-tunables.ts';

type Rules = Values<typeof lunarShadowTunables.specs>;

/** Within this distance of its target it is not left behind at all. */
const LAG_STARTS_AT = 10;
const LAG_TURN = radians(35);
const SLOW_SCALE = 1.2;
const FAST_SCALE = 0.8;

/** Right to 1e-7 for the tenth of a half-turn that a shadow can turn in a tick. */
function smallSin(angle: number): number {
  const y = angle * angle;
  return angle * (1 - y * (1 / 6 - y * (1 / 120)));
}

function smallCos(angle: number): number {
  const y = angle * angle;
  return 1 - y * (1 / 2 - y * (1 / 24 - y * (1 / 720)));
}

/** A lunar shadow's flight. It heads for a point that trails its target, but mostly slides sideways, and so circles. */
export class LunarCircler extends Component implements Path {
  static readonly id = 'mutatedbuzzardcircler';
  private readonly transform = this.inst.transform;

  private target: Entity | null = null;
  private aimX = this.inst.x;
  private aimZ = this.inst.z;
  /** Its heading and the phase of its surge, as unit vectors: turning one a little is far cheaper than a sine. */
  private aheadX: number;
  private aheadZ: number;
  private surgeCos = 1;
  private surgeSin = 0;
  private readonly surgeStepCos: number;
  private readonly surgeStepSin: number;
  private readonly side: number;
  private readonly surgeRate: number;

  /** From 0 to 1: how hard it surges. */
  private surge = 0;
  /** From 0 to 1: how far it is left behind. */
  private lag = 0;
  /** Its last step, which carries it on between ticks. */
  private stepX = 0;
  private stepZ = 0;

  constructor(inst: Entity) {
    super(inst);
    const { minRadius, maxRadius } = this.world.read(lunarShadowTunables);
    const random = this.world.random('lunar shadows');
    this.side = random.sign();
    this.surgeRate = random.between(0.01, 0.03);
    this.surgeStepCos = smallCos(Math.PI * this.surgeRate * DT);
    this.surgeStepSin = smallSin(Math.PI * this.surgeRate * DT);
    const heading = random.angle();
    this.aheadX = cos(heading);
    this.aheadZ = -sin(heading);
    inst.setPosition(pointAt(inst, random.angle(), random.between(minRadius, maxRadius)));
    inst.transform.path = this;
    this.startUpdating();
  }

  get speed(): number {
    const { minSpeed, maxSpeed } = this.world.read(lunarShadowTunables);
    return lerp(minSpeed, maxSpeed, this.surge);
  }

  setCircleTarget(target: Entity): void {
    this.target = target;
    this.listenFor(ON_REMOVE, this.loseTarget, target);
  }

  poseAt(time: number): Pose {
    const { inst, stepX, stepZ, surge } = this;
    const ahead = time - this.world.tick;
    const step = length(stepX, stepZ);
    const facing = step > 0 ? { x: stepX / step, z: stepZ / step } : inst.transform.facing;
    return { x: inst.x + stepX * ahead, z: inst.z + stepZ * ahead, facing, scale: lerp(SLOW_SCALE, FAST_SCALE, surge) };
  }

  override onUpdate(): void {
    const rules = this.world.read(lunarShadowTunables);
    this.advanceSurge();
    this.steer(rules);
    this.fly(rules);
  }

  override hashedState(): HashedState {
    return {
      heading: angleOf(this.aheadX, this.aheadZ),
      aim: [this.aimX, this.aimZ],
      side: this.side,
      surgeRate: this.surgeRate,
    };
  }

  /** Its aim closes on the target, and its heading on the aim. */
  private steer({ catchUpDistance, followRate }: Rules): void {
    const { x: targetX, z: targetZ } = this.target ?? { x: this.aimX, z: this.aimZ };
    const { aheadX, aheadZ } = this;
    const { startX: x, startZ: z } = this.transform;
    this.aimX += (targetX - this.aimX) * followRate * DT;
    this.aimZ += (targetZ - this.aimZ) * followRate * DT;
    this.lag = progress(square(targetX - x) + square(targetZ - z), square(LAG_STARTS_AT), square(catchUpDistance));

    const towardsX = this.aimX - x;
    const towardsZ = this.aimZ - z;
    const bearing = angleOf(towardsX * aheadX + towardsZ * aheadZ, towardsZ * aheadX - towardsX * aheadZ);
    const gap = this.lag > 0 ? shortTurn(bearing - this.side * this.lag * LAG_TURN) : bearing;
    const angle = gap * (0.02 + 0.08 * this.surge);
    const across = smallCos(angle);
    const up = smallSin(angle);
    // One step of Newton's method keeps it at unit length.
    const correction = 1.5 - 0.5 * (aheadX * aheadX + aheadZ * aheadZ);
    this.aheadX = (aheadX * across + aheadZ * up) * correction;
    this.aheadZ = (aheadZ * across - aheadX * up) * correction;
  }

  private advanceSurge(): void {
    const { surgeCos, surgeSin, surgeStepCos, surgeStepSin } = this;
    this.surgeCos = surgeCos * surgeStepCos - surgeSin * surgeStepSin;
    this.surgeSin = surgeSin * surgeStepCos + surgeCos * surgeStepSin;
    this.surge = Math.min(1, Math.abs(this.surgeSin));
  }

  private fly({ minSpeed, maxSpeed, catchUpSpeed }: Rules): void {
    const { aheadX, aheadZ, lag, surge, transform } = this;
    const sidewaysSpeed = lerp(minSpeed, maxSpeed, surge) + catchUpSpeed * lag;
    const scale = lerp(SLOW_SCALE, FAST_SCALE, surge);
    const forward = (0.5 + 0.5 * surge + 5 * lag) * scale * DT;
    const sideways = this.side * sidewaysSpeed * scale * DT;
    const stepX = forward * aheadX + sideways * aheadZ;
    const stepZ = forward * aheadZ - sideways * aheadX;
    this.stepX = stepX;
    this.stepZ = stepZ;
    transform.rest(transform.startX + stepX, transform.startZ + stepZ);
  }

  private loseTarget(): void {
    this.target = null;
  }
}
