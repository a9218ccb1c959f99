import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { runningTotal } from '../../engine/metric.ts';
import { playerTunables } from '../players/tunables.ts';

export const PENGUINS_MET = runningTotal('penguinsMet', {
  label: 'Penguins met',
  help: 'Different penguins that have come near a player.',
  groups: ['penguins', 'rookery'],
  needs: 'winter, and a player near the sea or a colony',
  winter: 'whole',
});

/** Counts the penguins that a player comes near. A penguin counts once, whoever meets it. */
export class PenguinSpotter extends Component {
  static readonly id = 'penguinspotter';

  constructor(inst: Entity) {
    super(inst);
    this.after(0, this.lookAround);
  }

  private lookAround(): void {
    const { meetingDistance, lookPeriod } = this.world.read(playerTunables);
    for (const creature of this.world.findEntities('locomotor', this.inst, meetingDistance)) {
      if (!creature.hasTag('penguin') || creature.hasTag('met')) continue;
      creature.addTag('met');
      this.world.addTo(PENGUINS_MET, 1);
    }
    this.after(lookPeriod, this.lookAround);
  }
}
