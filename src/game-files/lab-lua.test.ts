import { expect, test } from 'vitest';
import { openPreset } from '../scenario/presets.ts';
import { EFFECT_IDS } from '../sim/systems/lab/effects.ts';
import { labToLua } from './lab-lua.ts';
import { runLua } from './mod/testing.ts';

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
  local function refuse(_, name) error(name .. " is not declared") end
  local globals = { inst = inst, calls = calls, SpawnPrefab = spy, Vector3 = function() end }
  return setmetatable(globals, { __index = refuse, __newindex = refuse })
end)()`;

function callsOf(snippet) {
  return Object.values(runLua(`local env = ${SPY} setfenv(function() ${snippet} end, env)() return env.calls`));
}

test('the lab’s Lua makes the game’s calls with the present arguments', () => {
  expect(callsOf(labToLua(openPreset('lab').scenario))).toEqual([
    'spawnfader:FadeIn()',
    0.3,
    'sizetweener:StartTween(1.4,1.2)',
    0.8,
    'colourtweener:StartTween(1.5)',
    1.8,
    'colourtweener:StartTween(0.8)',
  ]);
});

test('every effect’s Lua runs under strict globals, and calls something', () => {
  const commands = EFFECT_IDS.map((effect, i) => ({ tick: i + 1, type: 'effect', effect, args: {} }));
  const snippet = labToLua({ commands });
  expect(callsOf(snippet).length).toBeGreaterThan(EFFECT_IDS.length);
  expect(snippet).toMatch(/^-- spawnfader has net variables.*\n-- despawnfader has/);
  const calls = callsOf(snippet.replaceAll(' = nil --', ' = {} --'));
  expect(calls.filter((call, i) => typeof call === 'number' && typeof calls[i + 1] === 'string')).toHaveLength(
    EFFECT_IDS.length,
  );
});
