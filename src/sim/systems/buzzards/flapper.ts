import { Component, type State } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import type { Task } from '../../engine/timers.ts';

/** Lets a gliding shadow beat its wings now and then. */
export class Flapper extends Component {
  static readonly id = 'flapper';
  readonly period: number;
  flaps = 0;
  private chances: Task | null = null;
  private glideAgain: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    const { shadows, lunarShadows } = this.world.tuning;
    const { minFlapPeriod, maxFlapPeriod } = inst.hasTag('lunar_aligned') ? lunarShadows : shadows;
    this.period = this.world.random('wingbeats').between(minFlapPeriod, maxFlapPeriod);
    this.onEntityWake();
  }

  override onEntitySleep(): void {
    this.chances?.cancel();
  }

  override onEntityWake(): void {
    this.chances = this.every(this.period, this.maybeFlap);
  }

  override state(): State {
    return { period: this.period, flaps: this.flaps };
  }

  private maybeFlap(): void {
    const { flapChance, minFlaps, maxFlaps, flapTime } = this.world.tuning.shadows;
    const random = this.world.random('wingbeats');
    if (!random.chance(flapChance)) return;
    this.flaps = random.integer(minFlaps, maxFlaps);
    this.inst.playAnimation('flap');
    this.glideAgain?.cancel();
    this.glideAgain = this.after(this.flaps * flapTime, this.glide);
  }

  private glide(): void {
    this.inst.playAnimation('idle');
  }
}
