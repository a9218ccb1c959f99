import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { square, type Point } from '../../engine/maths.ts';
import { eventNamed } from '../../engine/names.ts';
import { stormTunables } from './tunables.ts';

export const CHANGE_AREA = eventNamed('changearea');

/** How far anything but a player moves between two samples. */
const USUAL_SAMPLE_DISTANCE = 4;

/** Knows an entity's room, from a sample that is renewed only after it has moved some way. */
export class AreaAware extends Component {
  static readonly id = 'areaaware';
  /** The room's number, or 0. */
  currentArea = 0;
  private sampledX = 0;
  private sampledZ = 0;
  private sampleDistance = USUAL_SAMPLE_DISTANCE;

  constructor(inst: Entity) {
    super(inst);
    this.onRetune();
    this.sample(inst.x, inst.z);
    this.startUpdating();
  }

  get lastPosition(): Point {
    return { x: this.sampledX, z: this.sampledZ };
  }

  override onUpdate(): void {
    const { x, z } = this.inst;
    if (square(x - this.sampledX) + square(z - this.sampledZ) > square(this.sampleDistance)) this.sample(x, z);
  }

  override onRetune(): void {
    if (this.inst.hasTag('player')) this.sampleDistance = this.world.read(stormTunables).sampleDistance;
  }

  override hashedState(): HashedState {
    return { room: this.currentArea, sampledAt: [this.sampledX, this.sampledZ] };
  }

  private sample(x: number, z: number): void {
    this.sampledX = x;
    this.sampledZ = z;
    const room = this.world.map.roomNumberAt({ x, z });
    if (room === this.currentArea) return;
    this.currentArea = room;
    this.inst.pushEvent(CHANGE_AREA);
  }
}
