import { Component, type HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { eventKinds, WARNING } from '../engine/event-kind.ts';
import { eventNamed } from '../engine/names.ts';
import { DT, ticksFor } from '../engine/time.ts';
import type { Task } from '../engine/timers.ts';
import { PHASES, type MoonPhase, type Phase, type Season } from '../engine/world-state.ts';
import { clockTunables } from './calendar-tunables.ts';
import { isCave } from './caves.ts';
import { dayAfter, isEndless, moonCycle, startOfSeason, type SeasonDate } from './seasons.ts';
import { phaseSegments, timeOfDayIn } from './segments.ts';
import { startDate } from './start-date.ts';

export const calendarLog = eventKinds('Calendar', { season: 'Season began', phase: 'Phase began' });

export const SEASON_TICK = eventNamed('seasontick');

/** What other systems are told remains of an endless season. */
const ENDLESS_DAYS = 10_000;

/** Turns the phases, days, moon and seasons. It wakes only when a phase ends. */
export class Calendar extends Component {
  static readonly id = 'calendar';
  inSeason: SeasonDate;
  /** Today's day, dusk and night. */
  segments: readonly number[] = [];
  /** The phase by the clock. Other systems see night in caves, and a held phase while there is one. */
  phase: Phase;
  private isMoonHeldFull = false;
  private moonDay: number;
  private phaseEnd: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    const date = startDate(this.world.tuning, this.world.map.data.date);
    this.phase = date.phase;
    this.moonDay = date.moonDay;
    this.world.setState('cycles', date.cycles);
    this.inSeason = date.inSeason;
    this.turnTo(date.inSeason);
    const { phase, remainingTime } = timeOfDayIn(this.segments, date);
    // A kind of day with no daylight starts at dusk, and so on.
    const later = PHASES.slice(PHASES.indexOf(phase)).find((each) => this.phaseTicks(each) > 0);
    this.setPhase(remainingTime === null ? (later ?? phase) : phase, remainingTime);
  }

  get phaseEndsAt(): number {
    return this.phaseEnd?.due ?? this.world.tick;
  }

  /** The share of the present phase that is still to come. */
  get phaseLeft(): number {
    const ticksLeft = this.phaseEndsAt - this.world.tick;
    return Math.min(1, ticksLeft / Math.max(1, this.phaseTicks(this.phase)));
  }

  /** A season with no days lasts for the rest of today. */
  setSeason(season: Season): void {
    const start = startOfSeason(this.world.tuning, season);
    this.turnTo({ ...start, total: Math.max(1, start.total), remaining: Math.max(1, start.remaining) });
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
    if (this.isMoonHeldFull && phase !== 'full')
      this.world.report(WARNING, null, 'A moonstorm holds the moon full until it stops');
  }

  holdFullMoon(isHeld: boolean): void {
    this.isMoonHeldFull = isHeld;
    this.publish();
  }

  override onRetune(): void {
    this.publish();
  }

  override hashedState(): HashedState {
    return { phase: this.phase, moonDay: this.moonDay, segments: this.segments, elapsed: this.inSeason.elapsed };
  }

  private turnTo(date: SeasonDate): void {
    const { world } = this;
    const { season, remaining } = date;
    this.inSeason = date;
    this.segments = phaseSegments(world, date);
    if (season !== world.state.season || world.tick === 0) world.report(calendarLog.season, null, season);
    world.setState('remainingdaysinseason', isEndless(world.tuning, season) ? ENDLESS_DAYS : remaining);
    world.setState('season', season);
    world.setState('iswinter', season === 'winter');
    this.inst.pushEvent(SEASON_TICK);
  }

  private phaseTicks(phase: Phase): number {
    return this.segments[PHASES.indexOf(phase)] * ticksFor(this.world.read(clockTunables).segmentLength);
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
    this.turnTo(dayAfter(tuning, this.inSeason));
    this.world.setState('cycles', state.cycles + 1);
  }

  private shownMoon(): MoonPhase {
    const { holdMoon } = this.world.read(clockTunables);
    if (holdMoon !== 'off') return holdMoon;
    if (isCave(this.world)) return 'new';
    if (this.isMoonHeldFull) return 'full';
    const cycle = moonCycle(this.world.tuning);
    return cycle[(this.moonDay - 1) % cycle.length];
  }

  private publish(): void {
    const { world } = this;
    const { holdPhase } = world.read(clockTunables);
    const natural = isCave(world) ? 'night' : this.phase;
    const phase = holdPhase === 'off' ? natural : holdPhase;
    if (phase !== world.state.phase) world.report(calendarLog.phase, null, phase);
    world.setState('moonphase', this.shownMoon());
    world.setState('phase', phase);
    world.setState('isnight', phase === 'night');
  }
}
