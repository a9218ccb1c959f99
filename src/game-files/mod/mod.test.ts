import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readLink } from '../../scenario/link.ts';
import { openPreset } from '../../scenario/presets.ts';
import { BLANK_SCENARIO, withTunables } from '../../scenario/scenario.ts';
import { checkGameLimits } from '../../sim/game-limits.ts';
import { TUNABLES, valueOf } from '../../sim/tuning.ts';
import { openFile } from '../open-file.ts';
import { EDIT_ADVICE } from './edit-advice.ts';
import { writeMod, zipMod } from './mod.ts';
import { frozenMod, playMod, playMods, runLua } from './testing.ts';

const modOf = (values) => writeMod(withTunables(BLANK_SCENARIO, values));
const play = (values, options?) => playMod(modOf(values).files['modmain.lua'], options);
const CARRIED = [...TUNABLES.values()].filter((tunable) => tunable.export === 'mod');
const KIND_OF_DAY = /^clock\.(dayType|\w+Factor)$/;

/** A value near the default that keeps within the limits. Ice gets smaller, so that its box is what bounds it. */
function otherValue(tunable) {
  if (!('min' in tunable)) return !tunable.default;
  const usual = tunable.default;
  const candidates = tunable.whole ? [usual - 1, usual + 1] : [usual * 0.75, usual * 1.25, usual + 1];
  const fits = (value) => value !== usual && value >= tunable.min && value <= tunable.max;
  return candidates.find((value) => fits(value) && checkGameLimits({ [tunable.id]: value }).broken.size === 0);
}

test.each(CARRIED.filter(({ id }) => !KIND_OF_DAY.test(id)))('$id is set, and read back', (tunable) => {
  const { id } = tunable;
  const value = otherValue(tunable);
  const server = play({ [id]: value });
  const client = play({ [id]: value }, { isServer: false });
  const expected = typeof value === 'number' ? expect.closeTo(value, 8) : value;
  expect(server.figures[id]).toEqual(expected);
  if (id in client.figures) expect(client.figures[id]).toEqual(expected);
  for (const { printed } of [server, client])
    expect(printed).toEqual([expect.stringMatching(/^\[Rookery\] rookery-test applied \w+\./)]);
});

test.each([
  [{ 'clock.dayType': 'longdusk', 'clock.favouredFactor': 2, 'clock.unfavouredFactor': 0.5 }, '0.5 2 0.5'],
  [{ 'clock.dayType': 'nonight', 'clock.remainingFactor': 1.25 }, '1.25 1.25 0'],
  [{ 'clock.dayType': 'onlyday' }, '3 0 0'],
  [{ 'clock.favouredFactor': 2 }, '1 1 1'],
])('the kind of day %j gives the factors %s', (values, factors) => {
  expect(play(values).figures['day factors']).toBe(factors);
});

test('a world setting other than "default" wins', () => {
  const { figures } = play(
    { 'seasons.winterLength': 3, 'seasons.summerLength': 4 },
    { settings: '{ winter = "longseason" }' },
  );
  expect([figures['seasons.winterLength'], figures['seasons.summerLength']]).toEqual(['longseason', 4]);
});

test('derived figures follow unless they are set, and those that the game counts in seconds keep up', () => {
  const { figures } = play({ 'players.runSpeed': 8, 'ice.recovery': 12, 'queen.speed': 3, 'clock.segmentLength': 10 });
  expect(figures).toMatchObject({
    'ice.slipAt': 32,
    'ice.recovery': 12,
    'queen.dashFactor': 2,
    'migration.followDays': 1,
  });
  expect(modOf({ 'players.runSpeed': 8 }).files['modmain.lua']).not.toMatch(/slipAt|find_upvalue/);
});

test('a figure that an update renamed warns once, takes those tied to it along, and leaves the rest', () => {
  const values = {
    'storms.minRooms': 12,
    'storms.maxRooms': 20,
    'storms.spread': 5,
    'shadows.slowScale': 2,
    'ice.slipRate': 1,
  };
  const update = (scripts) => scripts.replace(/MAX_NODES|SetSlipperyRate/g, '$&_2');
  const { figures, printed } = play(values, { update });
  expect(figures).toMatchObject({ 'storms.minRooms': 4, 'storms.maxRooms': 10, 'shadows.slowScale': 2 });
  expect(printed.filter((line) => line.includes('Warning'))).toEqual([
    '[Rookery] Warning: skipped storms.maxRooms, storms.minRooms, storms.spread: MAX_NODES was not found',
    expect.stringContaining('skipped ice.slipRate'),
  ]);
});

