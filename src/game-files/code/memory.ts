import {
  type Cause,
  Closure,
  type Key,
  referencesIn,
  type Scope,
  type Slot,
  type Source,
  Table,
  Unknown,
  type Value,
  type Variable,
} from './values.ts';

/** A stretch of code that may or may not run, or may run in any order. */
export interface Doubt {
  readonly cause: Cause;
  /** Whatever has a lower serial was there before it. */
  readonly since: number;
  /** In one turn of a loop over `pairs`: what is written under this turn's key is the same in any order. */
  readonly turn?: { readonly key: Key; readonly of: Table };
}

/** Every read and write. Where it is not sure that a write happens, or where it goes, what it could reach becomes unknown. */
export class Memory {
  doubt: Doubt | null = null;
  source: Source = { line: 0 };

  /** Functions that have been handed to code which cannot be seen. */
  readonly handedOver = new Set<Closure>();
  /** Asked before all of a table is given up. It may take note instead. */
  isExempt: (table: Table, cause: Cause) => boolean = () => false;
  private serial = 1;
  /** The serial of the oldest thing of which less is known than before. */
  private oldestLoss = Infinity;

  causeHere(reason: string): Cause {
    return { ...this.source, reason };
  }

  unknown(reason: string, ...from: Value[]): Unknown {
    const earlier = from.find((value) => value instanceof Unknown);
    return new Unknown(earlier?.cause ?? this.causeHere(reason), referencesIn(...from));
  }

  newTable(): Table {
    return new Table(this.nextSerial());
  }

  declare(name: string, value: Value, outer: Scope | null): Scope {
    return { name, variable: { value, source: this.source, serial: this.nextSerial() }, outer };
  }

  newDoubt(cause: Cause, turn?: Doubt['turn']): Doubt {
    return { cause, since: this.serial, turn };
  }

  /** Does some work, and tells whether less is now known of anything that was there before. */
  losesBy(work: () => void, since = this.serial): boolean {
    const earlier = this.oldestLoss;
    this.oldestLoss = Infinity;
    work();
    const hasLost = this.oldestLoss < since;
    this.oldestLoss = Math.min(earlier, this.oldestLoss);
    return hasLost;
  }

  /** For code that may run any number of times. */
  untilSettled(work: () => void): void {
    const since = this.serial;
    while (this.losesBy(work, since));
  }

  assign(variable: Variable, value: Value): void {
    if (this.doubt && variable.serial < this.doubt.since) this.blur(variable, variable.serial, value, this.doubt.cause);
    else variable.value = value;
  }

  read(owner: Value, key: Value): Value {
    if (owner instanceof Table && key !== null && !(key instanceof Unknown)) {
      const { turn, cause } = this.doubt ?? {};
      const mayBeWritten = cause && turn && key !== turn.key && turn.of.slots.has(key);
      return mayBeWritten ? new Unknown(cause, referencesIn(owner.get(key))) : owner.get(key);
    }
    const entriesOf = (table: Table): Value[] =>
      key === null || key instanceof Unknown
        ? [table.get(''), ...[...table.slots.values()].map(({ value }) => value)]
        : [table.get(key)];
    const { cause } = this.unknown('it reads from something that is no table', owner, key);
    return new Unknown(cause, referencesIn(...tablesIn(owner).flatMap(entriesOf)));
  }

  write(owner: Value, key: Value, value: Value): void {
    if (owner instanceof Unknown) this.handOver(value, 'it is stored where it cannot be followed');
    for (const table of tablesIn(owner)) {
      if (key instanceof Unknown) {
        this.giveUp(table, this.causeHere('a key that is not known is set'), value);
      } else if (key !== null) {
        this.writeSlot(table, key, value, owner instanceof Unknown ? owner.cause : this.doubtOver(table, key));
      }
    }
  }

  /** Code that cannot be seen gets a value, and so may change or call all that can be reached from it. Gives those functions. */
  handOver(value: Value, reason: string): Closure[] {
    const reached = new Set(referencesIn(value));
    for (const reference of reached) {
      if (reference instanceof Closure) {
        this.handedOver.add(reference);
        continue;
      }
      for (const slot of reference.slots.values()) for (const further of referencesIn(slot.value)) reached.add(further);
      this.giveUp(reference, this.causeHere(reason), null);
    }
    return [...reached].filter((reference) => reference instanceof Closure);
  }

  private doubtOver(table: Table, key: Key): Cause | null {
    const { doubt } = this;
    if (table.hasMetatable && (table.slots.get(key)?.value ?? null) === null)
      return this.causeHere('a metatable may take the write');
    return doubt && table.serial < doubt.since && key !== doubt.turn?.key ? doubt.cause : null;
  }

  private writeSlot(table: Table, key: Key, value: Value, doubt: Cause | null): void {
    const slot = table.slots.get(key) ?? { value: doubt ? table.get(key) : null, source: null };
    table.slots.set(key, slot);
    if (doubt) return this.blur(slot, table.serial, value, doubt);
    slot.value = value;
    slot.source = this.source;
  }

  private giveUp(table: Table, cause: Cause, value: Value): void {
    if (this.isExempt(table, cause)) return;
    const stray = new Unknown(cause, referencesIn(value, table.missing?.('') ?? null));
    if (!table.missing) this.oldestLoss = Math.min(this.oldestLoss, table.serial);
    table.missing = () => stray;
    for (const slot of table.slots.values()) this.blur(slot, table.serial, value, cause);
  }

  /** It now holds what it did, or the new value. */
  private blur(slot: Slot, serial: number, value: Value, cause: Cause): void {
    const before = slot.value;
    const known = referencesIn(before);
    const added = referencesIn(value).filter((reference) => !known.includes(reference));
    if (before instanceof Unknown && slot.source && added.length === 0) return;
    const oldestAdded = before instanceof Unknown ? Math.min(...added.map((each) => each.serial)) : 0;
    this.oldestLoss = Math.min(this.oldestLoss, Math.max(serial, oldestAdded));
    slot.value = new Unknown(cause, [...known, ...added]);
    slot.source = this.source;
  }

  nextSerial(): number {
    this.serial++;
    return this.serial - 1;
  }
}

function tablesIn(value: Value): Table[] {
  return referencesIn(value).filter((reference) => reference instanceof Table);
}
