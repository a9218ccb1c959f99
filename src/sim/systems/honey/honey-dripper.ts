import { Locomotor } from '../../actors/locomotor.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import type { Point } from '../../engine/maths.ts';
import { DEATH } from '../../engine/names.ts';
import type { Task } from '../../engine/timers.ts';
import type { Tuning } from '../../engine/tuning.ts';
import { isLand } from '../../world/terrain.ts';
import { spawnHoneyTrail } from './honey-trail.ts';
import { queenTunables } from './tunables.ts';

interface Drip {
  readonly minScale: number;
  readonly maxScale: number;
  readonly duration: number;
}

interface Pace extends Drip {
  readonly beats: number;
}

function paceOf(beats: number, minScale: number, maxScale: number, duration: number): Pace {
  return { beats, minScale, maxScale, duration };
}

function paceAt(speed: number, speedScale: number, tuning: Tuning): Pace {
  const queen = tuning.read(queenTunables);
  if (speed === 0) return paceOf(queen.stillBeats, queen.stillMinScale, queen.stillMaxScale, queen.stillDuration);
  if (speed > queen.speed * speedScale)
    return paceOf(queen.fastBeats, queen.fastMinScale, queen.fastMaxScale, queen.fastDuration);
  return paceOf(queen.movingBeats, queen.movingMinScale, queen.movingMaxScale, queen.movingDuration);
}

/** Counts the queen's beats, and drips more often and more thickly the faster she flies. */
export class HoneyDripper extends Component {
  static readonly id = 'honeydripper';
  /** What her speeds are multiplied by. Her pace is told from them before that. */
  speedScale = 1;
  private beatsPerDrip = this.world.read(queenTunables).stillBeats;
  private beats = Math.ceil(this.beatsPerDrip / 2);
  private readonly recentShapes: number[] = [];
  private readonly locomotor = this.inst.require(Locomotor);
  private nextBeat: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    this.onEntityWake();
    this.listenFor(DEATH, this.stop);
  }

  stop(): void {
    this.nextBeat?.cancel();
  }

  override onEntitySleep(): void {
    this.stop();
  }

  override onEntityWake(): void {
    if (this.inst.hasTag('notarget')) return;
    this.nextBeat = this.after(0, this.beat);
  }

  override hashedState(): HashedState {
    return { beats: this.beats, beatsPerDrip: this.beatsPerDrip, recentShapes: this.recentShapes };
  }

  private beat(): void {
    this.nextBeat = this.after(this.world.read(queenTunables).beat, this.beat);
    const pace = paceAt(this.locomotor.speed, this.speedScale, this.world.tuning);
    // A faster rate applies at once; a slower one is approached by halves.
    this.beatsPerDrip = Math.min(this.beatsPerDrip, pace.beats);
    this.beats++;
    if (this.beats < this.beatsPerDrip) return;
    this.beats = 0;
    this.beatsPerDrip = Math.ceil((this.beatsPerDrip + pace.beats) / 2);
    this.drip(this.inst, pace);
  }

  /** On land only. */
  drip(at: Point, { minScale, maxScale, duration }: Drip): void {
    const { world } = this;
    if (!isLand(world.map.data, at)) return;
    const random = world.random('honey');
    spawnHoneyTrail(world, at).setVariation(
      this.freshShape(),
      random.between(minScale, maxScale),
      duration + random.between(0, world.read(queenTunables).extraDuration),
    );
  }

  private freshShape(): number {
    const { recentShapes, world } = this;
    const { shapes, shapeMemory } = world.read(queenTunables);
    while (recentShapes.length > Math.min(shapeMemory, shapes - 1)) recentShapes.shift();
    const fresh: number[] = [];
    for (let shape = 1; shape <= shapes; shape++) if (!recentShapes.includes(shape)) fresh.push(shape);
    const shape = world.random('honey').pick(fresh) ?? 1;
    recentShapes.push(shape);
    return shape;
  }
}
