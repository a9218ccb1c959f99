import { Locomotor } from '../../actors/locomotor.ts';
import { Bloomer } from '../../effects/bloomer.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { TINY_BYTE_MAX } from '../../engine/net-var.ts';
import type { Task } from '../../engine/timers.ts';
import { CHANGE_AREA } from './area-aware.ts';
import { Moonstorms, NODES_DIRTY_RELAY } from './moonstorms.ts';
import { STORM_EXPOSURE } from './names.ts';
import { stormTunables } from './tunables.ts';

/** A player’s level travels in three bits. */
const LEVEL_STEPS = TINY_BYTE_MAX;
/** The seconds between two looks at it: in the storm’s fringe, and at level 0 or 1. */
const CHANGING_PERIOD = 0.5;
const STEADY_PERIOD = 1;

/** Slows a player who is deep in a moonstorm, and makes them glow. It updates only inside one. */
export class StormWatcher extends Component {
  static readonly id = 'stormwatcher';
  level = 0;
  private slowed = false;
  private nextReview: Task | null = null;
  private readonly storms = this.world.manager(Moonstorms);

  constructor(inst: Entity) {
    super(inst);
    this.listenFor(CHANGE_AREA, this.review);
    this.listenFor(NODES_DIRTY_RELAY, this.review, this.world.root);
    this.review();
  }

  override onUpdate(dt: number): void {
    this.world.addTo(STORM_EXPOSURE, this.level * dt);
  }

  override onRetune(): void {
    this.review();
  }

  override hashedState(): HashedState {
    return { stormLevel: this.level, slowed: this.slowed };
  }

  private review(): void {
    const { inst } = this;
    const { slowingLevel, speedFactor } = this.world.read(stormTunables);
    this.level = Math.round(this.storms.getMoonstormLevel(inst) * LEVEL_STEPS) / LEVEL_STEPS;
    this.nextReview?.cancel();
    const period = this.level > 0 && this.level < 1 ? CHANGING_PERIOD : STEADY_PERIOD;
    if (this.storms.isInMoonstorm(inst)) this.nextReview = this.after(period, this.review);
    if (this.level === 0 && !this.updating) return;
    if (this.level > 0) this.startUpdating();
    else this.stopUpdating();
    this.slowed = this.level > 0 && this.level >= slowingLevel;
    inst.require(Locomotor).setExternalSpeedMultiplier(this.slowed ? speedFactor : 1);
    if (this.slowed) inst.getOrAdd(Bloomer).pushBloom(StormWatcher.id, 'ghost');
    else inst.getOrAdd(Bloomer).popBloom(StormWatcher.id);
  }
}
