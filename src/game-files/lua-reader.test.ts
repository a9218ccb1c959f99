import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDamageTo, unlessRefused } from '../scenario/testing.ts';
import { readLuaData } from './lua-reader.ts';
import { LuaTable } from './lua-table.ts';
import { toLua } from './testing.ts';

function plain(value) {
  if (!(value instanceof LuaTable)) return value;
  return value.get(1) === null
    ? Object.fromEntries([...value.entries].map(([key, each]) => [key, plain(each)]))
    : value.list().map(plain);
}

const read = (text) => plain(readLuaData(Buffer.from(text)));

test.each([
  [
    'return {1, -2.5e-3, .5, 0x1F, 1/0, -math.huge, true, false}',
    [1, -0.0025, 0.5, 31, Infinity, -Infinity, true, false],
  ],
  ['return { a = 1; ["b c"] = { }, [2] = nil, }', { a: 1, 'b c': {}, 2: null }],
  [String.raw`return {"a\"\\\n\0659", 'é\195\169'}`, ['a"\\\nA9', 'éé']],
  ['return "one\\\ntwo\\\r\nthree"', 'one\ntwo\nthree'],
  ['--[==[ ]] } ]==] return -- no\r { [[\nx]], [=[y]]]=] --[[ , 3 ]] }', ['x', 'y]]']],
  ['local t = {} t.a = {} t["a"].b = 2; return t', { a: { b: 2 } }],
])('reads %s', (text, value) => expect(read(text)).toEqual(value));

test.each([
  'os.execute("x")',
  'return require("x")',
  'return { a = f() }',
  'return { 1 + 1 }',
  'return { a = b }',
  'return { "a" .. "b" }',
  'while true do end',
  'local f = function() while true do end end return f()',
  'return {} print(1)',
  'x = 1 return x',
])('refuses the code %s', (text) => expect(() => read(text)).toThrow('is not Lua data'));

test('refuses deep nesting, in values and in keys', () => {
  for (const opening of ['{', '{['])
    expect(() => read(`return ${opening.repeat(100_000)}`)).toThrow('Too many levels of nesting');
});

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.boolean(),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
      fc.string({ unit: 'grapheme' }),
    ),
    fc.array(tie('tree'), { minLength: 1, maxLength: 4 }),
    fc.dictionary(fc.stringMatching(/^k\w{0,4}$/), tie('tree'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

test('any data comes back as it was written', () => {
  fc.assert(
    fc.property(tree, (value) => void expect(read(`return ${toLua(value)}`)).toEqual(value)),
    { numRuns: 300 },
  );
});

test('what passes the first check can always be built, and what does not is refused in plain words', () => {
  fc.assert(
    fc.property(
      tree.chain((value) => anyDamageTo(Buffer.from(`local t = ${toLua([value])} return t`))),
      (bytes) => {
        const checked = unlessRefused(() => readLuaData(bytes));
        expect(() => plain(checked)).not.toThrow();
      },
    ),
    { numRuns: 1500 },
  );
});
