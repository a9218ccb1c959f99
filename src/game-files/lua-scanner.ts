import { InputError } from '../scenario/input-error.ts';

/** Text that is not Lua data. The reader cannot know whether that is code or damage; its caller may. */
export class LuaFault extends InputError {
  constructor(
    readonly atEnd: boolean,
    readonly line: number,
    readonly found: string,
  ) {
    super(atEnd ? 'The Lua data is cut short.' : `Line ${line} is not Lua data.`);
  }
}

export function code(character: string): number {
  return character.charCodeAt(0);
}

const [NEWLINE, RETURN, SPACE, DASH, BACKSLASH, DOT, EQUALS] = [...'\n\r -\\.='].map(code);
const [OPEN_BRACKET, CLOSE_BRACKET, CLOSE_BRACE, COMMA, PLUS] = [...'[]},+'].map(code);
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => Number(/\w/.test(String.fromCharCode(byte))));
const LONGEST_WORD = 1000;
const decoder = new TextDecoder();

export function isDigit(byte: number): boolean {
  return byte >= 48 && byte <= 57;
}

/** Splits Lua text into words, numbers and strings. Each has a `skip`, which checks it without building it. */
export class LuaScanner {
  /** Told where each unquoted word stands, which Lua reads as nil. Without it, such a word is a fault. */
  onBareWord: ((at: number) => void) | null = null;

  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  lineAt(at: number): number {
    const { bytes } = this;
    let line = 1;
    for (let i = 0; i < at; i++) if (bytes[i] === NEWLINE || (bytes[i] === RETURN && bytes[i + 1] !== NEWLINE)) line++;
    return line;
  }

  fail(at = this.at): never {
    const { bytes } = this;
    const found = decoder.decode(bytes.subarray(at, at + 30)).split(/[\r\n]/)[0];
    throw new LuaFault(at >= bytes.length, this.lineAt(at), found);
  }

  /** The next byte after any blanks and comments, or −1 at the end. */
  peek(): number {
    const { bytes } = this;
    while (this.at < bytes.length) {
      const byte = bytes[this.at];
      if (byte === SPACE || (byte >= 9 && byte <= RETURN)) this.at++;
      else if (byte === DASH && bytes[this.at + 1] === DASH) this.skipComment();
      else return byte;
    }
    return -1;
  }

  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  expect(byte: number): void {
    if (!this.take(byte)) this.fail();
  }

  atWord(): boolean {
    const byte = this.peek();
    return IS_WORD_BYTE[byte] === 1 && !isDigit(byte);
  }

  skipWord(): void {
    while (IS_WORD_BYTE[this.bytes[this.at]] === 1) this.at++;
  }

  readWord(): string {
    if (!this.atWord()) this.fail();
    const start = this.at;
    this.skipWord();
    return this.ascii(start, this.at);
  }

  /** Passes a plain decimal that ends a field, as nearly every number in a save does. False for anything else. */
  skipDecimal(): boolean {
    const { bytes } = this;
    let at = bytes[this.at] === DASH ? this.at + 1 : this.at;
    if (!isDigit(bytes[at])) return false;
    while (isDigit(bytes[at])) at++;
    if (bytes[at] === DOT)
      do at++;
      while (isDigit(bytes[at]));
    if ((bytes[at] !== COMMA && bytes[at] !== CLOSE_BRACE) || at - this.at > LONGEST_WORD) return false;
    this.at = at;
    return true;
  }

  private skipNumeral(): void {
    const { bytes } = this;
    for (; ; this.at++) {
      const byte = bytes[this.at];
      const isExponentSign = (byte === DASH || byte === PLUS) && (bytes[this.at - 1] | 32) === code('e');
      if (IS_WORD_BYTE[byte] !== 1 && byte !== DOT && !isExponentSign) return;
    }
  }

  readNumeral(): number {
    const start = this.at;
    this.skipNumeral();
    const number = this.at > start ? Number(this.ascii(start, this.at)) : NaN;
    return Number.isNaN(number) ? this.fail(this.at === this.bytes.length ? this.at : start) : number;
  }

  /** True if it holds an escape. */
  skipQuoted(): boolean {
    const { bytes } = this;
    const quote = bytes[this.at];
    let escaped = false;
    let at = this.at + 1;
    for (; bytes[at] !== quote; at++) {
      const byte = bytes[at];
      if (byte === BACKSLASH) {
        escaped = true;
        at += bytes[at + 1] === RETURN && bytes[at + 2] === NEWLINE ? 2 : 1;
      } else if (at >= bytes.length || byte === NEWLINE || byte === 0) {
        this.fail(Math.min(at, bytes.length));
      }
    }
    this.at = at + 1;
    return escaped;
  }

  readQuoted(): string {
    const start = this.at + 1;
    const escaped = this.skipQuoted();
    const raw = this.bytes.subarray(start, this.at - 1);
    return decoder.decode(escaped ? unescape(raw) : raw);
  }

  /** The text between `[[` and `]]`, with any number of `=` between the brackets; null if none starts here. */
  readLongBracket(): Uint8Array | null {
    const { bytes } = this;
    if (bytes[this.at] !== OPEN_BRACKET) return null;
    const level = this.countEquals(this.at + 1);
    if (bytes[this.at + level + 1] !== OPEN_BRACKET) return null;
    const start = this.at + level + 2;
    for (let end = bytes.indexOf(CLOSE_BRACKET, start); end >= 0; end = bytes.indexOf(CLOSE_BRACKET, end + 1)) {
      if (this.countEquals(end + 1) !== level || bytes[end + level + 1] !== CLOSE_BRACKET) continue;
      this.at = end + level + 2;
      return bytes.subarray(start, end);
    }
    return this.fail(bytes.length);
  }

  private countEquals(from: number): number {
    let count = 0;
    while (this.bytes[from + count] === EQUALS) count++;
    return count;
  }

  private skipComment(): void {
    const { bytes } = this;
    this.at += 2;
    if (this.readLongBracket()) return;
    while (this.at < bytes.length && bytes[this.at] !== NEWLINE && bytes[this.at] !== RETURN) this.at++;
  }

  private ascii(start: number, end: number): string {
    if (end - start > LONGEST_WORD) this.fail(start);
    let text = '';
    for (let i = start; i < end; i++) text += String.fromCharCode(this.bytes[i]);
    return text;
  }
}

export function decodeLongString(raw: Uint8Array): string {
  return decoder.decode(raw).replace(/\r\n?/g, '\n').replace(/^\n/, '');
}

/** Works on bytes, because `\ddd` escapes spell out UTF-8 one byte at a time. */
function unescape(raw: Uint8Array): Uint8Array {
  const plain = new Uint8Array(raw.length);
  let length = 0;
  for (let at = 0; at < raw.length; at++) {
    const isEscaped = raw[at] === BACKSLASH;
    if (isEscaped) at++;
    if (!isEscaped) {
      plain[length] = raw[at];
    } else if (isDigit(raw[at])) {
      const digits = /^\d+/.exec(String.fromCharCode(...raw.subarray(at, at + 3)))?.[0] ?? '';
      plain[length] = Number(digits);
      at += digits.length - 1;
    } else if (raw[at] === RETURN) {
      plain[length] = NEWLINE;
      if (raw[at + 1] === NEWLINE) at++;
    } else {
      const character = String.fromCharCode(raw[at]);
      plain[length] = code(ESCAPES[character] ?? character);
    }
    length++;
  }
  return plain.subarray(0, length);
}
