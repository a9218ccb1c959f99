import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { length, lerp, progress } from '../../engine/maths.ts';
import { ON_REMOVE } from '../../engine/names.ts';
import { DT } from '../../engine/time.ts';
import type { Path, Pose } from '../../engine/transform.ts';
import { poseOnCircle } from './orbit.ts';
import { lunarShadowTunables } from './tunables.ts';

/** A lunar shadow's orbit, around a point that trails its target. */
export class LunarCircler extends Component implements Path {
  static readonly id = 'mutatedbuzzardcircler';
  speed = 0;
  radius = 0;
  private cruisingSpeed = 0;
  private target: Entity | null = null;
  private angle: number;
  private readonly direction: number;
  private readonly radiusDraw: number;
  private readonly speedDraw: number;
  /** The centre's last step, which carries it on between ticks. */
  private stepX = 0;
  private stepZ = 0;

  constructor(inst: Entity) {
    super(inst);
    const random = this.world.random('lunar shadows');
    this.direction = random.sign();
    this.angle = random.angle();
    this.radiusDraw = random.next();
    this.speedDraw = random.next();
    this.onRetune();
    inst.transform.path = this;
    this.startUpdating();
  }

  override onRetune(): void {
    const { minRadius, maxRadius, minSpeed, maxSpeed } = this.world.read(lunarShadowTunables);
    this.radius = lerp(minRadius, maxRadius, this.radiusDraw);
    this.cruisingSpeed = lerp(minSpeed, maxSpeed, this.speedDraw);
  }

  setCircleTarget(target: Entity): void {
    this.target = target;
    this.listenFor(ON_REMOVE, this.loseTarget, target);
  }

  override onUpdate(dt: number): void {
    const { catchUpSpeed, catchUpDistance, followRate } = this.world.read(lunarShadowTunables);
    const { transform } = this.inst;
    const target = this.target ?? this.inst;
    const gapX = target.x - transform.startX;
    const gapZ = target.z - transform.startZ;
    this.stepX = gapX * followRate * dt;
    this.stepZ = gapZ * followRate * dt;
    transform.rest(transform.startX + this.stepX, transform.startZ + this.stepZ);
    this.speed = this.cruisingSpeed + catchUpSpeed * progress(length(gapX, gapZ), 0, catchUpDistance);
    this.angle += (this.direction * this.speed * dt) / this.radius;
  }

  poseAt(time: number): Pose {
    const { inst, radius, direction } = this;
    const ahead = time - this.world.tick;
    const centre = { x: inst.x + this.stepX * ahead, z: inst.z + this.stepZ * ahead };
    return poseOnCircle(centre, radius, this.angle + (direction * this.speed * ahead * DT) / radius, direction, 1);
  }

  override hashedState(): HashedState {
    return { radius: this.radius, speed: this.speed, direction: this.direction };
  }

  private loseTarget(): void {
    this.target = null;
  }
}
