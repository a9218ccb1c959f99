import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { square, type Point } from '../../engine/maths.ts';
import { eventNamed } from '../../engine/names.ts';
import { stormTunables } from './tunables.ts';

export const AREA_SAMPLED = eventNamed('areasampled');

/** Knows an entity's room, from a sample that is renewed only after it has moved some way. */
export class AreaAware extends Component {
  static readonly id = 'areaaware';
  /** The room's number, or 0. */
  currentArea = 0;
  lastPosition: Point;

  constructor(inst: Entity) {
    super(inst);
    this.lastPosition = inst.position;
    this.sample();
    this.startUpdating();
  }

  override onUpdate(): void {
    const { inst, lastPosition } = this;
    const movedSquared = square(inst.x - lastPosition.x) + square(inst.z - lastPosition.z);
    if (movedSquared > square(this.world.read(stormTunables).sampleDistance)) this.sample();
  }

  override hashedState(): HashedState {
    return { room: this.currentArea, sampledAt: [this.lastPosition.x, this.lastPosition.z] };
  }

  private sample(): void {
    this.lastPosition = this.inst.position;
    this.currentArea = this.world.map.roomNumberAt(this.lastPosition);
    this.inst.pushEvent(AREA_SAMPLED);
  }
}
