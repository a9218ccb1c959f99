import { LIMITS } from '../../scenario/limits.ts';
import type { Command } from '../../sim/commands.ts';
import type { EventKind } from '../../sim/engine/event-kind.ts';
import { distance, type Point } from '../../sim/engine/maths.ts';
import type { Disc, RunMap } from '../../sim/engine/where.ts';
import { type Observer, World } from '../../sim/engine/world.ts';
import { advance } from '../../sim/simulation.ts';

/** How much of something one run had in one place, and when it first did. */
export interface Mark {
  amount: number;
  readonly tick: number;
}

/** By room number, or by the key of a square of 1 × 1. */
export type Tally = ReadonlyMap<number, Mark>;

/** Squares are numbered row by row, over one that holds any place. */
const SIDE = 4 * LIMITS.coordinate;

function keyOfSquare(x: number, z: number): number {
  return (Math.floor(z) + SIDE / 2) * SIDE + Math.floor(x) + SIDE / 2;
}

export function centreOfSquare(key: number): Point {
  return { x: (key % SIDE) - SIDE / 2 + 0.5, z: Math.floor(key / SIDE) - SIDE / 2 + 0.5 };
}

/** Those whose centres are covered. */
function squaresUnder(discs: readonly Disc[]): Set<number> {
  const keys = new Set<number>();
  for (const disc of discs) {
    for (let z = Math.floor(disc.z - disc.radius) + 0.5; z <= disc.z + disc.radius; z++) {
      for (let x = Math.floor(disc.x - disc.radius) + 0.5; x <= disc.x + disc.radius; x++)
        if (distance(disc, { x, z }) <= disc.radius) keys.add(keyOfSquare(x, z));
    }
  }
  return keys;
}

/** Runs a world on, and notes from outside where one map's things happen. */
export class Tallier implements Observer {
  private readonly marks = new Map<number, Mark>();
  private samples = 0;

  constructor(private readonly runMap: RunMap) {}

  onReport(tick: number, kind: EventKind, at: Point | null): void {
    if (at && 'counts' in this.runMap && kind === this.runMap.counts) this.add(keyOfSquare(at.x, at.z), tick);
  }

  advance(world: World, commands: readonly Command[], toTick: number): void {
    const { runMap } = this;
    while ('period' in runMap && this.samples * runMap.period <= toTick) {
      advance(world, commands, this.samples * runMap.period);
      for (const key of 'rooms' in runMap ? runMap.rooms(world) : squaresUnder(runMap.discs(world)))
        this.add(key, world.tick);
      this.samples++;
    }
    advance(world, commands, toTick, 'counts' in runMap ? this : null);
  }

  /** Counts, or shares of the time. */
  tally(): Tally {
    return new Map(
      [...this.marks].map(([key, { amount, tick }]) => [key, { amount: amount / Math.max(1, this.samples), tick }]),
    );
  }

  private add(key: number, tick: number): void {
    const mark = this.marks.get(key) ?? { amount: 0, tick };
    mark.amount++;
    this.marks.set(key, mark);
  }
}