test('a misspelt name does not pass', () => {
  const modmain = modOf({ 'penguins.colonySpacing': 40, 'queen.speed': 5 }).files['modmain.lua'];
  const { figures, printed } = playMod(
    modmain.replace('_spacing', '_spaceing').replace('BEEQUEEN_SPEED', 'BEEQUEEN_SPED'),
  );
  expect([figures['penguins.colonySpacing'], figures['queen.speed'], printed.length]).toEqual([60, 4, 3]);
  expect(() => playMod(`${modmain}pcall(print)`)).toThrow(/pcall/);
  expect(() => playMod(`${modmain}print(GLOBAL.TheWrold)`)).toThrow(/not declared/);
});

test('with penguins switched off, the spawner’s figures need no warning', () => {
  expect(play({ 'penguins.spawnInterval': 0, 'penguins.colonySpacing': 40 }).printed).toHaveLength(1);
});

const standDown = (folder) => expect.stringMatching(`Warning: ${folder} stands down`);

test.each(['ab', 'ba'])('of two exported mods, loaded in the order %s, the same one works alone', (order) => {
  const mods = {
    a: modOf({ 'shadows.minRadius': 18, 'shadows.maxRadius': 20, 'clock.segmentLength': 15 }).files,
    b: modOf({ 'shadows.maxRadius': 10, 'clock.segmentLength': 15, 'queen.speed': 7 }).files,
  };
  for (const isServer of [true, false]) {
    const together = playMods(Object.fromEntries([...order].map((folder) => [folder, mods[folder]])), { isServer });
    const alone = playMods({ a: mods.a }, { isServer });
    expect(together).toEqual({ figures: alone.figures, printed: [standDown('b'), ...alone.printed] });
  }
});

test.each([1, 2])('a mod stands down for one of format %i, which cannot', (format) => {
  const [a, z] = [modOf({ 'players.runSpeed': 8 }).files, frozenMod(format)];
  for (const mods of [
    { a, z },
    { z, a },
  ]) {
    const { figures, printed } = playMods(mods);
    expect([figures['players.runSpeed'], figures['queen.speed'], printed[0]]).toEqual([6, 5, standDown('a')]);
  }
});

test('a body size that another mod chose is kept', () => {
  const giants = `
    local original = GLOBAL.GetCombatFxSize
    GLOBAL.GetCombatFxSize = function(ent)
        if ent:HasTag("epic") then return 7, "large", "high" end
        return original(ent)
    end`;
  const ours = modOf({ 'shock.largeFrom': 2, 'shock.smallRadius': 0.25 }).files;
  const { figures } = playMods({ giants: { 'modmain.lua': giants }, ours });
  expect([figures['shock.largeFrom'], figures['shock.smallRadius']]).toEqual([7, 0.25]);
});

test('a changed spring warns of the days that it doubles, on export and on the change sheet', () => {
  const { warnings, files } = modOf({ 'seasons.springLength': 15 });
  expect(warnings).toEqual([expect.stringContaining('23')]);
  expect(files['CHANGES.md']).toContain(warnings[0].split(': ').slice(1).join(': '));
});

test('the change sheet gives a figure as it is stored', () => {
  expect(modOf({ 'cameraFade.reach': 20 }).files['CHANGES.md']).toMatch(/\| 900 \| 400 \|.*distance squared/);
});

function anyValue(tunable) {
  if ('options' in tunable) return fc.constantFrom(...tunable.options);
  if (!('min' in tunable)) return fc.boolean();
  const { min, max } = tunable;
  const whole = Math.ceil(min) <= max ? [fc.integer({ min: Math.ceil(min), max: Math.floor(max) })] : [];
  return fc.oneof(...whole, ...(tunable.whole ? [] : [fc.double({ min, max, noNaN: true })]));
}

test('any valid tuning gives a mod that loads without a warning, and keeps within the limits', () => {
  const tunings = fc.record(Object.fromEntries([...TUNABLES].map(([id, tunable]) => [id, anyValue(tunable)])), {
    requiredKeys: [],
  });
  const property = fc.property(tunings, (values) => {
    const { figures, printed } = play(values);
    const of = (group) => new Proxy({}, { get: (_, key) => figures[`${group}.${String(key)}`] });
    const [shadows, lunar, storms, camera] = ['shadows', 'lunarShadows', 'storms', 'camera'].map(of);
    const holds = [
      figures['rookery.firstRadius'] > 30,
      figures['queen.shapes'] > figures['queen.shapeMemory'],
      figures['shock.forkTargets'] >= 1,
      shadows.minRadius % 1 === 0 && shadows.maxRadius % 1 === 0 && shadows.minRadius <= shadows.maxRadius,
      shadows.slowest < shadows.fastest && shadows.minFlaps <= shadows.maxFlaps,
      lunar.minSpeed < lunar.maxSpeed && lunar.catchUpDistance > 10,
      storms.minRooms <= Math.min(12, storms.maxRooms, storms.spread ? 2 * storms.spread + 2 : 1),
      storms.maxRooms <= 31 && storms.moveAge < storms.moveAgeMax,
      camera.nearest <= camera.distance && camera.distance <= camera.furthest && camera.nearest < camera.furthest,
    ];
    expect(holds).not.toContain(false);
    expect([printed.length, play(values, { isServer: false }).printed.length]).toEqual([1, 1]);
  });
  fc.assert(property, { numRuns: 60 });
});

