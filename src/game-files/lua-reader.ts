import { code, LuaScanner } from './lua-scanner.ts';
import { LuaTable, readValue, type LuaValue } from './lua-table.ts';

const [EQUALS, DOT, SEMICOLON, OPEN_BRACKET, CLOSE_BRACKET, OPEN_PAREN, CLOSE_PAREN] = [...'=.;[]()'].map(code);

const MOST_BARE_WORDS_TOLD = 10;

interface Slot {
  readonly table: LuaTable['entries'];
  readonly key: Exclude<LuaValue, null>;
}

/**
 * Reads Lua that holds only data, and never runs it. Besides a plain `return {…}`, that is the way newer saves are
 * written: local tables, filled from functions that do nothing but return a literal. Such a function is read as its
 * literal, and a call to it as the same.
 */
class DataChunk {
  private readonly locals: LuaTable['entries'] = new Map();

  constructor(private readonly scanner: LuaScanner) {}

  read(): LuaValue {
    const { scanner } = this;
    while (!this.takeWord('return')) {
      const slot = this.takeWord('local') ? { table: this.locals, key: scanner.readWord() } : this.readSlot();
      scanner.expect(EQUALS);
      slot.table.set(slot.key, this.readExpression());
      scanner.take(SEMICOLON);
    }
    const result = this.readExpression();
    scanner.take(SEMICOLON);
    return scanner.peek() < 0 ? result : scanner.fail();
  }

  private takeWord(word: string): boolean {
    const { scanner } = this;
    if (!scanner.atWord()) return false;
    const start = scanner.at;
    if (scanner.readWord() === word) return true;
    scanner.at = start;
    return false;
  }

  private expectWord(word: string): void {
    if (!this.takeWord(word)) this.failAtWord();
  }

  /** A word that the file's end has cut off counts as the end, not as a wrong word. */
  private failAtWord(start = this.scanner.at): never {
    const { scanner } = this;
    scanner.skipWord();
    return scanner.fail(scanner.peek() < 0 ? scanner.at : start);
  }

  private readSlot(): Slot {
    const { scanner } = this;
    scanner.peek();
    const start = scanner.at;
    let slot: Slot = { table: this.locals, key: scanner.readWord() };
    if (!this.locals.has(slot.key)) this.failAtWord(start);
    for (let key = this.readIndex(); key !== null; key = this.readIndex()) {
      const table = slot.table.get(slot.key);
      slot = table instanceof LuaTable ? { table: table.entries, key } : scanner.fail(start);
    }
    return slot;
  }

  private readIndex(): LuaValue {
    const { scanner } = this;
    if (scanner.take(DOT)) return scanner.readWord();
    if (!scanner.take(OPEN_BRACKET)) return null;
    const key = readValue(scanner);
    scanner.expect(CLOSE_BRACKET);
    return key;
  }

  private readExpression(): LuaValue {
    const { scanner } = this;
    if (this.takeWord('function')) return this.readPiece();
    if (!scanner.atWord()) return readValue(scanner);
    const start = scanner.at;
    const isLocal = this.locals.has(scanner.readWord());
    scanner.at = start;
    if (!isLocal) return readValue(scanner);
    const { table, key } = this.readSlot();
    if (scanner.take(OPEN_PAREN)) scanner.expect(CLOSE_PAREN);
    return table.has(key) ? (table.get(key) ?? null) : scanner.fail(start);
  }

  private readPiece(): LuaValue {
    this.scanner.expect(OPEN_PAREN);
    this.scanner.expect(CLOSE_PAREN);
    this.expectWord('return');
    const value = readValue(this.scanner);
    this.expectWord('end');
    return value;
  }
}

export function readLuaData(text: Uint8Array): LuaValue {
  return new DataChunk(new LuaScanner(text)).read();
}

/** The same for a file that is written by hand, where a word without quotes is nil. It gives the lines of those. */
export function readHandWrittenLua(text: Uint8Array): { value: LuaValue; bareWordLines: number[] } {
  const scanner = new LuaScanner(text);
  const places = new Set<number>();
  scanner.onBareWord = (at) => places.add(at);
  const value = new DataChunk(scanner).read();
  const lines = [...places].slice(0, MOST_BARE_WORDS_TOLD).map((at) => scanner.lineAt(at));
  return { value, bareWordLines: [...new Set(lines)] };
}
