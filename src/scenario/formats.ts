import { InputError, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { FORMAT_VERSION, RULES_VERSION } from './scenario.ts';

/** Format 1 is the only one so far. When there is a second, older data is upgraded here, one version at a time. */
export function checkFormat(version: unknown, subject: string): void {
  if (version === FORMAT_VERSION) return;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `This ${subject} is in format ${version}, from a newer Rookery; this one reads format ${FORMAT_VERSION}. Update Rookery to open it.`,
    );
  }
  throw new InputError(
    `This is not a Rookery ${subject}: its "format" should be ${FORMAT_VERSION}, not ${quote(version)}.`,
  );
}

export function notesOnRules(rules: unknown): string[] {
  if (rules === undefined || rules === RULES_VERSION) return [];
  return [
    `This was made under version ${quote(rules)} of the simulation’s rules, and this Rookery has version ${RULES_VERSION}. A correction between the two may change how it comes out.`,
  ];
}

/** Parsers and messages recurse, so depth is checked on the text. Brackets in strings and comments do not count. */
export function checkNesting(json: string): void {
  const brackets = json.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, '');
  let depth = 0;
  for (const character of brackets) {
    if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    if (character === '[' || character === '{') depth++;
    if (depth > LIMITS.nesting) {
      throw new InputError(
        `This nests more than ${LIMITS.nesting} levels deep, which no scenario does. Check that it is the right file.`,
      );
    }
  }
}
