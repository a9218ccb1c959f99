import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../scenario/input-error.ts';
import { readLuaTuning } from './lua-tuning.ts';

function read(code, others = {}, name = 'modmain.lua') {
  const { values, remarks } = readLuaTuning(strToU8(code), name, (path) => others[path] && strToU8(others[path]));
  return { values, remarks: remarks.join('\n') };
}

const SPEED = 'TUNING.BEEQUEEN_SPEED';

test.each([
  [`local G = GLOBAL local T = G.TUNING T["BEEQUEEN_SPEED"] = 2 ^ 3`, 8],
  [`${SPEED} = ${SPEED} * 2; ${SPEED} = ${SPEED} + 1`, 9],
  [`if true then return end ${SPEED} = 9`, undefined],
  [`for key, value in pairs({ BEEQUEEN_SPEED = 7, OTHER = 1 }) do TUNING[key] = value end`, 7],
  [`local function set(key, value) TUNING["BEEQUEEN_" .. key] = value end set("SPEED", 3)`, 3],
  [`TUNING[string.upper("beequeen") .. "_SPEED"] = 3`, 3],
  [`local function two() return 1, 2 end local _, second = (two()) ${SPEED} = second or 5`, 5],
  [`${SPEED} = TUNING.TOTAL_DAY_TIME / 96 -- 速度`, 5],
  [`GLOBAL.setmetatable(env, { __index = function(_, key) return GLOBAL.rawget(GLOBAL, key) end }) ${SPEED} = 5`, 5],
])('%s gives %s', (code, speed) => {
  const { values, remarks } = read(code);
  expect([values['queen.speed'], remarks]).toEqual([speed, expect.not.stringMatching(/Not read|any key/)]);
});

test.each([
  [`${SPEED} = math.random(9)`, 'math.random is not followed'],
  [`if GLOBAL.TheNet:IsDedicated() then ${SPEED} = 5 end`, 'TheNet'],
  [`if other then return end ${SPEED} = 5`, 'other is not set'],
  [`${SPEED} = TUNING.SPIDER_RUN_SPEED`, 'does not know the game’s value of SPIDER_RUN_SPEED'],
  [`${SPEED} = GetModConfigData("速度")`, 'the option "速度" needs modinfo.lua'],
  [`${SPEED} = 5 AddSimPostInit(function() ${SPEED} = 6 end)`, 'may run later or never'],
  [`${SPEED} = 5000`, 'it is 5000, and queen.speed must be'],
  [`${SPEED} = "fast"`, 'it is "fast"'],
])('%s is not read, with its line and the reason', (code, reason) => {
  const { values, remarks } = read(`\n\n${code}`);
  expect(values).toEqual({});
  expect(remarks).toContain('Not read: BEEQUEEN_SPEED (line 3)');
  expect(remarks).toContain(reason);
});

test('a function that gives the whole table away is named with its line', () =>
  expect(read('\nfunction GetTuning() return TUNING end').remarks).toContain('Code at line 2 '));

test('another file of the mod is followed, or named if it was not given', () => {
  const code = 'modimport("scripts/tweaks")';
  expect(read(code, { 'scripts/tweaks.lua': `${SPEED} = 5` }).values).toEqual({ 'queen.speed': 5 });
  expect(read(code).remarks).toContain('runs "scripts/tweaks.lua", which was not read');
});

test.each([
  ['size', `--${' '.repeat(5_000_000)}`, 'larger than'],
  ['nesting', `x = ${'{'.repeat(400)}${'}'.repeat(400)}`, 'levels deep'],
  ['nesting beyond the parser', `x = ${'('.repeat(200_000)}`, 'levels deep'],
  ['work', 'for a = 1, 9999 do for b = 1, 9999 do end end', 'steps to follow'],
  ['a no-break space', `${SPEED} =\u00a05`, 'Line 1 has an invisible no-break space, U+00A0'],
  ['one before its first word', `-- Ours\n\u00a0${SPEED} = 5`, 'Line 2 has an invisible no-break space, U+00A0'],
  ['a mistake', `\n${SPEED} = = 5`, 'Line 2 has a mistake'],
])('a file is refused for %s', (_, code, message) => {
  expect(() => read(code)).toThrow(InputError);
  expect(() => read(code)).toThrow(message);
});

test('a tuning.lua as large as the game’s is read, and its other keys are counted in one remark', () => {
  const others = Array.from(
    { length: 5100 },
    (_, i) => `OTHER_KEY_${i} = { day * ${i}, Tree.Create({ A = 1 }) }, -- and why`,
  );
  const code = `TUNING = {}\nfunction Tune()\nlocal day = 480\nTUNING =\n{\n${others.join('\r\n')}\nBEEQUEEN_SPEED = .7 }\nend\nTune()`;
  expect(code.length).toBeGreaterThan(330_000);
  expect(read(code, {}, 'tuning.lua')).toEqual({
    values: { 'queen.speed': 0.7 },
    remarks: expect.stringContaining('5,100 keys that Rookery does not simulate'),
  });
});
