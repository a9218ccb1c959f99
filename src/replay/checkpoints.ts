import { MEGABYTE } from '../scenario/limits.ts';
import { copyWorld, type WorldCopy } from '../sim/engine/copy.ts';
import type { World } from '../sim/engine/world.ts';

export const DEFAULT_REWIND_BYTES = 256 * MEGABYTE;
/** A third of a day: copies then add little to a run, and a seek replays for a few milliseconds. */
const FIRST_INTERVAL = 4800;

/** Copies of a world at even intervals. When they outgrow their cap, every second one goes. */
export class Checkpoints {
  private copies: WorldCopy[] = [];
  private interval = FIRST_INTERVAL;
  bytes = 0;

  constructor(private readonly cap: number) {}

  /** The first tick after this one that wants a copy. */
  nextDue(tick: number): number {
    return tick - (tick % this.interval) + this.interval;
  }

  offer(world: World): void {
    if (world.tick % this.interval === 0) this.keep([...this.copies, copyWorld(world)]);
  }

  /** The latest copy at or before a tick. It must be copied before it is run. */
  at(tick: number): World {
    return this.copies[Math.min(this.copies.length - 1, Math.floor(tick / this.interval))].world;
  }

  /** Those at or before a tick, for a run that is the same until then. */
  upTo(tick: number): Checkpoints {
    const earlier = new Checkpoints(this.cap);
    earlier.interval = this.interval;
    earlier.keep(this.copies.filter(({ world }) => world.tick <= tick));
    return earlier;
  }

  private keep(copies: WorldCopy[]): void {
    this.copies = copies;
    this.bytes = copies.reduce((sum, copy) => sum + copy.bytes, 0);
    if (this.bytes <= this.cap || copies.length === 1) return;
    this.interval *= 2;
    this.keep(copies.filter(({ world }) => world.tick % this.interval === 0));
  }
}
