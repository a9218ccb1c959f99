import { Component, type HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { NONE } from '../engine/lists.ts';
import { between, distance, type Point } from '../engine/maths.ts';
import { runningTotal } from '../engine/metric.ts';
import { eventNamed } from '../engine/names.ts';
import { DT } from '../engine/time.ts';
import type { Task } from '../engine/timers.ts';
import { MAX_LEG } from '../engine/transform.ts';
import type { Tuning } from '../engine/tuning.ts';
import { isClearLine } from '../world/terrain.ts';

export const TIME_SLOWED = runningTotal('timeSlowed', {
  label: 'Time slowed',
  unit: 's',
  help: 'Time in honey that slows, summed over players.',
  groups: ['honey', 'queen'],
  needs: 'a player who runs through honey',
});

export const REACHED_DESTINATION = eventNamed('onreachdestination');

/** A speed, looked up when it is needed so that it follows a dragged control. */
export type Gait = (tuning: Tuning) => number;

/** A stretch of time in which a creature has no control, and drifts straight on as far as the land goes. */
export interface Interruption {
  readonly animation: string;
  readonly ticks: number;
  /** Its speed meanwhile. */
  readonly drift: number;
}

/**
 * Takes an entity to a destination, then raises `onreachdestination`. It plans a leg at a time and sleeps on a timer in
 * between; it updates only while honey is slowing it.
 */
export class Locomotor extends Component {
  static readonly id = 'locomotor';
  static readonly replicated = true;
  destination: Point | null = null;
  /** How fast it is going now. */
  speed = 0;
  groundMultiplier = 1;
  private externalMultiplier = 1;
  private lastGroundPush = 0;
  private gait: Gait | null = null;
  private interruptions: readonly (Interruption & { readonly until: number })[] = NONE;
  private legEnd: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    inst.addTag('locomotor');
  }

  get interrupted(): boolean {
    return this.interruptions.length > 0;
  }

  goTo(destination: Point, gait: Gait): void {
    this.destination = destination;
    this.gait = gait;
    this.plan();
  }

  stop(): void {
    this.destination = null;
    this.plan();
  }

  teleport(to: Point): void {
    this.inst.setPosition(to);
    this.stop();
  }

  /** Takes control away for each of these in turn. */
  interrupt(...stages: Interruption[]): void {
    let until = this.world.tick;
    this.interruptions = stages.map((stage) => {
      until += stage.ticks;
      return { ...stage, until };
    });
    this.inst.playAnimation(stages[0].animation);
    this.plan();
  }

  setExternalSpeedMultiplier(multiplier: number): void {
    if (multiplier === this.externalMultiplier) return;
    this.externalMultiplier = multiplier;
    this.plan();
  }

  /** Slowdowns do not stack, and lapse one tick after the last push. */
  pushTempGroundSpeedMultiplier(multiplier: number): void {
    const pushedAlready = this.updating && this.lastGroundPush === this.world.tick;
    this.lastGroundPush = this.world.tick;
    this.startUpdating();
    this.setGroundMultiplier(pushedAlready ? Math.min(multiplier, this.groundMultiplier) : multiplier);
  }

  override onUpdate(dt: number): void {
    if (this.groundMultiplier < 1 && this.inst.hasTag('player')) this.world.addTo(TIME_SLOWED, dt);
    if (this.lastGroundPush === this.world.tick) return;
    this.stopUpdating();
    this.setGroundMultiplier(1);
  }

  override onRetune(): void {
    this.plan();
  }

  override hashedState(): HashedState {
    const { destination } = this;
    return {
      speed: this.speed,
      groundMultiplier: this.groundMultiplier,
      stormMultiplier: this.externalMultiplier,
      destination: destination && [destination.x, destination.z],
    };
  }

  private setGroundMultiplier(multiplier: number): void {
    if (multiplier === this.groundMultiplier) return;
    this.groundMultiplier = multiplier;
    this.plan();
  }

  private plan(): void {
    if (!this.world.isMasterSim) return;
    const { inst, destination, gait } = this;
    const here = inst.position;
    inst.setPosition(here);
    this.legEnd?.cancel();
    this.speed = 0;
    if (this.interrupted) {
      const stage = this.interruptions.find(({ until }) => until > this.world.tick);
      if (inst.look.animation !== stage?.animation) inst.playAnimation(stage?.animation ?? 'idle');
      if (stage) return this.drift(here, stage.drift, stage.until);
      this.interruptions = NONE;
    }
    if (!destination || !gait) return;
    this.speed = gait(this.world.tuning) * this.groundMultiplier * this.externalMultiplier;
    if (this.speed > 0) this.walk(here, destination);
  }

  private walk(here: Point, destination: Point): void {
    const gap = distance(here, destination);
    const step = this.speed * DT;
    this.inst.transform.face(here, destination);
    if (gap <= MAX_LEG) return this.startLeg(destination, Math.max(1, Math.round(gap / step)), this.arrive);
    const ticks = Math.max(1, Math.floor(MAX_LEG / step));
    this.startLeg(between(here, destination, (ticks * step) / gap), ticks, this.plan);
  }

  private drift(here: Point, speed: number, until: number): void {
    const { facing } = this.inst.transform;
    const ticks = Math.min(until - this.world.tick, Math.max(1, Math.floor(MAX_LEG / (speed * DT))));
    const end = { x: here.x + facing.x * speed * DT * ticks, z: here.z + facing.z * speed * DT * ticks };
    this.startLeg(isClearLine(this.world.map.data, here, end) ? end : here, ticks, this.plan);
  }

  private startLeg(to: Point, ticks: number, atEnd: (this: Locomotor) => void): void {
    this.inst.transform.startLeg(to, this.world.tick, ticks);
    this.legEnd = this.after(ticks * DT, atEnd);
  }

  private arrive(): void {
    this.stop();
    this.inst.pushEvent(REACHED_DESTINATION);
  }
}
