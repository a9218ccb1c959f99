import { kill } from '../../actors/creature.ts';
import { Component } from '../../engine/component.ts';
import { Entity } from '../../engine/entity.ts';
import { secondsOf } from '../../engine/game-figure.ts';
import { DEATH } from '../../engine/names.ts';
import { DT, TICKS_PER_SECOND } from '../../engine/time.ts';
import { Task } from '../../engine/timers.ts';
import type { SavedPenguin } from '../../world/world-data.ts';
import { MUTATED } from './names.ts';
import { penguinTunables } from './penguin-tunables.ts';

/** A penguin finds no food, so it runs out, and then its health does. That goes on while it sleeps. */
export class Hunger extends Component {
  static readonly id = 'hunger';

  /** The tick at which its food runs out. */
  private emptyAt = 0;
  private health = Infinity;
  /** Null for one that will not starve. */
  death: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    this.listenFor(MUTATED, this.foresee);
    this.listenFor(DEATH, this.stop);
    this.onLoad({});
  }

  onLoad({ food = 1, health = Infinity }: Pick<SavedPenguin, 'food' | 'health'>): void {
    this.emptyAt = this.world.tick + food * secondsOf(this.world.read(penguinTunables).starveTime) * TICKS_PER_SECOND;
    this.health = health;
    this.foresee();
  }

  private foresee(): void {
    const { health, mutatedHealth, starveDamage } = this.world.read(penguinTunables);
    const left = Math.min(this.health, this.inst.hasTag('mutated_penguin') ? mutatedHealth : health);
    this.stop();
    if (starveDamage > 0)
      this.death = this.after((this.emptyAt - this.world.tick) * DT + left / starveDamage, this.starve);
  }

  private stop(): void {
    this.death?.cancel();
    this.death = null;
  }

  private starve(): void {
    kill(this.inst, 'of hunger');
  }
}
