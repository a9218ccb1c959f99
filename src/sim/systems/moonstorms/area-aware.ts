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
  lastPosition: Point;
  private sampleDistance = USUAL_SAMPLE_DISTANCE;

  constructor(inst: Entity) {
    super(inst);
    this.lastPosition = inst.position;
    this.onRetune();
    this.sample(this.lastPosition);
    this.startUpdating();
  }

  static updateAll(watchers: readonly AreaAware[]): void {
    for (const watcher of watchers) watcher.onUpdate();
  }

  override onUpdate(): void {
    const { lastPosition } = this;
    const { x, z } = this.inst;
    if (square(x - lastPosition.x) + square(z - lastPosition.z) > square(this.sampleDistance)) this.sample({ x, z });
  }

  override onRetune(): void {
    if (this.inst.hasTag('player')) this.sampleDistance = this.world.read(stormTunables).sampleDistance;
  }

  override hashedState(): HashedState {
    return { room: this.currentArea, sampledAt: [this.lastPosition.x, this.lastPosition.z] };
  }

  private sample(at: Point): void {
    this.lastPosition = at;
    const room = this.world.map.roomNumberAt(at);
    if (room === this.currentArea) return;
    this.currentArea = room;
    this.inst.pushEvent(CHANGE_AREA);
  }
}
