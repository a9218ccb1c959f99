import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { playerTunables } from '../players/tunables.ts';

/** Counts the penguins that a player comes near. A penguin counts once, whoever meets it. */
export class PenguinSpotter extends Component {
  static readonly id = 'penguinspotter';

  constructor(inst: Entity) {
    super(inst);
    this.after(0, this.lookAround);
  }

  private lookAround(): void {
    const { nearby, tuning, tally } = this.world;
    for (const creature of nearby.locomotor.within(this.inst, tuning.read(playerTunables).meetingDistance)) {
      if (!creature.hasTag('penguin') || creature.hasTag('met')) continue;
      creature.addTag('met');
      tally.penguinsMet++;
    }
    this.after(tuning.read(playerTunables).lookPeriod, this.lookAround);
  }
}
