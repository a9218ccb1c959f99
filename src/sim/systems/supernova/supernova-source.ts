import { Bloomer } from '../../effects/bloomer.ts';
import { Fader } from '../../effects/fader.ts';
import { shared } from '../../engine/callback.ts';
import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { Channel, type LightValues } from '../../engine/look.ts';
import type { Point } from '../../engine/maths.ts';
import type { Task } from '../../engine/timers.ts';
import type { World } from '../../engine/world.ts';
import { reaches } from './arena.ts';
import { LunarSupernovaBlocker } from './lunar-supernova-blocker.ts';
import { supernovaLog, supernovaPrefabs } from './names.ts';
import { supernovaTunables } from './tunables.ts';

/** Burns and rests by turns. While it burns, it offers itself to every blocker that it reaches. */
class SupernovaSource extends Component {
  static readonly id = 'supernovasource';
  private scanning: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    inst.light = new Channel(glare(0));
    this.after(0, this.ignite);
  }

  private ignite(): void {
    const { burnTime, scanPeriod, reach } = this.world.read(supernovaTunables);
    this.inst.addTag('supernovaburning');
    this.inst.playAnimation('burning');
    this.inst.getOrAdd(Bloomer).pushBloom(SupernovaSource.id, 'strong');
    this.flareTo(reach);
    this.scan();
    this.scanning = this.every(scanPeriod, this.scan);
    this.after(burnTime, this.rest);
    this.world.report(supernovaLog.supernova, this.inst);
  }

  private rest(): void {
    this.inst.removeTag('supernovaburning');
    this.inst.playAnimation('idle');
    this.inst.getOrAdd(Bloomer).popBloom(SupernovaSource.id);
    this.flareTo(0);
    this.scanning?.cancel();
    this.after(this.world.read(supernovaTunables).restTime, this.ignite);
  }

  private flareTo(radius: number): void {
    const { inst, world } = this;
    const { flareTime } = world.read(supernovaTunables);
    const from = inst.light?.values[0] ?? 0;
    inst.getOrAdd(Fader).fade(from, radius, flareTime, shared(setLightRadius), undefined, 'flare');
  }

  private scan(): void {
    const { reach, arenaRadius } = this.world.read(supernovaTunables);
    const furthest = Math.max(reach, 2 * arenaRadius);
    for (const blocker of this.world.findEntities(LunarSupernovaBlocker.id, this.inst, furthest)) {
      if (reaches(this.inst, blocker)) blocker.get(LunarSupernovaBlocker)?.addSource(this.inst);
    }
  }
}

function glare(radius: number): LightValues {
  return [radius, 0.8, 0.8, 0.65, 0.95, 1];
}

function setLightRadius(radius: number, inst: Entity): void {
  if (inst.light) inst.light.values = glare(radius);
}

export function spawnSupernova(world: World, at: Point): Entity {
  return world.spawn(supernovaPrefabs.supernova, at).add(SupernovaSource).inst;
}

export function spawnBlocker(world: World, at: Point): Entity {
  return world.spawn(supernovaPrefabs.blocker, at).add(LunarSupernovaBlocker).inst;
}
