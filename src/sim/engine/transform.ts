import { Copyable } from './copyable.ts';
import { clamp, distance, type Point } from './maths.ts';

export interface Pose extends Point {
  /** A unit vector. */
  readonly facing: Point;
  readonly scale: number;
}

/** A way of moving that is worked out when someone asks, such as an orbit. */
export interface Path {
  poseAt(time: number): Pose;
}

const EAST: Point = Object.freeze({ x: 1, z: 0 });

/** No leg is longer, so the spatial index can file an entity by where its leg began. */
export const MAX_LEG = 4;

/**
 * A position as a straight leg through time, counted in ticks. Walking costs nothing between the ends of a leg, and the
 * view can ask for any moment between two ticks.
 */
export class Transform extends Copyable {
  startX = 0;
  startZ = 0;
  y = 0;
  facing = EAST;
  path: Path | null = null;
  private stepX = 0;
  private stepZ = 0;
  private startTick = 0;
  private ticks = 0;

  xAt(time: number): number {
    return this.startX + this.stepX * clamp(time - this.startTick, 0, this.ticks);
  }

  zAt(time: number): number {
    return this.startZ + this.stepZ * clamp(time - this.startTick, 0, this.ticks);
  }

  isMovingAt(time: number): boolean {
    return time < this.startTick + this.ticks;
  }

  /** From one point towards another. If they are the same, it stays as it is. */
  face(from: Point, to: Point): void {
    const gap = distance(from, to);
    if (gap > 0) this.facing = { x: (to.x - from.x) / gap, z: (to.z - from.z) / gap };
  }

  rest(x: number, z: number): void {
    this.startX = x;
    this.startZ = z;
    this.ticks = 0;
  }

  startLeg(to: Point, tick: number, ticks: number): void {
    this.stepX = (to.x - this.startX) / ticks;
    this.stepZ = (to.z - this.startZ) / ticks;
    this.startTick = tick;
    this.ticks = ticks;
  }
}
