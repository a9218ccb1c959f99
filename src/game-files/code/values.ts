// What Lua's values are to a reader that never runs anything: known exactly, or unknown for a stated reason.
import type { FunctionDeclaration } from 'luaparse';

export type Key = string | number | boolean | Table | Closure | Builtin;
export type Value = Key | null | Unknown;
export type Reference = Table | Closure;

export interface Source {
  /** Left out for the file that was opened. */
  readonly file?: string;
  readonly line: number;
}

/** Why something is not known, in words that follow "as". */
export interface Cause extends Source {
  readonly reason: string;
}

export class Unknown {
  constructor(
    readonly cause: Cause,
    /** The tables and functions that it could be, through which a write or a call might go. */
    readonly couldBe: readonly Reference[] = [],
  ) {}
}

/** A variable, or an entry of a table. */
export interface Slot {
  value: Value;
  /** Where it was last set. Null for what the game provides. */
  source: Source | null;
}

export class Table {
  readonly slots = new Map<Key, Slot>();
  /** What a key that it lacks gives, if that is not nil. */
  missing: ((key: Key) => Value) | null = null;
  /** Whether a metatable may take the writes to keys that it lacks. */
  hasMetatable = false;

  /** Things are numbered as they are made, so that what a doubtful stretch of code made can be told from what it found. */
  constructor(readonly serial: number) {}

  get(key: Key): Value {
    const slot = this.slots.get(key);
    return slot && slot.value !== null ? slot.value : (this.missing?.(key) ?? null);
  }

  /** Its values from 1, if they are all that it has under numbers, and there can be no more. */
  list(): Value[] | null {
    const values: Value[] = [];
    const numbered = [...this.slots].filter(([key, { value }]) => typeof key === 'number' && value !== null);
    while ((this.slots.get(values.length + 1)?.value ?? null) !== null) values.push(this.get(values.length + 1));
    const isSure =
      !this.missing && values.length === numbered.length && !values.some((value) => value instanceof Unknown);
    return isSure ? values : null;
  }
}

export interface Variable extends Slot {
  readonly serial: number;
}

/** The locals in sight, innermost first. Each declaration adds a link, so a closure sees only those before it. */
export interface Scope {
  readonly name: string;
  readonly variable: Variable;
  readonly outer: Scope | null;
}

export class Closure {
  constructor(
    readonly serial: number,
    readonly node: FunctionDeclaration,
    readonly scope: Scope | null,
    readonly file: string | undefined,
  ) {}
}

/** One of Lua's or the game's functions whose effect is known. */
export class Builtin {
  constructor(readonly call: (args: readonly Value[]) => Value) {}
}

export function referencesIn(...values: readonly Value[]): Reference[] {
  const all = values.flatMap((value) => (value instanceof Unknown ? value.couldBe : value));
  return [...new Set(all.filter((value) => value instanceof Table || value instanceof Closure))];
}

export function isTruthy(value: Exclude<Value, Unknown>): boolean {
  return value !== null && value !== false;
}

/** A table of the game's own, from plain data. */
export function tableOf(entries: Readonly<Record<string, Value>>): Table {
  const table = new Table(0);
  for (const [key, value] of Object.entries(entries))
    table.slots.set(/^\d+$/.test(key) ? Number(key) : key, { value, source: null });
  return table;
}

/** Strings are held as their bytes, as in Lua. */
export function textOf(bytes: string): string {
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
