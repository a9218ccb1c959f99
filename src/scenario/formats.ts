import { InputError, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { FORMAT_VERSION } from './scenario.ts';

/** Each format only adds fields to the one before, so all are read alike. */
export function checkFormat(version: unknown, subject: string): void {
  if (Number.isInteger(version) && Number(version) >= 1 && Number(version) <= FORMAT_VERSION) return;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `This ${subject} is in format ${version}, from a newer Rookery; this one reads up to format ${FORMAT_VERSION}. Update Rookery to open it.`,
    );
  }
  throw new InputError(
    `This is not a Rookery ${subject}: its "format" should be from 1 to ${FORMAT_VERSION}, not ${quote(version)}.`,
  );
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
