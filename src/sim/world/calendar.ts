import { Component, type HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { happenings } from '../engine/happening.ts';
import { eventNamed } from '../engine/names.ts';
import { DT, ticksFor } from '../engine/time.ts';
import type { Task } from '../engine/timers.ts';
import type { Tuning } from '../engine/tuning.ts';
import { PHASES, SEASONS, type MoonPhase, type Phase, type Season } from '../engine/world-state.ts';
import { clockTunables, moonCycle, phaseSegments, seasonAfter, seasonLength, startTunables } from './calendar-rules.ts';
import { FIRST_MORNING, type WorldDate } from './dates.ts';

export const calendarLog = happenings('Calendar', { season: 'Season began', phase: 'Phase began' });

export const SEASON_TICK = eventNamed('seasontick');

/** The world's own date, as the `start` tunables override it. */
export function startDate(tuning: Tuning, own: WorldDate): WorldDate {
  const start = tuning.read(startTunables);
  let date = own;
  if (start.season !== 'world') {
    const length = seasonLength(tuning, start.season);
    const elapsed = Math.max(0, Math.min(start.day, length) - 1);
    const earlier = SEASONS.slice(0, SEASONS.indexOf(start.season));
    const cycles = earlier.reduce((days, season) => days + seasonLength(tuning, season), elapsed);
    date = { ...FIRST_MORNING, cycles, season: start.season, remainingDays: length - elapsed, moonDay: cycles + 1 };
  }
  if (start.phase !== 'world') date = { ...date, phase: start.phase, remainingTime: null };
  if ((date.remainingDays ?? seasonLength(tuning, date.season)) === 0) {
    date = { ...date, season: seasonAfter(tuning, date.season), remainingDays: null };
  }
  return { ...date, snow: Math.max(date.snow, start.snow) };
}

/** Turns the phases, days, moon and seasons. It wakes only when a phase ends. */
export class Calendar extends Component {
  static readonly id = 'calendar';
  /** The phase by the clock, which a held phase hides. */
  private phase: Phase;
  private moonDay: number;
  private phaseEnd: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    const date = startDate(this.world.tuning, this.world.map.data.date);
    this.phase = date.phase;
    this.moonDay = date.moonDay;
    this.world.setState('cycles', date.cycles);
    this.setSeason(date.season, date.remainingDays);
    // A kind of day with no daylight starts at dusk, and so on.
    const later = PHASES.slice(PHASES.indexOf(date.phase)).find((phase) => this.phaseTicks(phase) > 0);
    this.setPhase(date.remainingTime === null ? (later ?? date.phase) : date.phase, date.remainingTime);
  }

  get phaseEndsAt(): number {
    return this.phaseEnd?.due ?? this.world.tick;
  }

  /** The share of the present phase that is still to come. */
  get phaseLeft(): number {
    const ticksLeft = this.phaseEndsAt - this.world.tick;
    return Math.min(1, ticksLeft / Math.max(1, this.phaseTicks(this.phase)));
  }

  setSeason(season: Season, remainingDays: number | null = null): void {
    const { world } = this;
    if (season !== world.state.season || world.tick === 0) world.report(calendarLog.season, null, season);
    world.setState('remainingdaysinseason', remainingDays ?? Math.max(1, seasonLength(world.tuning, season)));
    world.setState('season', season);
    world.setState('iswinter', season === 'winter');
    this.inst.pushEvent(SEASON_TICK);
  }

  setPhase(phase: Phase, remainingTime: number | null = null): void {
    this.phase = phase;
    this.phaseEnd?.cancel();
    this.phaseEnd = this.after(remainingTime ?? this.phaseTicks(phase) * DT, this.endPhase);
    this.publish();
  }

  setMoon(phase: MoonPhase): void {
    this.moonDay = moonCycle(this.world.tuning).indexOf(phase) + 1;
    this.publish();
  }

  override onRetune(): void {
    this.publish();
  }

  override hashedState(): HashedState {
    return { phase: this.phase, moonDay: this.moonDay };
  }

  private phaseTicks(phase: Phase): number {
    const { tuning, state } = this.world;
    return (
      phaseSegments(tuning, state.season)[PHASES.indexOf(phase)] * ticksFor(tuning.read(clockTunables).segmentLength)
    );
  }

  private endPhase(): void {
    do {
      if (this.phase === 'night') this.startDay();
      this.phase = PHASES[(PHASES.indexOf(this.phase) + 1) % PHASES.length];
    } while (this.phaseTicks(this.phase) === 0);
    this.setPhase(this.phase);
  }

  private startDay(): void {
    const { state, tuning } = this.world;
    this.moonDay++;
    if (state.remainingdaysinseason > 1) this.setSeason(state.season, state.remainingdaysinseason - 1);
    else this.setSeason(seasonAfter(tuning, state.season));
    this.world.setState('cycles', state.cycles + 1);
  }

  private publish(): void {
    const { world } = this;
    const { holdPhase, holdMoon } = world.read(clockTunables);
    const phase = holdPhase === 'off' ? this.phase : holdPhase;
    const cycle = moonCycle(world.tuning);
    if (phase !== world.state.phase) world.report(calendarLog.phase, null, phase);
    world.setState('moonphase', holdMoon === 'off' ? cycle[(this.moonDay - 1) % cycle.length] : holdMoon);
    world.setState('phase', phase);
    world.setState('isnight', phase === 'night');
  }
}
