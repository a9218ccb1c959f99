import { Component, type HashedState } from '../../engine/component.ts';
import type { Point } from '../../engine/maths.ts';
import type { World } from '../../engine/world.ts';
import { shockPrefabs } from './names.ts';
import { shockTunables } from './tunables.ts';

/** A short-lived spark from the entity's position to another point, or the blow of an attack. */
export class ShockArc extends Component {
  static readonly id = 'shockarc';
  to: Point | null = null;

  strike(to: Point | null): void {
    this.to = to;
    this.inst.playAnimation('arc');
    this.after(this.world.read(shockTunables).arcTime, this.vanish);
  }

  override hashedState(): HashedState {
    return { to: this.to && [this.to.x, this.to.z] };
  }

  private vanish(): void {
    this.inst.remove();
  }
}

export function spawnArc(world: World, from: Point, to: Point | null): void {
  const arc = world.spawn(to ? shockPrefabs.shock_arc_fx : shockPrefabs.electric_attack_fx, from);
  arc.addTag('FX', 'NOCLICK');
  arc.add(ShockArc).strike(to);
}
