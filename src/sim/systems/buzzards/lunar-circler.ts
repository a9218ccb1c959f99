import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { angleOf, cos, length, lerp, pointAt, progress, radians, shortTurn, sin, square } from '../../engine/maths.ts';
import { ON_REMOVE } from '../../engine/names.ts';
import type { Path, Pose } from '../../engine/transform.ts';
import { lunarShadowTunables } from './lunar-tunables.ts';
/** Within this distance of its target it is not left behind at all. */
const LAG_STARTS_AT = 10;
const LAG_TURN = radians(35);
const SLOW_SCALE = 1.2;
const FAST_SCALE = 0.8;

/** Right to 1e-7 for the tenth of a half-turn that a shadow can turn in a tick. */
function smallSin(angle: number): number {
  return angle * (1 - square(angle) * (1 / 6 - square(angle) * (1 / 120)));
}

function smallCos(angle: number): number {
  return 1 - square(angle) * (1 / 2 - square(angle) * (1 / 24 - square(angle) * (1 / 720)));
}

/** A lunar shadow's flight. It heads for a point that trails its target, but mostly slides sideways, and so circles. */
export class LunarCircler extends Component implements Path {
  static readonly id = 'mutatedbuzzardcircler';
  speed = 0;
  private scale = SLOW_SCALE;
  private target: Entity | null = null;
  private aimX = this.inst.x;
  private aimZ = this.inst.z;
  /** Its heading and the phase of its surge, as unit vectors: turning one a little is far cheaper than a sine. */
  private aheadX: number;
  private aheadZ: number;
  private surgeCos = 1;
  private surgeSin = 0;
  private readonly side: number;
  private readonly surgeRate: number;

  /** Its last step, which carries it on between ticks. */
  private stepX = 0;
  private stepZ = 0;

  constructor(inst: Entity) {
    super(inst);
    const { minRadius, maxRadius } = this.world.read(lunarShadowTunables);
    const random = this.world.random('lunar shadows');
    this.side = random.sign();
    this.surgeRate = random.between(0.01, 0.03);
    const heading = random.angle();
    this.aheadX = cos(heading);
    this.aheadZ = -sin(heading);
    inst.setPosition(pointAt(inst, random.angle(), random.between(minRadius, maxRadius)));
    inst.transform.path = this;
    this.startUpdating();
  }

  setCircleTarget(target: Entity): void {
    this.target = target;
    this.listenFor(ON_REMOVE, this.loseTarget, target);
  }

  override onUpdate(dt: number): void {
    const { minSpeed, maxSpeed, catchUpSpeed, catchUpDistance, followRate } = this.world.read(lunarShadowTunables);
    const { transform } = this.inst;
    const { startX: x, startZ: z } = transform;
    const targetX = this.target?.x ?? this.aimX;
    const targetZ = this.target?.z ?? this.aimZ;
    const surge = this.advanceSurge(dt);
    const lag = progress(square(targetX - x) + square(targetZ - z), square(LAG_STARTS_AT), square(catchUpDistance));
    this.speed = lerp(minSpeed, maxSpeed, surge);
    this.scale = lerp(SLOW_SCALE, FAST_SCALE, surge);

    this.aimX += (targetX - this.aimX) * followRate * dt;
    this.aimZ += (targetZ - this.aimZ) * followRate * dt;
    const towardsX = this.aimX - x;
    const towardsZ = this.aimZ - z;
    const bearing = angleOf(
      towardsX * this.aheadX + towardsZ * this.aheadZ,
      towardsZ * this.aheadX - towardsX * this.aheadZ,
    );
    this.turnBy((lag > 0 ? shortTurn(bearing - this.side * lag * LAG_TURN) : bearing) * (0.02 + 0.08 * surge));

    const forward = (0.5 + 0.5 * surge + 5 * lag) * this.scale * dt;
    const sideways = this.side * (this.speed + catchUpSpeed * lag) * this.scale * dt;
    const { aheadX, aheadZ } = this;
    this.stepX = forward * aheadX + sideways * aheadZ;
    this.stepZ = forward * aheadZ - sideways * aheadX;
    transform.rest(x + this.stepX, z + this.stepZ);
  }

  poseAt(time: number): Pose {
    const { inst, stepX, stepZ, scale } = this;
    const ahead = time - this.world.tick;
    const step = length(stepX, stepZ);
    const facing = step > 0 ? { x: stepX / step, z: stepZ / step } : inst.transform.facing;
    return { x: inst.x + stepX * ahead, z: inst.z + stepZ * ahead, facing, scale };
  }

  override hashedState(): HashedState {
    return {
      heading: angleOf(this.aheadX, this.aheadZ),
      aim: [this.aimX, this.aimZ],
      side: this.side,
      surgeRate: this.surgeRate,
    };
  }

  private advanceSurge(dt: number): number {
    const { surgeCos, surgeSin } = this;
    const angle = Math.PI * this.surgeRate * dt;
    this.surgeCos = surgeCos * smallCos(angle) - surgeSin * smallSin(angle);
    this.surgeSin = surgeSin * smallCos(angle) + surgeCos * smallSin(angle);
    return Math.min(1, Math.abs(this.surgeSin));
  }

  private turnBy(angle: number): void {
    const { aheadX, aheadZ } = this;
    const across = smallCos(angle);
    const up = smallSin(angle);
    // One step of Newton's method keeps it at unit length.
    const correction = 1.5 - 0.5 * (square(aheadX) + square(aheadZ));
    this.aheadX = (aheadX * across + aheadZ * up) * correction;
    this.aheadZ = (aheadZ * across - aheadX * up) * correction;
  }

  private loseTarget(): void {
    this.target = null;
  }
}
