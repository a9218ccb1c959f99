// Random programs are read, and then run in Lua 5.1. Whatever the reader claims to know must be what Lua gives.
import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { anyDamageTo, unlessRefused } from '../../scenario/testing.ts';
import { luaLiteral } from '../lua-writer.ts';
import { runLua } from '../mod/testing.ts';
import { readLuaTuning } from './lua-tuning.ts';
import { loadLua } from './mod-loader.ts';
import { parseLua } from './parse.ts';
import { Unknown } from './values.ts';

const KEYS = { BEEQUEEN_SPEED: 4, WILSON_RUN_SPEED: 6, PENGUINS_FLOCK_SIZE: 9 };
const RUNS = Number(process.env.ROOKERY_FUZZ_RUNS ?? 1500);

const oneOf = (...words) => fc.constantFrom(...words);
/** A template whose holes are filled at random. */
const lua = (texts, ...holes) => fc.tuple(...holes).map((parts) => String.raw({ raw: texts }, ...parts));

const { block } = fc.letrec((tie) => {
  const [number, condition, block] = ['number', 'condition', 'block'].map(tie);
  const key = oneOf(...Object.keys(KEYS));
  const table = oneOf('TUNING', 'GLOBAL.TUNING', 'T', 'own', 'box.inner');
  const local = oneOf('a', 'b', 'global');
  const place = fc.oneof(local, lua`${table}.${key}`, lua`${table}["${key}"]`, lua`${table}[key]`);
  const nesting = { maxDepth: 4, depthSize: 'small', depthIdentifier: 'statement' };
  return {
    number: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      oneOf('1', '2', '.5', '3.0', '0x10', '1e1', '0', '7'),
      place,
      place,
      oneOf('secret', 'f(2)', 'f(two())', 'f((two()))', '#{ two() }', '#{ (two()) }', 'math.max(two())'),
      lua`${number} ${oneOf('+', '-', '*', '/', '%')} ${number}`,
      lua`(- ${number}) ^ 2`,
      lua`math.${oneOf('floor', 'ceil', 'abs')}(${number})`,
      lua`(${condition} and ${number} or ${number})`,
    ),
    condition: fc.oneof(
      oneOf('flag', 'not flag', 'true', 'nil', 'T == own'),
      lua`${place} ${oneOf('<', '>=', '==', '~=')} ${oneOf('2', '4', 'a')}`,
    ),
    statement: fc.oneof(
      nesting,
      lua`${place} = ${number}`,
      lua`${table}.${key} = ${number}`,
      lua`${place}, ${place} = ${fc.oneof(lua`${number}, ${number}`, oneOf('two()'))}`,
      lua`local ${local} = ${number}`,
      lua`${oneOf('T', 'local T', 'box.inner')} = ${fc.oneof(table, lua`${condition} and ${table} or ${table}`)}`,
      lua`key = "${key}"`,
      lua`if ${condition} then ${block} elseif ${condition} then ${block} else ${block} end`,
      lua`if ${condition} then ${block} return 3 end`,
      lua`for a = 1, ${oneOf('0', '2', 'secret')} do ${block} if ${condition} then break end ${block} end`,
      lua`for key, b in pairs({ BEEQUEEN_SPEED = 1, WILSON_RUN_SPEED = 2 }) do ${block} end`,
      lua`for _, T in ipairs({ ${table}, ${table} }) do ${block} end`,
      lua`do local n = 0 while n < 2 and ${condition} do n = n + 1; ${block} end end`,
      lua`do local n = 0 repeat n = n + 1; ${block} until n > 1 or ${condition} end`,
      lua`local function f(a, b) local f = math.abs; ${block} return a + (b or 0) end`,
      lua`${oneOf('AddSimPostInit', 'maybe')}(function() ${block} end)`,
      lua`meddle(${oneOf('own', 'box', 'T')})`,
    ),
    block: fc.array(tie('statement'), { maxLength: 3, depthIdentifier: 'statement' }).map((all) => all.join('\n')),
  };
});

const OPENING = `
  local a, b, key, T = 1, 2, "BEEQUEEN_SPEED", TUNING
  local own = { BEEQUEEN_SPEED = 1, WILSON_RUN_SPEED = 2, PENGUINS_FLOCK_SIZE = 3 }
  local box = { inner = own }
  local function f(x, y) return x * 2 + (y or 0) end
  local function two() return 1, 5 end
  global = 3`;
const programs = fc.array(block, { minLength: 1, maxLength: 4 }).map((blocks) => [OPENING, ...blocks].join('\n'));

/** `secret`, `flag`, `maybe` and `meddle` are what the reader cannot see. Null if the program fails, or does not end. */
function inLua(program, secret, flag) {
  const { failed, ...values } = runLua(`
    local TUNING = { ${Object.entries(KEYS).map((entry) => entry.join(' = '))} }
    local hooks = {}
    local env = {
      TUNING = TUNING, GLOBAL = { TUNING = TUNING }, math = math, pairs = pairs, ipairs = ipairs,
      secret = ${secret}, flag = ${flag},
      AddSimPostInit = function(hook) table.insert(hooks, hook) end,
      maybe = function(work) if ${flag} then work() work() end end,
      meddle = function(given) (given.inner or given).BEEQUEEN_SPEED = 99 end,
    }
    local worked = pcall(function()
      setfenv(loadstring(${luaLiteral(program)}), env)()
      for _, hook in ipairs(hooks) do hook() end
    end)
    TUNING.failed = not worked
    return TUNING`);
  return failed ? null : values;
}

test('no value that the reader knows differs from Lua’s, whatever it could not see', () => {
  let compared = 0;
  const property = fc.property(programs, fc.integer({ min: 0, max: 3 }), fc.boolean(), (program, secret, flag) => {
    const loading = { isMod: true, modinfo: 'which was not given', readSibling: () => undefined };
    const { tuning, blindSpots } = loadLua(parseLua(program), loading);
    const actual = inLua(program, secret, flag);
    if (!actual || blindSpots.length > 0) return;
    for (const key of Object.keys(KEYS)) {
      const value = tuning.get(key);
      if (value instanceof Unknown || !Number.isFinite(value)) continue;
      expect([key, value + 0]).toEqual([key, actual[key] + 0]);
      if (value !== KEYS[key]) compared++;
    }
  });
  fc.assert(property, { numRuns: RUNS });
  expect(compared).toBeGreaterThan(RUNS / 5);
});

test('a damaged program is read or refused, and never crashes the reader', () => {
  const damaged = programs.chain((program) => anyDamageTo(strToU8(program)));
  const property = fc.property(damaged, (bytes) => {
    const file = unlessRefused(() => readLuaTuning(bytes, 'modmain.lua', () => undefined));
    expect(Object.values(file?.values ?? {}).filter((value) => !Number.isFinite(value))).toEqual([]);
  });
  fc.assert(property, { numRuns: Math.ceil(RUNS / 3) });
});
