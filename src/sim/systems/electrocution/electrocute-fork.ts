import { MAX_BODY_RADIUS } from '../../actors/creature.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { distance, type Point } from '../../engine/maths.ts';
import { eventNamed } from '../../engine/names.ts';
import { ticksFor } from '../../engine/time.ts';
import { bodySizeOf } from './body-size.ts';
import { spawnArc } from './shock-arc.ts';
import { shockTunables } from './tunables.ts';

export const ELECTROCUTE = eventNamed<ShockData>('electrocute');

/** Entities go by id here, because a chain can outlive any of them. */
export interface ShockData {
  readonly attackData?: { readonly attacker?: number };
  readonly duration?: number;
  /** How many jumps led here. */
  readonly generation?: number;
  /** Everyone that this chain has hit, shared by all its branches. */
  readonly hit?: Set<number>;
}

interface Fork {
  readonly from: Point;
  readonly radius: number;
  readonly data: ShockData;
}

const SPARED_TAGS = ['INLIMBO', 'flight', 'invisible', 'notarget', 'noattack', 'electricdamageimmune', 'FX'];

/** Passes a shock on from its entity. It sits on the victim, since the sparks may end before the fork is due. */
export class ElectrocuteFork extends Component {
  static readonly id = 'electrocutefork';
  private sparedUntil = 0;

  /** Keeps other forks away for a while. */
  markShocked(): void {
    const { immunityMin, immunityMax } = this.world.read(shockTunables);
    this.sparedUntil = this.world.tick + ticksFor(this.world.random('shock').between(immunityMin, immunityMax));
  }

  startFork(from: Point, radius: number, data: ShockData): void {
    const { forkGenerations, forkDelay } = this.world.read(shockTunables);
    if ((data.generation ?? 0) < forkGenerations) this.after(forkDelay, this.doFork, { from, radius, data });
  }

  doFork({ from, radius, data }: Fork): void {
    const { world } = this;
    const { forkRange, forkTargets } = world.read(shockTunables);
    const hit = (data.hit ?? new Set<number>()).add(this.inst.id);
    const attacker = world.entities.get(data.attackData?.attacker ?? -1);
    const targets = world
      .findEntities('locomotor', from, forkRange + radius + MAX_BODY_RADIUS)
      .filter((other) => distance(from, other) < forkRange + radius + (other.physicsRadius ?? 0))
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
    return { sparedUntil: this.sparedUntil };
  }

  private spares(other: Entity, attacker: Entity | undefined): boolean {
    if (other.hasAnyTag(SPARED_TAGS) || this.world.tick < (other.get(ElectrocuteFork)?.sparedUntil ?? 0)) return true;
    if (!attacker) return false;
    if (other === attacker) return true;
    // A creature's allies are its own kind.
    return other.prefab === attacker.prefab && !(attacker.hasTag('player') && this.world.read(shockTunables).pvp);
  }
}

export function startElectrocuteForkOnTarget(target: Entity, data: ShockData): void {
  target.getOrAdd(ElectrocuteFork).startFork(target.position, bodySizeOf(target).radius, data);
}
