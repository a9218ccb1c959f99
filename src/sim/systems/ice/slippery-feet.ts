import { Locomotor } from '../../actors/locomotor.ts';
import { Highlight } from '../../effects/highlight.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { happenings } from '../../engine/happening.ts';
import { square } from '../../engine/maths.ts';
import { runningTotal } from '../../engine/metric.ts';
import { eventNamed } from '../../engine/names.ts';
import { SlipperyFeetTarget } from './slippery-feet-target.ts';
import { iceTunables } from './tunables.ts';

export const iceLog = happenings('Players', { slip: 'Slipped on ice' });

export const SLIPS = runningTotal('slips', {
  label: 'Slips',
  help: 'Falls on ice, by all players.',
  needs: 'a player who runs across a colony’s ice',
  winter: 'whole',
});

export const FEET_SLIPPED = eventNamed('feetslipped');

/** A runner's grip: lost on ice, regained off it or at rest. */
export class SlipperyFeet extends Component {
  static readonly id = 'slipperyfeet';
  slippiness = 0;
  private drainSpeed = 0;
  private readonly surfaces = this.world.indexOf(SlipperyFeetTarget.id);
  private readonly locomotor = this.inst.require(Locomotor);

  constructor(inst: Entity) {
    super(inst);
    this.startUpdating();
  }

  override onUpdate(dt: number): void {
    const { speed } = this.locomotor;
    const underfoot = speed > 0 ? this.findUnderfoot() : undefined;
    if (!underfoot && this.slippiness === 0) return;
    const ice = this.world.read(iceTunables);
    if (underfoot) {
      const luck = this.world.random('slipping').between(ice.leastGain, 1);
      this.slippiness += (square(speed) / ice.referenceSpeed) * underfoot.getSlipperyRate(this.inst) * luck * dt;
      this.drainSpeed = 0;
      if (this.slippiness >= ice.slipAt) this.slip();
    } else {
      const meanSpeed = this.drainSpeed + (ice.recovery * dt) / 2;
      this.drainSpeed += ice.recovery * dt;
      this.slippiness = Math.max(0, this.slippiness - meanSpeed * dt);
    }
  }

  override hashedState(): HashedState {
    return { slippiness: this.slippiness, drainSpeed: this.drainSpeed };
  }

  private findUnderfoot(): SlipperyFeetTarget | undefined {
    const { inst, world } = this;
    for (const entity of this.surfaces.within(inst, world.read(iceTunables).searchRadius)) {
      const target = entity.get(SlipperyFeetTarget);
      if (target?.isSlipperyAtPosition(inst.x, 0, inst.z)) return target;
    }
    return undefined;
  }

  private slip(): void {
    const { inst, world, locomotor } = this;
    const { slideTime, slideSpeed, slipFlash } = world.read(iceTunables);
    this.slippiness = 0;
    locomotor.interrupt('slip', slideTime, locomotor.speed * slideSpeed);
    inst.getOrAdd(Highlight).flash(slipFlash, 0, slideTime);
    inst.pushEvent(FEET_SLIPPED);
    world.addTo(SLIPS, 1);
    world.report(iceLog.slip, inst, inst.name ?? '');
  }
}
