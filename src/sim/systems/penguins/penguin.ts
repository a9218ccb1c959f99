import { Brain } from '../../actors/brain.ts';
import { creatureTunables, despawn, showMutation } from '../../actors/creature.ts';
import { KnownLocations } from '../../actors/known-locations.ts';
import { Locomotor } from '../../actors/locomotor.ts';
import type { HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { between, distance, type Point } from '../../engine/maths.ts';
import { Random } from '../../engine/random.ts';
import type { Tuning } from '../../engine/tuning.ts';
import type { World } from '../../engine/world.ts';
import { allowSleep } from '../../world/sleep.ts';
import { Weather } from '../../world/weather.ts';
import { Shockable } from '../electrocution/shockable.ts';
import { Hunger } from './hunger.ts';
import { MUTATED, penguinPrefabs } from './names.ts';
import { PENGUINS_MET } from './penguin-spotter.ts';
import { penguinTunables } from './penguin-tunables.ts';

const LAST_DAYS_OF_WINTER = 3;
/** After the day, and in deep cold, birds keep within this share of their wander radius. */
const HUDDLE = 3 / 5;
const DEEP_COLD = -10;
/** So that a bird that walks in ends up within the radius, and not on it. */
const JUST_INSIDE = 0.98;

function waddle(tuning: Tuning): number {
  return tuning.read(penguinTunables).walkSpeed;
}

/** Waddles to the rookery, wanders around it, and sleeps there at night. */
export class Penguin extends Brain {
  static readonly id = 'penguin';
  /** Counted from 1, as in the game. */
  colonyNum: number | null = null;
  private leaving = false;
  private readonly places = this.inst.require(KnownLocations);

  /** Its own, so that one bird's strolls never change another's. */
  private readonly random = new Random(this.world.random('penguin strolls').next(), 'strolls');

  constructor(inst: Entity) {
    super(inst);
    this.watchWorldState('isnight', this.onNight);
  }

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
    else {
      this.locomotor.stop();
      despawn(this.inst);
    }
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
    const { world, inst, locomotor } = this;
    if (this.leaving || !this.placeMatters()) return;
    const rookery = this.places.getLocation('rookery') ?? inst.position;
    const radius = this.wanderRadius();
    const gap = distance(inst, rookery);
    if (gap > radius) return locomotor.goTo(between(rookery, inst, (JUST_INSIDE * radius) / gap), waddle);
    if (world.state.isnight) return inst.playAnimation('sleep');
    const target = this.strollTarget(rookery, radius, this.random);
    if (target) locomotor.goTo(target, waddle);
    else this.onArrival();
  }

  protected onArrival(): void {
    this.rest(this.random.between(0, this.world.read(penguinTunables).pause));
  }

  private wanderRadius(): number {
    const { world } = this;
    const huddles = world.state.phase !== 'day' || world.manager(Weather).temperature <= DEEP_COLD;
    return world.read(penguinTunables).potterRadius * (huddles ? HUDDLE : 1);
  }

  /** In a lean run a bird need not walk, once nothing that is measured can depend on where it is. */
  private placeMatters(): boolean {
    const { world, inst } = this;
    return world.rules.findsCreatures || (world.measures(PENGUINS_MET) && !inst.hasTag('met'));
  }

  private onNight(isNight: boolean): void {
    if (isNight || this.inst.asleep || this.locomotor.destination) return;
    if (this.inst.look.animation === 'sleep') this.inst.playAnimation('idle');
    this.onArrival();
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
  bird.add(Hunger);
  if (mutated) penguin.mutate(0);
  allowSleep(bird);
  return bird;
}
