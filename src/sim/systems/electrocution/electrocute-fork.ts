import { MAX_BODY_RADIUS } from '../../actors/creature.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { distance, type Point } from '../../engine/maths.ts';
import { eventNamed } from '../../engine/names.ts';
import { DT, ticksFor } from '../../engine/time.ts';
import type { Task } from '../../engine/timers.ts';
import { bodySizeOf } from './body-size.ts';
import { spawnArc } from './shock-arc.ts';
import { shockTunables } from './tunables.ts';

export const ELECTROCUTE = eventNamed<ShockData>('electrocute');

export interface ShockData {
  readonly attackData?: { readonly attacker?: Entity; readonly damage?: number };
  readonly duration?: number;
  /** How many jumps led here. */
  readonly generation?: number;
  /** The ids of all that this chain has hit, shared by all its branches. */
  readonly hit?: Set<number>;
}

interface Fork {
  readonly from: Point;
  readonly radius: number;
  readonly data: ShockData;
}

/** An epic's resistance holds for so many seconds after a shock, and then loses so much in each. */
const RESISTANCE_HOLDS = 4;
const RESISTANCE_WEAR = 0.1;

const SPARED_TAGS = ['INLIMBO', 'flight', 'invisible', 'notarget', 'noattack', 'electricdamageimmune', 'FX'];

/** Passes a shock on from its entity, and keeps other shocks off it for a while. */
export class ElectrocuteFork extends Component {
  static readonly id = 'electrocutefork';
  private shockedUntil = 0;
  private sparedUntil = 0;
  /** An epic's: the seconds that it adds to its respite, and when it was last shocked. */
  private resistance = 0;
  private shockedAt = 0;
  private pendingFork: Task | null = null;

  /** During a shock, and the respite after it. */
  get isSpared(): boolean {
    return this.world.tick < this.sparedUntil;
  }

  /** A creature then gets a respite, and a player does not. */
  markShocked(duration: number): void {
    const { world } = this;
    const { immunityMin, immunityMax } = world.read(shockTunables);
    const respite = this.inst.hasTag('player') ? 0 : world.random('shock').between(immunityMin, immunityMax);
    if (this.inst.hasTag('epic')) this.buildResistance();
    this.shockedUntil = world.tick + ticksFor(duration);
    this.sparedUntil = world.tick + ticksFor(Math.max(duration, respite + this.resistance));
  }

  /** A creature's fork is on a timer of its sparks, and so is lost with them. */
  onSparksGone(): void {
    if (!this.inst.hasTag('player')) this.pendingFork?.cancel();
  }

  startFork(from: Point, radius: number, data: ShockData): void {
    const { forkGenerations, forkDelay } = this.world.read(shockTunables);
    if ((data.generation ?? 0) < forkGenerations)
      this.pendingFork = this.after(forkDelay, this.doFork, { from, radius, data });
  }

  doFork({ from, radius, data }: Fork): void {
    const { world } = this;
    const { forkRange, forkTargets, largeFrom, mediumRadius } = world.read(shockTunables);
    const hit = (data.hit ?? new Set<number>()).add(this.inst.id);
    const attacker = data.attackData?.attacker;
    const targets = world
      .findEntities('locomotor', from, forkRange + radius + Math.max(MAX_BODY_RADIUS, largeFrom, mediumRadius))
      .filter((other) => distance(from, other) < forkRange + radius + bodySizeOf(other).radius)
      .filter((other) => !hit.has(other.id) && !this.spares(other, attacker))
      .sort((a, b) => distance(from, a) - distance(from, b))
      .slice(0, forkTargets);
    for (const target of targets) {
      hit.add(target.id);
      spawnArc(world, from, target.position);
      target.pushEvent(ELECTROCUTE, { ...data, hit, generation: (data.generation ?? 0) + 1 });
    }
  }

  override hashedState(): HashedState {
    return { shockedUntil: this.shockedUntil, sparedUntil: this.sparedUntil };
  }

  private buildResistance(): void {
    const { tick } = this.world;
    const wornOff = RESISTANCE_WEAR * Math.max(0, (tick - this.shockedAt) * DT - RESISTANCE_HOLDS);
    this.resistance = Math.max(0, this.resistance - wornOff) + 1;
    this.shockedAt = tick;
  }

  private spares(other: Entity, attacker: Entity | undefined): boolean {
    if (other.hasAnyTag(SPARED_TAGS) || other.get(ElectrocuteFork)?.isSpared) return true;
    if (!attacker?.valid) return false;
    if (other === attacker) return true;
    // A creature's allies are its own kind.
    return other.prefab === attacker.prefab && !(attacker.hasTag('player') && this.world.read(shockTunables).pvp);
  }
}
