import { enforceLimit, LIMITS } from '../scenario/limits.ts';
import { code, decodeLongString, isDigit, LuaScanner } from './lua-scanner.ts';

export type LuaValue = null | boolean | number | string | LuaTable;
type Key = Exclude<LuaValue, null>;

const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = [...'{}[]'].map(code);
const [COMMA, SEMICOLON, EQUALS, MINUS, DOT, SLASH, QUOTE, APOSTROPHE] = [...',;=-./"\''].map(code);
const WRONG_FILE = 'Check that it is the right file.';

/** `inf` and `nan` are what C prints for such numbers, and they reach saves that way. */
const CONSTANTS = new Map<string, LuaValue>(
  Object.entries({ true: true, false: false, nil: null, inf: Infinity, nan: NaN }),
);

/** A table that has been checked, and is built only when something in it is asked for: most of a save never is. */
export class LuaTable {
  private built: Map<Key, LuaValue> | undefined;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly start: number,
  ) {}

  get entries(): Map<Key, LuaValue> {
    if (this.built) return this.built;
    this.built = new Map();
    const scanner = new LuaScanner(this.bytes, this.start);
    // Any unquoted word was allowed, and reported, when the table was checked.
    scanner.onBareWord = () => {};
    readFields(scanner, 0, this.built);
    return this.built;
  }

  get(key: Key): LuaValue {
    return this.entries.get(key) ?? null;
  }

  /** The table at the end of a path, or an empty one. */
  table(...path: Key[]): LuaTable {
    return path.reduce((table: LuaTable, key) => asTable(table.get(key)), this);
  }

  number(key: Key): number | undefined {
    const value = this.get(key);
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
  }

  string(key: Key): string | undefined {
    const value = this.get(key);
    return typeof value === 'string' ? value : undefined;
  }

  /** The values at 1, 2, 3… up to the first gap. */
  list(): LuaValue[] {
    const values: LuaValue[] = [];
    for (let value = this.get(1); value !== null; value = this.get(values.length + 1)) values.push(value);
    return values;
  }

  tables(): LuaTable[] {
    return this.list().filter((value) => value instanceof LuaTable);
  }

  numbers(): number[] {
    return this.list().filter((value) => typeof value === 'number');
  }

  strings(): string[] {
    return this.list().filter((value) => typeof value === 'string');
  }
}

const EMPTY = Uint8Array.of(OPEN_BRACE, CLOSE_BRACE);

export function asTable(value: LuaValue): LuaTable {
  return value instanceof LuaTable ? value : new LuaTable(EMPTY, 0);
}

/** Reads a literal. Without `keep` it is only checked, and null comes back. */
export function readValue(scanner: LuaScanner, depth = 0, keep = true): LuaValue {
  const byte = scanner.peek();
  const start = scanner.at;
  if (byte === OPEN_BRACE) {
    readFields(scanner, depth + 1, null);
    return keep ? new LuaTable(scanner.bytes, start) : null;
  }
  if (byte === QUOTE || byte === APOSTROPHE) {
    if (keep) return scanner.readQuoted();
    scanner.skipQuoted();
    return null;
  }
  if (byte === OPEN_BRACKET) return decodeLongString(scanner.readLongBracket() ?? scanner.fail());
  if (isDigit(byte) || byte === MINUS || byte === DOT)
    return !keep && scanner.skipDecimal() ? null : readNumber(scanner);
  return readConstant(scanner);
}

function readConstant(scanner: LuaScanner): LuaValue {
  const start = scanner.at;
  const word = scanner.readWord();
  if (word === 'math' && scanner.take(DOT) && scanner.readWord() === 'huge') return Infinity;
  const constant = CONSTANTS.get(word);
  if (constant !== undefined) return constant;
  const endsField = [COMMA, SEMICOLON, CLOSE_BRACE].includes(scanner.peek());
  if (!endsField || !scanner.onBareWord) return scanner.fail(scanner.peek() < 0 ? scanner.at : start);
  scanner.onBareWord(start);
  return null;
}

/** The game writes infinity as 1/0. */
function readNumber(scanner: LuaScanner): number {
  const sign = scanner.take(MINUS) ? -1 : 1;
  const number = sign * (scanner.atWord() ? Number(readConstant(scanner)) : scanner.readNumeral());
  if (!scanner.take(SLASH)) return number;
  scanner.peek();
  return number / scanner.readNumeral();
}

/** The key before a field's `=`, or undefined if the field has none. */
function readKey(scanner: LuaScanner, depth: number, keep: boolean): LuaValue | undefined {
  const isWord = scanner.atWord();
  const { at: start, bytes } = scanner;
  if (isWord) {
    let word = null;
    if (keep) word = scanner.readWord();
    else scanner.skipWord();
    if (scanner.take(EQUALS)) return word;
    scanner.at = start;
  } else if (bytes[start] === OPEN_BRACKET && bytes[start + 1] !== OPEN_BRACKET && bytes[start + 1] !== EQUALS) {
    scanner.at++;
    const key = readValue(scanner, depth, keep);
    scanner.expect(CLOSE_BRACKET);
    scanner.expect(EQUALS);
    return key;
  }
  return undefined;
}

function readFields(scanner: LuaScanner, depth: number, into: Map<Key, LuaValue> | null): void {
  enforceLimit(depth, LIMITS.nesting, 'levels of nesting', WRONG_FILE);
  scanner.expect(OPEN_BRACE);
  for (let fields = 1, position = 0; !scanner.take(CLOSE_BRACE); fields++) {
    enforceLimit(fields, LIMITS.tableEntries, 'entries in one table', WRONG_FILE);
    const key = readKey(scanner, depth, into !== null);
    const value = readValue(scanner, depth, into !== null);
    if (key === undefined) position++;
    if (key !== null) into?.set(key ?? position, value);
    if (!scanner.take(COMMA) && !scanner.take(SEMICOLON) && scanner.peek() !== CLOSE_BRACE) scanner.fail();
  }
}
