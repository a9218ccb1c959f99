import { Locomotor } from '../../actors/locomotor.ts';
import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { runningTotal } from '../../engine/metric.ts';
import { ticksFor } from '../../engine/time.ts';
import { ELECTROCUTE, ElectrocuteFork, type ShockData } from './electrocute-fork.ts';
import { spawnElectrocuteFx } from './electrocute-fx.ts';
import { shockLog } from './names.ts';

export const SHOCKS = runningTotal('shocks', {
  label: 'Creatures shocked',
  help: 'Shocks taken, first hand or by a fork.',
  groups: ['shock'],
  needs: 'an electric attack near a creature',
});

/** Answers the `electrocute` event: the creature sparks, and stands still while it does. */
export class Shockable extends Component {
  static readonly id = 'shockable';

  constructor(inst: Entity) {
    super(inst);
    this.listenFor(ELECTROCUTE, this.onElectrocute);
  }

  private onElectrocute(data: ShockData): void {
    const { inst, world } = this;
    if (inst.get(ElectrocuteFork)?.isSpared) return;
    const fx = spawnElectrocuteFx(world);
    fx.setFxTarget(inst, data.duration, data);
    inst.get(Locomotor)?.interrupt({ animation: 'shocked', ticks: ticksFor(fx.duration), drift: 0 });
    world.addTo(SHOCKS, 1);
    world.report(shockLog.shock, inst, inst.name ?? '');
  }
}
