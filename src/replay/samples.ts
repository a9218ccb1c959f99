import { LIMITS } from '../scenario/limits.ts';
import { World } from '../sim/engine/world.ts';
import { CHARTED } from '../sim/metrics.ts';

const FINEST_INTERVAL = 10;
/** The interval grows with the tick, so any stretch from the start has some hundreds of samples, however short. */
const SAMPLES_PER_INTERVAL = 512;

function listTicks(): number[] {
  const ticks: number[] = [];
  for (let tick = 0; tick <= LIMITS.tick;) {
    ticks.push(tick);
    tick += FINEST_INTERVAL * Math.ceil((tick + 1) / (FINEST_INTERVAL * SAMPLES_PER_INTERVAL));
  }
  return ticks;
}

const TICKS = listTicks();

export interface Sample {
  readonly tick: number;
  readonly value: number;
}

/** Every metric along a run, for charts. */
export class Samples {
  private length = 0;
  private readonly columns = CHARTED.map(() => new Float32Array(TICKS.length));

  get nextDue(): number {
    return TICKS[this.length] ?? Infinity;
  }

  offer(world: World): void {
    if (world.tick !== this.nextDue) return;
    for (const [i, charted] of CHARTED.entries()) this.columns[i][this.length] = charted.read(world);
    this.length++;
  }

  /** As far as the run has reached. */
  of(id: string): Sample[] {
    const column = this.columns[CHARTED.findIndex((each) => each.id === id)];
    return TICKS.slice(0, this.length).map((tick, i) => ({ tick, value: column[i] }));
  }

  upTo(tick: number): Samples {
    const earlier = new Samples();
    earlier.length = Math.min(this.length, TICKS.findLastIndex((each) => each <= tick) + 1);
    earlier.columns.forEach((column, i) => column.set(this.columns[i]));
    return earlier;
  }
}
