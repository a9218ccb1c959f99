import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { angleOf, cos, length, lerp, pointAt, progress, radians, shortTurn, sin, square } from '../../engine/maths.ts';
import { ON_REMOVE } from '../../engine/names.ts';
import { DT } from '../../engine/time.ts';
import type { Path, Pose } from '../../engine/transform.ts';
import { lunarShadowTunables } from './lunar-tunables.ts';
/** Within this distance of its target it is not left behind at all. */
const LAG_STARTS_AT = 10;
const LAG_TURN = radians(35);
const SLOW_SCALE = 1.2;
const FAST_SCALE = 0.8;

/** A lunar shadow's flight. It heads for a point that trails its target, but mostly slides sideways, and so circles. */
export class LunarCircler extends Component implements Path {
  static readonly id = 'mutatedbuzzardcircler';
  speed = 0;
  private scale = SLOW_SCALE;
  private target: Entity | null = null;
  private aimX = this.inst.x;
  private aimZ = this.inst.z;
  private heading: number;
  private readonly side: number;
  private readonly surgeRate: number;
  private readonly born = this.world.tick;
  /** Its last step, which carries it on between ticks. */
  private stepX = 0;
  private stepZ = 0;

  constructor(inst: Entity) {
    super(inst);
    const { minRadius, maxRadius } = this.world.read(lunarShadowTunables);
    const random = this.world.random('lunar shadows');
    this.side = random.sign();
    this.surgeRate = random.between(0.01, 0.03);
    this.heading = random.angle();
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
    const surge = Math.abs(sin(Math.PI * this.surgeRate * (this.world.tick - this.born) * DT));
    const lag = progress(square(targetX - x) + square(targetZ - z), square(LAG_STARTS_AT), square(catchUpDistance));
    this.speed = lerp(minSpeed, maxSpeed, surge);
    this.scale = lerp(SLOW_SCALE, FAST_SCALE, surge);

    this.aimX += (targetX - this.aimX) * followRate * dt;
    this.aimZ += (targetZ - this.aimZ) * followRate * dt;
    const wanted = angleOf(this.aimX - x, this.aimZ - z) - this.side * lag * LAG_TURN;
    this.heading = shortTurn(this.heading + shortTurn(wanted - this.heading) * (0.02 + 0.08 * surge));

    const forward = (0.5 + 0.5 * surge + 5 * lag) * this.scale * dt;
    const sideways = this.side * (this.speed + catchUpSpeed * lag) * this.scale * dt;
    const aheadX = cos(this.heading);
    const aheadZ = -sin(this.heading);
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
    return { heading: this.heading, aim: [this.aimX, this.aimZ], side: this.side, surgeRate: this.surgeRate };
  }

  private loseTarget(): void {
    this.target = null;
  }
}
