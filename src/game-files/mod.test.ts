import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LuaFactory } from 'wasmoon';
import { openPreset } from '../scenario/presets.ts';
import { BLANK_SCENARIO, withCommands, withTunables } from '../scenario/scenario.ts';
import { EFFECT_IDS } from '../sim/systems/lab/effects.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { labToLua } from './lab-lua.ts';
import { writeMod, zipMod } from './mod.ts';

const lua = await new LuaFactory().createEngine();

/** Runs a file in an environment of its own, which holds nothing but what `prelude` gives it. */
function run(prelude, file, result) {
  lua.global.set('file', file);
  return lua.doStringSync(`local env = ${prelude} assert(load(file, "file", "t", env))() return ${result}`);
}

test('a mod sets exactly the changed keys of TUNING, for every tunable that has one', () => {
  const keyed = [...TUNABLES.values()].filter(({ gameKey }) => gameKey);
  const values = Object.fromEntries(
    keyed.map((each) => [each.id, 'max' in each ? each.max - (each.whole ? 1 : 1 / 3) : !each.default]),
  );
  const { files, carried } = writeMod(withTunables(BLANK_SCENARIO, values));
  const tuning = run(
    '{ TUNING = { UNTOUCHED = 1, RIFT_BIRD_MIGRATE_TIME_MOONPHASE_FACTOR = { other = 2 } } }',
    files['modmain.lua'],
    'env.TUNING',
  );
  for (const { id, gameKey } of keyed)
    expect(gameKey.split('.').reduce((table, key) => table[key], tuning)).toBe(values[id]);
  expect([tuning.UNTOUCHED, tuning.RIFT_BIRD_MIGRATE_TIME_MOONPHASE_FACTOR.other, carried.length]).toEqual([
    1,
    2,
    keyed.length,
  ]);
});

test('it lists what the game cannot take, and leaves TUNING alone for those', () => {
  const mod = writeMod(
    withCommands(withTunables(BLANK_SCENARIO, { 'penguins.colonySpacing': 40 }), [{ tick: 0, type: 'stopStorm' }]),
  );
  expect(mod.leftOut).toEqual(['Distance between colonies (penguins.colonySpacing): 60 -> 40', '1 staged command']);
  expect(run('{ TUNING = {} }', mod.files['modmain.lua'], 'next(env.TUNING) == nil')).toBe(true);
  expect(Object.entries(unzipSync(zipMod(mod))).map(([name, bytes]) => [name, strFromU8(bytes)])).toEqual(
    Object.entries(mod.files),
  );
});

test('modinfo has the game’s fields, and any name stays text', () => {
  const hostile = fc.constantFrom('"; os.exit() --', ']]\nname = 1', '\\', '\\0655', 'a\r\nb');
  fc.assert(
    fc.property(fc.oneof(hostile, fc.string({ unit: 'grapheme', minLength: 1 })), (name) => {
      expect(run('{}', writeMod({ ...BLANK_SCENARIO, name }).files['modinfo.lua'], 'env')).toEqual({
        name,
        description: expect.any(String),
        author: 'Rookery',
        version: '1.0',
        api_version: 10,
        dst_compatible: true,
        all_clients_require_mod: true,
      });
    }),
  );
});

/** A stand-in for the game that notes each call to a component, with its numbers. */
const SPY = `(function()
  local calls = {}
  local function spy(name)
    return setmetatable({}, { __index = function(_, method) return function(_, ...)
      local numbers = {}
      for _, value in ipairs({ ... }) do if type(value) == "number" then numbers[#numbers + 1] = value end end
      calls[#calls + 1] = name .. ":" .. method .. "(" .. table.concat(numbers, ",") .. ")"
    end end })
  end
  local inst = { components = {}, PushEvent = function() calls[#calls + 1] = "event" end }
  function inst:AddComponent(name) self.components[name] = spy(name) end
  function inst:DoTaskInTime(time, task) calls[#calls + 1] = time; task(self) end
  return { inst = inst, calls = calls, SpawnPrefab = spy, Vector3 = function() end }
end)()`;

test('the lab’s Lua makes the game’s calls with the present arguments', () => {
  expect(run(SPY, labToLua(openPreset('lab').scenario), 'env.calls')).toEqual([
    'spawnfader:FadeIn()',
    0.3,
    'sizetweener:StartTween(1.4,1.2)',
    0.8,
    'colourtweener:StartTween(1.5)',
    1.8,
    'colourtweener:StartTween(0.8)',
  ]);
});

test('every effect’s Lua runs, and calls something', () => {
  const commands = EFFECT_IDS.map((effect, i) => ({ tick: i + 1, type: 'effect', effect, args: {} }));
  const calls = run(SPY, labToLua({ commands }), 'env.calls');
  expect(calls.filter((call, i) => typeof call === 'number' && typeof calls[i + 1] === 'string')).toHaveLength(
    EFFECT_IDS.length,
  );
});
