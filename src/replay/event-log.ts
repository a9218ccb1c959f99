import type { Command } from '../sim/commands.ts';
import type { EventKind } from '../sim/engine/event-kind.ts';
import type { Point } from '../sim/engine/maths.ts';
import type { Observer } from '../sim/engine/world.ts';
import { EVENT_KINDS } from '../sim/event-kinds.ts';

export interface LoggedEvent {
  readonly tick: number;
  readonly kind: EventKind;
  readonly at: Point | null;
  readonly detail: string;
}

/** Some years of the usual scenario. Beyond it the oldest half is forgotten, so memory stays level. */
const CAPACITY = 32_768;
const FIELDS = 5;

/** What happened in a run, in order, packed into one array of numbers. */
export class EventLog implements Observer {
  length = 0;
  /** For each event: its tick, kind, x, z and the number of its detail. */
  private readonly rows = new Float32Array(CAPACITY * FIELDS);
  private readonly details: string[] = [];

  /** Why each command that could not act did not, by the command's text. */
  private refusals = new Map<string, { readonly tick: number; readonly reason: string }>();

  onRefusal(command: { readonly tick: number }, reason: string): void {
    this.refusals.set(JSON.stringify(command), { tick: command.tick, reason });
  }

  refusalOf({ tick, ...action }: Command): string | undefined {
    return this.refusals.get(JSON.stringify({ tick, ...action }))?.reason;
  }

  onReport(tick: number, kind: EventKind, at: Point | null, detail: string): void {
    if (this.length === CAPACITY) {
      this.length /= 2;
      this.rows.copyWithin(0, this.length * FIELDS);
    }
    if (!this.details.includes(detail)) this.details.push(detail);
    const row = [tick, EVENT_KINDS.indexOf(kind), at?.x ?? NaN, at?.z ?? NaN, this.details.indexOf(detail)];
    this.rows.set(row, this.length * FIELDS);
    this.length++;
  }

  tickAt(index: number): number {
    return this.rows[index * FIELDS];
  }

  kindAt(index: number): EventKind {
    return EVENT_KINDS[this.rows[index * FIELDS + 1]];
  }

  at(index: number): LoggedEvent {
    const [tick, kind, x, z, detail] = this.rows.subarray(index * FIELDS, (index + 1) * FIELDS);
    return { tick, kind: EVENT_KINDS[kind], at: Number.isNaN(x) ? null : { x, z }, detail: this.details[detail] };
  }

  /** The latest events that pass, at or before a tick, newest first. */
  latest(tick: number, passes: (kind: EventKind) => boolean, most: number): LoggedEvent[] {
    const found: LoggedEvent[] = [];
    for (let i = this.length - 1; i >= 0 && found.length < most; i--) {
      if (this.tickAt(i) <= tick && passes(this.kindAt(i))) found.push(this.at(i));
    }
    return found;
  }

  /** The earliest events that pass, after a tick, oldest first. */
  earliestAfter(tick: number, passes: (kind: EventKind) => boolean, most: number): LoggedEvent[] {
    const found: LoggedEvent[] = [];
    for (let i = 0; i < this.length && found.length < most; i++) {
      if (this.tickAt(i) > tick && passes(this.kindAt(i))) found.push(this.at(i));
    }
    return found;
  }

  upTo(tick: number): EventLog {
    const earlier = new EventLog();
    earlier.rows.set(this.rows);
    earlier.refusals = new Map([...this.refusals].filter(([, refusal]) => refusal.tick <= tick));
    earlier.details.push(...this.details);
    while (earlier.length < this.length && this.tickAt(earlier.length) <= tick) earlier.length++;
    return earlier;
  }
}
