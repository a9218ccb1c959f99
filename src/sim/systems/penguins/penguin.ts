import { Brain } from '../../actors/brain.ts';
import { creatureTunables, despawn, showMutation } from '../../actors/creature.ts';
import { KnownLocations } from '../../actors/known-locations.ts';
import { Locomotor } from '../../actors/locomotor.ts';
import type { HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import type { Point } from '../../engine/maths.ts';
import { eventNamed } from '../../engine/names.ts';
import type { Tuning } from '../../engine/tuning.ts';
import type { World } from '../../engine/world.ts';
import { allowSleep } from '../../world/sleep.ts';
import { Shockable } from '../electrocution/shockable.ts';
import { penguinPrefabs } from './names.ts';
import { penguinTunables } from './penguin-tunables.ts';

export const MUTATED = eventNamed('mutated');

const LAST_DAYS_OF_WINTER = 3;

function waddle(tuning: Tuning): number {
  return tuning.read(penguinTunables).walkSpeed;
}

/** Waddles to the rookery, wanders around it, and goes back to the sea when the colony dissolves. */
export class Penguin extends Brain {
  static readonly id = 'penguin';
  /** Counted from 1, as in the game. */
  colonyNum: number | null = null;
  private leaving = false;
  private readonly places = this.inst.require(KnownLocations);

  get mutated(): boolean {
    return this.inst.hasTag('mutated_penguin');
  }

  mutate(seconds: number): void {
    this.inst.prefab = penguinPrefabs.mutated_penguin;
    this.inst.addTag('mutated_penguin');
    showMutation(this.inst, seconds);
    this.inst.pushEvent(MUTATED);
  }

  leave(): void {
    this.colonyNum = null;
    this.leaving = true;
    if (this.inst.asleep) this.inst.remove();
    else this.rest(0);
  }

  override onEntitySleep(): void {
    super.onEntitySleep();
    this.vanishIfDue();
  }

  override onEntityWake(): void {
    super.onEntityWake();
    this.vanishIfDue();
  }

  override hashedState(): HashedState {
    return { colonyNum: this.colonyNum, leaving: this.leaving };
  }

  /** The game removes a bird unseen, as it falls asleep or wakes. */
  private vanishIfDue(): void {
    const { iswinter, remainingdaysinseason } = this.world.state;
    if (this.colonyNum === null || !iswinter || remainingdaysinseason < LAST_DAYS_OF_WINTER) this.inst.remove();
  }

  protected think(): void {
    const { places, world, inst } = this;
    if (this.leaving) return this.locomotor.goTo(places.getLocation('home') ?? inst.position, waddle);
    const rookery = places.getLocation('rookery') ?? inst.position;
    // A landing always has a clear line to the rookery itself.
    const target = this.strollTarget(
      rookery,
      world.read(penguinTunables).potterRadius,
      world.random('penguin strolls'),
    );
    this.locomotor.goTo(target ?? rookery, waddle);
  }

  protected onArrival(): void {
    if (this.leaving) despawn(this.inst);
    else this.rest(this.world.random('penguin strolls').between(0, this.world.read(penguinTunables).pause));
  }
}

export function spawnPenguin(world: World, at: Point, mutated: boolean): Entity {
  const bird = world.spawn(penguinPrefabs.penguin, at);
  bird.physicsRadius = world.read(creatureTunables).penguinRadius;
  bird.addTag('penguin', 'smallcreature');
  bird.add(Locomotor);
  bird.add(KnownLocations);
  const penguin = bird.add(Penguin);
  bird.add(Shockable);
  if (mutated) penguin.mutate(0);
  allowSleep(bird);
  return bird;
}