test('the change sheet has every changed figure in the game’s units, and none of the set-up', () => {
  const values = { 'shadows.slowest': 0.06, 'storms.maxRooms': 40, 'penguins.scatter': 2, 'honey.speedPenalty': 0.2 };
  const mod = writeMod(withTunables(openPreset('ice').scenario, values));
  const rows = mod.files['CHANGES.md'].split('\n').filter((line) => line.includes('.lua'));
  expect(rows).toHaveLength(4);
  expect(rows.join()).toContain('`components/circler.lua` | `minSpeed` | 5 | 6 | Yes.');
  expect(mod.leftOut.toSorted()).toEqual([
    expect.stringMatching(/scatter.*bare number/),
    expect.stringMatching(/maxRooms.*at most 31/),
  ]);
  expect(mod.warnings).toEqual([expect.stringContaining('slingshot')]);
});

test('any name stays text, and the mod reopens its scenario', () => {
  const hostile = fc.constantFrom('"; os.exit() --', ']]\nname = 1', '\\', '-- Link: x', 'in Rookery](x', '../../ж');
  const property = fc.property(fc.oneof(hostile, fc.string({ unit: 'grapheme', minLength: 1 })), (text) => {
    const name = `A ${text} B`;
    const mod = writeMod({ ...BLANK_SCENARIO, name, tunables: { 'ice.slipRate': 1 } });
    const info = runLua(`local env = {} setfenv(function() ${mod.files['modinfo.lua']} end, env)() return env`);
    expect(info).toMatchObject({ name, api_version: 10, dst_compatible: true, all_clients_require_mod: true });
    const zipped = unzipSync(zipMod(mod));
    expect(Object.keys(zipped)[1]).toMatch(/^rookery-[a-z0-9-]+\/modmain.lua$/);
    expect(openFile(Object.values(zipped)[1]).opened).toEqual(readLink(mod.files['modmain.lua'].split('Link: ')[1]));
  });
  fc.assert(property);
});

const SHEET = '../shared/mod-handles.tsv';

const sheetRows = () =>
  readFileSync(SHEET, 'utf8')
    .split('\n')
    .slice(1)
    .filter(Boolean)
    .map((line) => line.split('\t'));

/** A limit of the sheet's, such as `v<=storms.maxRooms`, `whole` or `v=1 if storms.spread=0`. */
function keepsTo(limit, v, tunables) {
  if (limit === 'whole') return Number.isInteger(v);
  const [rule, condition = 'true'] = limit
    .replace(/[a-zA-Z]+\.[a-zA-Z]+/g, (id) => valueOf(tunables, TUNABLES.get(id)))
    .replace(/(?<![<>])=/g, '==')
    .split(' if ');
  return new Function('v', `return !(${condition}) || ${rule}`)(v);
}

test.runIf(existsSync(SHEET))('no tuning that a mod carries breaks a limit of the sheet', () => {
  const limited = sheetRows().filter((row) => row[1] !== 'none' && row[8]);
  const edgy = (tunable) => fc.oneof(anyValue(tunable), fc.constantFrom(tunable.min, tunable.max));
  const tunings = fc.record(Object.fromEntries(limited.map(([id]) => [id, edgy(TUNABLES.get(id))])), {
    requiredKeys: [],
  });
  const property = fc.property(tunings, (values) => {
    const { safe } = checkGameLimits(values);
    const broken = limited.flatMap(({ 0: id, 8: limits }) =>
      limits
        .split(';')
        .flatMap((limit) => (keepsTo(limit, valueOf(safe, TUNABLES.get(id)), safe) ? [] : `${id}: ${limit}`)),
    );
    expect(broken).toEqual([]);
  });
  fc.assert(property, { numRuns: 300 });
});

test.runIf(existsSync(SHEET))('every figure for which the sheet has advice on editing has ours', () => {
  const advised = sheetRows().filter((row) => row[10]?.trim());
  expect(Object.keys(EDIT_ADVICE).toSorted()).toEqual(advised.map(([id]) => id).toSorted());
});

test.runIf(existsSync(SHEET))('the declarations agree with the sheet that was tried on the game’s scripts', () => {
  const rows = sheetRows();
  const reachable = rows.filter(([, way]) => way !== 'none');
  expect(CARRIED.map(({ id }) => id).toSorted()).toEqual(reachable.map(([id]) => id).toSorted());
  const { figures } = play({ 'storms.sampleDistance': 1 }, { isServer: false });
  for (const [id, , script, name, , side] of reachable) {
    const { inGame } = TUNABLES.get(id);
    expect([id, inGame.script, id in figures]).toEqual([id, script, side !== 'server']);
    for (const part of name.split(';')) expect(inGame.name).toContain(part);
  }
});
