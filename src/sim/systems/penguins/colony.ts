import { SizeTweener } from '../../effects/size-tweener.ts';
import { shared } from '../../engine/callback.ts';
import { Copyable } from '../../engine/copyable.ts';
import type { Entity } from '../../engine/entity.ts';
import { pointAt, TAU, type Point } from '../../engine/maths.ts';
import type { World } from '../../engine/world.ts';
import { isLand } from '../../world/terrain.ts';
import type { SavedColony } from '../../world/world-data.ts';
import { spawnPenguinIce, type PenguinIce } from '../ice/penguin-ice.ts';
import { penguinPrefabs } from './names.ts';
import { penguinTunables } from './penguin-tunables.ts';
import { Penguin } from './penguin.ts';
import { rookeryTunables } from './rookery-tunables.ts';

/** A rookery with its birds, its ice and its boulders. */
export class Colony extends Copyable {
  readonly rookery: Point;
  readonly members = new Set<Entity>();
  readonly ice: PenguinIce;
  readonly boulders: Entity[] = [];
  mutated = false;
  /** How many birds it was ever sent. */
  numSpawned: number;

  constructor(
    private readonly world: World,
    { x, z, mutated, numSpawned }: SavedColony,
  ) {
    super();
    this.rookery = { x, z };
    this.numSpawned = numSpawned;
    this.ice = spawnPenguinIce(world, this.rookery);
    this.setMutated(mutated);
    if (world.isShown) this.raiseBoulders();
  }

  reviewMutation(): void {
    const mutants = [...this.members].filter((bird) => bird.hasTag('mutated_penguin')).length;
    this.setMutated(mutants > Math.floor(this.members.size * this.world.read(penguinTunables).mutatedMajority));
  }

  dissolve(): void {
    for (const bird of this.members) bird.get(Penguin)?.leave();
    for (const boulder of this.boulders)
      boulder.getOrAdd(SizeTweener).startTween(0, this.world.read(rookeryTunables).boulderTime, shared(remove));
    if (this.ice.inst.valid) this.ice.queueRemove();
  }

  private setMutated(mutated: boolean): void {
    this.mutated = mutated;
    // The game shows this on the ice's map icon.
    if (mutated) this.ice.inst.addTag('mutated_rookery');
    else this.ice.inst.removeTag('mutated_rookery');
  }

  /** One to each equal sector, where that is land. */
  private raiseBoulders(): void {
    const { world } = this;
    const { boulders, fewestBoulders, boulderNear, boulderFar, boulderTime } = world.read(rookeryTunables);
    const random = world.random('boulders');
    const count = random.integer(Math.floor(boulders * fewestBoulders), boulders);
    for (let sector = 0; sector < count; sector++) {
      const at = pointAt(
        this.rookery,
        ((sector + random.next()) * TAU) / count,
        random.between(boulderNear, boulderFar),
      );
      if (!isLand(world.map.data, at)) continue;
      const boulder = world.spawn(penguinPrefabs.rock_ice, at);
      boulder.look.scale = 0;
      boulder.getOrAdd(SizeTweener).startTween(1, world.tick > 0 ? boulderTime : 0);
      this.boulders.push(boulder);
    }
  }
}

function remove(entity: Entity): void {
  entity.remove();
}
