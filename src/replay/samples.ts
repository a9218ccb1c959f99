import { TICKS_PER_SECOND } from '../sim/engine/time.ts';
import type { World } from '../sim/engine/world.ts';
import { CHARTED } from '../sim/metrics.ts';

const CAPACITY = 4096;

/** Every metric at even intervals, for charts. When it is full, every second sample goes. */
export class Samples {
  interval = 4 * TICKS_PER_SECOND;
  private length = 0;
  private readonly columns = CHARTED.map(() => new Float32Array(CAPACITY));

  get nextDue(): number {
    return this.length * this.interval;
  }

  offer(world: World): void {
    if (world.tick !== this.nextDue) return;
    for (const [i, charted] of CHARTED.entries()) this.columns[i][this.length] = charted.read(world);
    this.length++;
    if (this.length < CAPACITY) return;
    this.interval *= 2;
    this.length /= 2;
    for (const column of this.columns) for (let i = 0; i < this.length; i++) column[i] = column[2 * i];
  }

  /** The last sample at or before a tick, or null where the run has not yet reached. */
  valueAt(id: string, tick: number): number | null {
    const index = Math.floor(tick / this.interval);
    return index < this.length ? this.columns[CHARTED.findIndex((each) => each.id === id)][index] : null;
  }

  /** When a metric first reaches its highest, up to a tick. One that never leaves 0 gives that tick. */
  peakTick(id: string, upTo: number): number {
    const values = this.columns[CHARTED.findIndex((each) => each.id === id)].subarray(
      0,
      Math.floor(upTo / this.interval) + 1,
    );
    const highest = Math.max(...values);
    return highest > 0 ? values.indexOf(highest) * this.interval : upTo;
  }

  upTo(tick: number): Samples {
    const earlier = new Samples();
    earlier.interval = this.interval;
    earlier.length = Math.min(this.length, Math.floor(tick / this.interval) + 1);
    earlier.columns.forEach((column, i) => column.set(this.columns[i]));
    return earlier;
  }
}
