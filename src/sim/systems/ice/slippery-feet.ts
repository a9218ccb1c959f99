import { Locomotor } from '../../actors/locomotor.ts';
import { Highlight } from '../../effects/highlight.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { eventKinds } from '../../engine/event-kind.ts';
import { square } from '../../engine/maths.ts';
import { runningTotal } from '../../engine/metric.ts';
import { eventNamed } from '../../engine/names.ts';
import { MAX_LEG } from '../../engine/transform.ts';
import { slipStages } from './slip-stages.ts';
import { SlipperyFeetTarget } from './slippery-feet-target.ts';
import { iceTunables } from './tunables.ts';

export const iceLog = eventKinds('Players', { slip: 'Slipped on ice' });

export const SLIPS = runningTotal('slips', {
  label: 'Slips',
  help: 'Falls on ice, by all players.',
  groups: ['ice'],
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
  /** The surfaces that the present leg can come near, and what that rests on. */
  private nearby: {
    readonly x: number;
    readonly z: number;
    readonly version: number;
    readonly found: readonly Entity[];
  } | null = null;

  constructor(inst: Entity) {
    super(inst);
    this.startUpdating();
  }

  override onUpdate(dt: number): void {
    const { speed } = this.locomotor;
    const underfoot = speed > 0 && this.surfaces.size > 0 ? this.findUnderfoot() : undefined;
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

  override onRetune(): void {
    this.nearby = null;
  }

  override hashedState(): HashedState {
    return { slippiness: this.slippiness, drainSpeed: this.drainSpeed };
  }

  private findNearby(): readonly Entity[] {
    const { startX: x, startZ: z } = this.inst.transform;
    const { nearby, surfaces } = this;
    if (nearby?.x === x && nearby.z === z && nearby.version === surfaces.version) return nearby.found;
    const found = surfaces.within({ x, z }, this.world.read(iceTunables).searchRadius + 2 * MAX_LEG);
    this.nearby = { x, z, version: surfaces.version, found };
    return found;
  }

  private findUnderfoot(): SlipperyFeetTarget | undefined {
    const { inst, world } = this;
    for (const entity of this.findNearby()) {
      if (square(entity.x - inst.x) + square(entity.z - inst.z) > square(world.read(iceTunables).searchRadius))
        continue;
      const target = entity.get(SlipperyFeetTarget);
      if (target?.isSlipperyAtPosition(inst.x, 0, inst.z)) return target;
    }
    return undefined;
  }

  private slip(): void {
    const { inst, world, locomotor } = this;
    const { slideTime, slideSpeed } = world.read(iceTunables);
    this.slippiness = 0;
    locomotor.interrupt(...slipStages(slideTime, locomotor.speed * slideSpeed));
    if (world.isShown) inst.getOrAdd(Highlight).flash(world.read(iceTunables).slipFlash, 0, slideTime);
    inst.pushEvent(FEET_SLIPPED);
    world.addTo(SLIPS, 1);
    world.report(iceLog.slip, inst, inst.name ?? '');
  }
}
