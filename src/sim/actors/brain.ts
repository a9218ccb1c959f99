import { Component } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { pointAt, type Point } from '../engine/maths.ts';
import { DEATH } from '../engine/names.ts';
import type { Random } from '../engine/random.ts';
import type { Task } from '../engine/timers.ts';
import { isClearLine } from '../world/terrain.ts';
import { Locomotor, REACHED_DESTINATION } from './locomotor.ts';

/** Decides where a creature goes next. It thinks only on arrival or after a pause, and never while asleep. */
export abstract class Brain extends Component {
  protected readonly locomotor = this.inst.require(Locomotor);
  private pause: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    this.listenFor(REACHED_DESTINATION, this.onArrival);
    this.listenFor(DEATH, this.onDeath);
    this.rest(0);
  }

  protected abstract think(): void;
  protected abstract onArrival(): void;

  override onEntitySleep(): void {
    this.pause?.cancel();
    this.locomotor.stop();
  }

  override onEntityWake(): void {
    this.rest(0);
  }

  protected rest(seconds: number): void {
    this.pause?.cancel();
    this.pause = this.after(seconds, this.think);
  }

  /** A random spot around a centre, if the creature can walk straight to it. */
  protected strollTarget(centre: Point, radius: number, random: Random): Point | null {
    const target = pointAt(centre, random.angle(), radius * Math.sqrt(random.next()));
    return isClearLine(this.world.map.data, this.inst.position, target) ? target : null;
  }

  private onDeath(): void {
    this.locomotor.stop();
    this.inst.removeComponent(this.kind);
  }
}
