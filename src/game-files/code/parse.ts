import { strFromU8 } from 'fflate';
import luaparse, { type Node, type Statement } from 'luaparse';
import { normaliseText } from '../../scenario/bytes.ts';
import { describeInvisible, InputError } from '../../scenario/input-error.ts';
import { LIMITS, MEGABYTE } from '../../scenario/limits.ts';
import { textOf } from './values.ts';

export function tooDeep(): InputError {
  return new InputError(`This Lua nests more than ${LIMITS.luaNesting} levels deep, which is the limit.`);
}

/** Each byte is one character, so that text in any encoding passes through as Lua would take it. */
export function sourceOf(file: Uint8Array): string {
  if (file.length > LIMITS.luaBytes)
    throw new InputError(
      `This Lua is larger than ${LIMITS.luaBytes / MEGABYTE} MB, which is the limit. The game’s tuning.lua has about 340 kB.`,
    );
  return strFromU8(normaliseText(file), true);
}

/** Brackets cut a call's results down to one, and luaparse leaves them out of its tree. */
const bracketed = new WeakSet<Node>();

export function isBracketed(node: Node): boolean {
  return bracketed.has(node);
}

export function rangeOf(node: Node): readonly number[] {
  return (node as { range?: number[] }).range ?? [];
}

function lastListedIn(node: Node): Node | undefined {
  if (node.type === 'TableValue') return node.value;
  if (node.type === 'CallExpression' || node.type === 'ReturnStatement') return node.arguments.at(-1);
  return node.type === 'LocalStatement' || node.type === 'AssignmentStatement' ? node.init.at(-1) : undefined;
}

const COMMENT = /--\[(=*)\[[^]*?\]\1\]|--.*/g;

function noteBrackets(node: Node, source: string): void {
  const last = lastListedIn(node);
  if (!last) return;
  const rest = source.slice(rangeOf(last)[1], rangeOf(node)[1]).replace(COMMENT, '');
  const closing = rest.split(')').length - 1;
  if (closing > (node.type === 'CallExpression' ? 1 : 0)) bracketed.add(last);
}

/** luaparse tells no place for a mistake in the very first word, so it is asked again with a statement before that. */
const HARMLESS_START = 'do end ';

export function parseLua(source: string): Statement[] {
  try {
    return luaparse.parse(source, {
      luaVersion: '5.1',
      encodingMode: 'pseudo-latin1',
      locations: true,
      ranges: true,
      comments: false,
      onCreateNode: (node) => noteBrackets(node, source),
    }).body;
  } catch (error) {
    if (error instanceof TypeError && !source.startsWith(HARMLESS_START)) parseLua(HARMLESS_START + source);
    if (!(error instanceof Error && 'index' in error && 'line' in error))
      throw error instanceof TypeError ? new InputError('This is not Lua that the game could load.') : tooDeep();
    const found = textOf(source.slice(Number(error.index), Number(error.index) + 30)).split(/[\r\n]/)[0];
    const problem =
      describeInvisible(found.charAt(0)) ??
      `a mistake (${textOf(error.message)
        .replace(/^\[\S+\] /, '')
        .slice(0, 80)})`;
    throw new InputError(
      `Line ${error.line} has ${problem}, so the game could not load this Lua either. Mend that line.`,
    );
  }
}
