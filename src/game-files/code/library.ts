import { parseNumber } from '../../scenario/tunable-input.ts';
import { IPAIRS, PAIRS } from './loops.ts';
import { Memory } from './memory.ts';
import { asText, power } from './operators.ts';
import { Builtin, type Key, Table, tableOf, Unknown, type Value } from './values.ts';

// The functions of Lua's own whose effect is known.

const ON_NUMBERS: Readonly<Record<string, (...numbers: number[]) => number>> = {
  abs: Math.abs,
  ceil: Math.ceil,
  floor: Math.floor,
  sqrt: Math.sqrt,
  min: Math.min,
  max: Math.max,
  pow: power,
};

function typeOf(value: Exclude<Value, Unknown>): string {
  if (value === null) return 'nil';
  if (value instanceof Table) return 'table';
  return typeof value === 'object' ? 'function' : typeof value;
}

/** The global names, for one reading. Those that it lacks are unknown. */
export function luaLibrary(memory: Memory): Record<string, Value> {
  /** One that changes nothing. Its result is unknown wherever `work` gives undefined. */
  const pure = (name: string, work: (args: readonly Key[]) => Value | undefined): Builtin =>
    new Builtin((args) => {
      const areKnown = args.length > 0 && !args.some((arg) => arg === null || arg instanceof Unknown);
      return (
        (areKnown ? work(args as Key[]) : undefined) ??
        new Unknown(memory.unknown(`${name} cannot be worked out there`, ...args).cause)
      );
    });
  const partly = (name: string, entries: Record<string, Value>): Table =>
    Object.assign(tableOf(entries), { missing: (key: Key) => memory.unknown(`${name}.${key} is not followed`) });
  const maths = Object.entries(ON_NUMBERS).map(([name, work]) => [
    name,
    pure(`math.${name}`, (args) =>
      args.every((arg) => typeof arg === 'number' && !Number.isNaN(arg)) ? work(...(args as number[])) : undefined,
    ),
  ]);
  const append = new Builtin(([table, ...rest]) => {
    const list = table instanceof Table && rest.length === 1 ? table.list() : null;
    memory.write(table ?? null, list ? list.length + 1 : memory.unknown(''), rest.at(-1) ?? null);
    return null;
  });
  // Lua changes the case of A to Z alone.
  const recasing = (name: string, recase: (letters: string) => string): Builtin =>
    pure(`string.${name}`, ([text]) => (typeof text === 'string' ? text.replace(/[a-z]+/gi, recase) : undefined));
  const upper = recasing('upper', (letters) => letters.toUpperCase());
  const lower = recasing('lower', (letters) => letters.toLowerCase());
  return {
    string: partly('string', { upper, lower }),
    math: partly('math', { ...Object.fromEntries(maths), huge: Infinity, pi: Math.PI }),
    table: partly('table', { insert: append }),
    pairs: PAIRS,
    ipairs: IPAIRS,
    print: new Builtin(() => null),
    type: new Builtin(([value = null]) => (value instanceof Unknown ? new Unknown(value.cause) : typeOf(value))),
    tostring: pure('tostring', ([value]) => asText(value)),
    tonumber: pure('tonumber', ([value, base]) => {
      const number =
        typeof value === 'number'
          ? value
          : parseNumber(typeof value === 'string' && /^[ -~]*$/.test(value) ? value : '');
      return base === undefined && !Number.isNaN(number) ? number : undefined;
    }),
    rawget: new Builtin(([table = null, key = null]) => memory.read(table, key)),
    rawset: new Builtin(([table = null, key = null, value = null]) => {
      memory.write(table, key, value);
      return table;
    }),
  };
}
