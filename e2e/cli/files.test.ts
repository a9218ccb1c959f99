// Other people's files on the command line: mods, Lua and archives.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { rookery, scratchFile, scratchFolder, spawnRookery } from '../rookery.ts';

const CASES = 'e2e/reference/cases';
const valuesOf = (...args) =>
  Object.fromEntries(JSON.parse(rookery('tunables', ...args, '--json')).map(({ id, value }) => [id, value]));

test('mod refuses a folder with someone’s own mod, unless forced', () => {
  const modmain = scratchFile('modmain.lua', 'print("mine")');
  const out = dirname(modmain);
  const { status, stderr } = spawnRookery(['mod', 'default', '--out', out]);
  expect([status, stderr, readdirSync(out)]).toEqual([1, expect.stringContaining('--force'), ['modmain.lua']]);
  rookery('mod', 'default', '--out', out, '--force');
  expect(readFileSync(`${modmain}.bak`, 'utf8')).toBe('print("mine")');
});

test('mod replaces its own, and keeps a copy of one that was edited', () => {
  const out = scratchFolder();
  const modmain = join(out, 'modmain.lua');
  const write = (speed) => spawnRookery(['mod', 'default', '--set', `queen.speed=${speed}`, '--out', out]).stderr;
  expect([write(5), write(6), readdirSync(out).length]).toEqual(['', '', 3]);
  writeFileSync(modmain, readFileSync(modmain, 'utf8').replace('"] = 6', '"] = 7'));
  expect(valuesOf(out)['queen.speed']).toBe(7);
  expect(write(8)).toMatch(/edited by hand.*modmain.lua.bak/);
  expect(readFileSync(`${modmain}.bak`, 'utf8')).toContain('"] = 7');
});

test('a mod opens as a file, a folder or a zip, and a tuning.lua as a scenario or onto one', () => {
  const names = ['modmain.lua', 'modinfo.lua'];
  const zip = zipSync(
    Object.fromEntries(names.map((name) => [`mine/${name}`, readFileSync(join(CASES, 'lua', name))])),
  );
  for (const path of [`${CASES}/lua/modmain.lua`, `${CASES}/lua`, scratchFile('mine.zip', zip)])
    expect(valuesOf(path)).toMatchObject({ 'penguins.flockSize': 14, 'queen.speed': 6 });
  expect(valuesOf(`${CASES}/lua/tuning.lua`)['queen.speed']).toBe(3);
  expect(valuesOf('ice', '--tuning', `${CASES}/lua/tuning.lua`)).toMatchObject({
    'queen.speed': 3,
    'start.season': 'winter',
  });
});

test('a cluster with settings and no save offers them, and --settings takes it', () => {
  const zip = `${CASES}/settings-only.zip`;
  expect(spawnRookery(['inspect', zip]).stderr).toMatch(/--settings takes it[^]*override\.lua/);
  expect(valuesOf('default', '--settings', zip)['seasons.winterLength']).toBe(5);
});
