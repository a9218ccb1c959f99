/** A fault in what the user gave us. Its message names the cause and what to do, and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const LONGEST_QUOTE = 60;

const INVISIBLE = /[\p{Cf}\u0080-\u009f\u2028\u2029\u3164]|(?! )\p{Zs}/gu;
const NAMES: Readonly<Record<string, string | undefined>> = {
  '00A0': 'no-break space',
  '00AD': 'soft hyphen',
  '200B': 'zero-width space',
  '200C': 'zero-width non-joiner',
  '200D': 'zero-width joiner',
  '200E': 'left-to-right mark',
  '200F': 'right-to-left mark',
  '2009': 'thin space',
  '202F': 'narrow no-break space',
  '2060': 'word joiner',
  '3000': 'full-width space',
  FEFF: 'byte-order mark',
};

function nameOf(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `${NAMES[code] ?? 'hidden character'}, U+${code}`;
}

/** The first character of a text that cannot be seen, in words that follow "has". */
export function describeInvisible(text: string): string | undefined {
  const character = text.match(INVISIBLE)?.[0];
  return character && `an invisible ${nameOf(character).replace('hidden ', '')}`;
}

/** Someone's value, short and on one line, for a message. What cannot be seen in it is named. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return short.replace(INVISIBLE, (character) => `<${nameOf(character)}>`);
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString('en-US', { maximumFractionDigits: 6 })} ${amount === 1 ? noun : plural}`;
}
