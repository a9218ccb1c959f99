import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import type { Task } from '../../engine/timers.ts';
import { lunarShadowTunables } from './lunar-tunables.ts';
import { shadowTunables } from './tunables.ts';

/** Lets a gliding shadow beat its wings now and then. */
export class Flapper extends Component {
  static readonly id = 'flapper';
  readonly period: number;
  flaps = 0;
  private readonly random = this.world.random('wingbeats');
  private chances: Task | null = null;
  private glideAgain: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    const { minFlapPeriod, maxFlapPeriod } = inst.hasTag('lunar_aligned')
      ? this.world.read(lunarShadowTunables)
      : this.world.read(shadowTunables);
    this.period = this.random.between(minFlapPeriod, maxFlapPeriod);
    this.onEntityWake();
  }

  override onEntitySleep(): void {
    this.chances?.cancel();
  }

  override onEntityWake(): void {
    this.chances = this.every(this.period, this.maybeFlap);
  }

  override hashedState(): HashedState {
    return { period: this.period, flaps: this.flaps };
  }

  private maybeFlap(): void {
    const { flapChance, minFlaps, maxFlaps, flapTime } = this.world.read(shadowTunables);
    const { random } = this;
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
