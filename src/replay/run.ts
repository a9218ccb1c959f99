import { isSame } from '../scenario/scenario.ts';
import { copyWorld } from '../sim/engine/copy.ts';
import type { Tuning } from '../sim/engine/tuning.ts';
import type { World } from '../sim/engine/world.ts';
import { advance, startWorld, type Plan } from '../sim/simulation.ts';
import { Checkpoints, DEFAULT_REWIND_BYTES } from './checkpoints.ts';
import { EventLog } from './event-log.ts';
import { Samples } from './samples.ts';

/** Asked between small steps of work. Long work returns false when told to stop, and goes on at the next call. */
export type OutOfTime = () => boolean;

const NEVER: OutOfTime = () => false;
const TICKS_PER_STEP = 10;
/** Replaying this many ticks costs about as much as a copy. */
const WORTH_A_COPY = 600;

/** The last tick up to which two plans give the same run, or −1. */
function lastSharedTick(a: Plan, b: Plan): number {
  if (a.map !== b.map || a.seed !== b.seed || !isSame(a.tuning.changes, b.tuning.changes)) return -1;
  let same = 0;
  while (same < a.commands.length && isSame(a.commands[same], b.commands[same])) same++;
  return Math.min(a.commands[same]?.tick ?? Infinity, b.commands[same]?.tick ?? Infinity) - 1;
}

export function isSamePlan(a: Plan, b: Plan): boolean {
  return lastSharedTick(a, b) === Infinity;
}

/**
 * A scenario that can be watched at any tick. A recorder runs ahead once, recording events, samples and checkpoints; the
 * world at the playhead is a copy that follows it, or the recorder itself while it plays into new ground.
 */
export class Run {
  world: World;
  readonly log: EventLog;
  readonly samples: Samples;
  readonly checkpoints: Checkpoints;
  private readonly recorder: World;
  private previewing = false;

  /** Whatever an earlier run recorded before the two plans part is kept. */
  constructor(
    readonly plan: Plan,
    readonly rewindBytes = DEFAULT_REWIND_BYTES,
    earlier?: Run,
  ) {
    const shared = earlier?.rewindBytes === rewindBytes ? lastSharedTick(earlier.plan, plan) : -1;
    if (earlier && shared >= 0) {
      this.recorder = copyWorld(earlier.checkpoints.at(shared)).world;
      this.checkpoints = earlier.checkpoints.upTo(this.recorder.tick);
      this.log = earlier.log.upTo(this.recorder.tick);
      this.samples = earlier.samples.upTo(this.recorder.tick);
    } else {
      this.checkpoints = new Checkpoints(rewindBytes);
      this.log = new EventLog();
      this.samples = new Samples();
      this.recorder = startWorld(plan, this.log);
      this.record();
    }
    this.world = copyWorld(this.recorder).world;
  }

  /** How far the run has been recorded. */
  get reached(): number {
    return this.recorder.tick;
  }

  lookAhead(tick: number, outOfTime = NEVER): boolean {
    if (tick > this.recorder.tick) this.partFromRecorder();
    return this.recordUpTo(tick, outOfTime);
  }

  private recordUpTo(tick: number, outOfTime: OutOfTime): boolean {
    const { recorder, plan, samples, checkpoints } = this;
    while (recorder.tick < tick) {
      const stop = Math.min(tick, recorder.tick + TICKS_PER_STEP, samples.nextDue, checkpoints.nextDue(recorder.tick));
      advance(recorder, plan.commands, stop, this.log);
      this.record();
      if (outOfTime()) break;
    }
    return recorder.tick >= tick;
  }

  /** Moves the playhead forward tick by tick, as far as time allows. */
  play(tick: number, outOfTime = NEVER): boolean {
    while (this.world.tick < tick) {
      if (this.world.tick === this.recorder.tick && !this.previewing) {
        this.world = this.recorder;
        return this.recordUpTo(tick, outOfTime);
      }
      const caughtUp = this.previewing ? tick : this.recorder.tick;
      const stop = Math.min(tick, caughtUp, this.world.tick + TICKS_PER_STEP);
      this.lookAhead(stop);
      advance(this.world, this.plan.commands, stop);
      if (outOfTime()) break;
    }
    return this.world.tick >= tick;
  }

  /** Moves the playhead anywhere by the quickest way, and ends any preview. */
  seek(tick: number, outOfTime = NEVER): boolean {
    if (!this.lookAhead(tick, outOfTime)) return false;
    const nearest = this.recorder.tick === tick ? this.recorder : this.checkpoints.at(tick);
    if (this.previewing || this.world.tick > tick || nearest.tick > this.world.tick + WORTH_A_COPY) {
      this.world = copyWorld(nearest).world;
      this.previewing = false;
    }
    return this.play(tick, outOfTime);
  }

  /** Tries a tuning on the world at the playhead. What is recorded stays the scenario's. */
  preview(tuning: Tuning): void {
    this.partFromRecorder();
    this.previewing = true;
    this.world.retune(tuning);
  }

  private partFromRecorder(): void {
    if (this.world === this.recorder) this.world = copyWorld(this.recorder).world;
  }

  private record(): void {
    this.samples.offer(this.recorder);
    this.checkpoints.offer(this.recorder);
  }
}
