import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { writeSave } from '../../src/game-files/testing.ts';
import { PRESETS } from '../../src/scenario/presets.ts';
import { isMissing, SETTINGS } from '../real-worlds.ts';
import { CLI, rookery, scratchFile, scratchFolder, spawnRookery } from '../rookery.ts';

const json = (...args) => JSON.parse(rookery(...args, '--json'));
const save = scratchFile('0000000007', writeSave());
const changedIn = (tunables) =>
  Object.fromEntries(tunables.filter((each) => each.value !== each.default).map(({ id, value }) => [id, value]));

test('run gives the same for a preset with adjustments, its link and a file', () => {
  const adjustments = ['--seed', 5, '--set', 'queen.speed=7', '--set', 'sleep.enabled=true'];
  const outcome = json('run', 'default', '--days', 0.25, ...adjustments);
  expect(outcome).toEqual({
    tick: 3600,
    hash: expect.stringMatching(/^[0-9a-f]{16}$/),
    metrics: expect.objectContaining({ birds: expect.any(Number) }),
  });
  const link = rookery('link', 'default', ...adjustments);
  expect(link).toMatch(/^http:\S+\n$/);
  const file = scratchFile(
    'mine.json',
    JSON.stringify({ format: 1, seed: 5, tunables: changedIn(json('tunables', link)) }),
  );
  for (const scenario of [link, `${encodeURIComponent(link.trim())}.`, file])
    expect(json('run', scenario, '--days', 0.25)).toEqual(outcome);
  expect(rookery('run', file, '--days', 0.25)).toMatch(new RegExp(`Hash +${outcome.hash}`));
});

test('a link to a saved world needs that save, and then runs as the original', () => {
  const link = rookery('link', 'default', '--world', save, '--set', 'penguins.maxColonies=2');
  expect(spawnRookery(['run', link]).stderr).toContain('Give that save with --world');
  expect(json('run', link, '--world', save)).toEqual(
    json('run', 'default', '--world', save, '--set', 'penguins.maxColonies=2'),
  );
});

test('inspect describes a save', () => {
  const facts = json('inspect', save);
  expect(Object.keys(facts).join()).toBe(
    'build,width,height,rooms,landTiles,season,remainingDaysInSeason,day,colonies,storm,structures,walls,rift,regions,regionOrder,hops',
  );
  expect(facts).toMatchObject({
    build: 714_014,
    day: 23,
    storm: null,
    structures: 1,
    colonies: [{ x: 50, z: 1.23, mutated: true }],
    regions: { West: ['Middle'] },
  });
  expect(rookery('inspect', save)).toContain('winter, 13 days left');
});

test('on a save it says what it adds, and with --as-saved adds only players', () => {
  const usual = spawnRookery(['run', 'default', '--world', save, '--days', 0]);
  const asSaved = spawnRookery(['tunables', 'default', '--world', save, '--as-saved', '--json']);
  expect(usual.stderr).toContain('2 players, 5 buzzard flocks, a moonstorm. With --as-saved');
  expect(asSaved.stderr).toContain('adds only 2 players');
  expect(changedIn(JSON.parse(asSaved.stdout))).toMatchObject({ 'storms.enabled': false, 'snow.model': 'weather' });
});

test('--as-saved holds for variants too, so that they compare like with like', () => {
  const file = scratchFile('variant.json', '{ "format": 3, "variants": [{ "name": "Same" }] }');
  const { columns } = json('compare', file, '--world', save, '--as-saved', '--days', 0.05, '--seeds', 2);
  expect(columns[2].metrics).toEqual(columns[0].metrics);
});

test('a cluster’s zip lists its worlds as its folder does, and each can be named', () => {
  const world = 'Cluster_1/Master/save/session/0123456789ABCDEF/0000000007';
  const zip = scratchFile('cluster.zip', zipSync({ [world]: readFileSync(save) }));
  expect(spawnRookery(['inspect', zip]).stderr).toContain(`Its newest worlds are:\n  ${join(zip, world)}`);
  expect(json('inspect', join(zip, world))).toEqual(json('inspect', save));
});

test('--settings takes a cluster’s two files together, and names a list of mods', () => {
  const level = scratchFile('leveldataoverride.lua', 'return { overrides = { winter = "longseason", day = "noday" } }');
  const override = scratchFile(
    'worldgenoverride.lua',
    'return { override_enabled = true, overrides = { day = "nodusk" } }',
  );
  expect(changedIn(json('tunables', '--settings', override, '--settings', level))).toEqual({
    'seasons.winterLength': 22,
    'clock.dayType': 'nodusk',
  });
  const mods = scratchFile('modoverrides.lua', 'return {}');
  expect(spawnRookery(['tunables', '--settings', mods]).stderr).toContain('switches a server’s mods on');
});

test('tunables lists each with what applies to it, and --set wins over --settings', () => {
  const settings = scratchFile('leveldataoverride.lua', 'return { overrides = { penguins = "rare" } }');
  const tunables = json('tunables', '--settings', settings, '--set', 'rookery.boulders=1');
  expect(tunables.find(({ id }) => id === 'penguins.spawnInterval')).toMatchObject({
    label: 'Time between flocks',
    default: 30,
    min: 0,
    max: 600,
    unit: 's',
    gameKey: 'PENGUINS_SPAWN_INTERVAL',
    help: expect.any(String),
  });
  expect(changedIn(tunables)).toEqual({
    'penguins.maxColonies': 3,
    'penguins.spawnInterval': 60,
    'rookery.boulders': 1,
  });
  expect(rookery('tunables')).toMatch(/highlight.flashEnding +ease +End of a flash: one of ease, hold/);
});

test.skipIf(isMissing(SETTINGS))('real settings files set what they say', () => {
  const changesFrom = (name) => changedIn(json('tunables', '--settings', join(SETTINGS, name)));
  expect(changesFrom('with-header.worldgenoverride.lua')).toEqual({});
  expect(changesFrom('hand-edited.worldgenoverride.lua')).toEqual({
    'seasons.autumnLength': 30,
    'seasons.winterLength': 10,
  });
  expect(changesFrom('no-penguins.leveldataoverride.lua')).toMatchObject({
    'penguins.spawnInterval': 0,
    'seasons.autumnLength': 50,
    'seasons.winterLength': 10,
    'seasons.springLength': 12,
    'seasons.summerLength': 0,
  });
});

test('mod writes its files, names what stays behind, and reopens as a scenario', () => {
  const out = join(scratchFolder(), 'new', 'mod');
  expect(rookery('mod', 'default', '--set', 'players.runSpeed=8', '--set', 'ice.leastGain=1', '--out', out)).toMatch(
    /leaves out[^]*ice.leastGain/,
  );
  expect(readdirSync(out)).toEqual(['CHANGES.md', 'modinfo.lua', 'modmain.lua']);
  for (const path of [out, join(out, 'modmain.lua')]) {
    expect(JSON.parse(rookery('tunables', path, '--json'))).toContainEqual(
      expect.objectContaining({ id: 'players.runSpeed', value: 8, export: 'mod' }),
    );
  }
});

test('a sweep has the same rows on one worker or two, whole or in shards, and each is the row of that run', () => {
  const scenario = scratchFile(
    's.json',
    JSON.stringify({ format: 1, name: '=1+1,"x"', tunables: { 'start.season': 'winter' } }),
  );
  const sweep = (...more) =>
    rookery('sweep', scenario, '--vary', 'penguins.flockSize=3:9:2', '--seeds', 2, '--days', 0.1, ...more)
      .trim()
      .split('\n');
  const [header, ...rows] = sweep('--workers', 1);
  expect(sweep('--workers', 2)).toEqual([header, ...rows]);
  const shards = [1, 2, 3, 4, 5].map((part) => sweep('--shard', `${part}/5`));
  expect([new Set(shards.map(([first]) => first)), shards.flatMap((lines) => lines.slice(1))]).toEqual([
    new Set([header]),
    rows,
  ]);
  const { tick, metrics, hash } = json('run', scenario, '--days', 0.1, '--seed', 2, '--set', 'penguins.flockSize=3');
  const values = Object.values(metrics);
  expect(rows[2]).toBe([3, 2, tick, ...values.slice(0, 9), hash, '"\'=1+1,""x"""', ...values.slice(9)].join());
});

test.each([
  [['run', 'defualt'], 'Did you mean "default"?'],
  [['run', 'missing.json'], 'There is no file "missing.json"'],
  [['run', save], 'this file with --world'],
  [['run', 'http://127.0.0.1:5173/#s1-abc'], 'cut short'],
  [['run', 'default', '--days', 'soon'], 'must be a number'],
  [['run', 'default', '--days', '-1'], 'from 0 to 1000'],
  [['run', 'default', '--seed', '1.5'], 'whole number'],
  [['run', 'default', '--set', 'ice.slipRat=1'], 'Did you mean "ice.slipRate"?'],
  [['run', 'default', '--set', 'ice.slipRate='], 'from 0 to 10'],
  [['run', 'lab', '--set', 'nonsense'], 'should be id=value'],
  [['inspect', scratchFolder()], 'is a folder'],
  [['inspect', 'nowhere'], 'nowhere: There is no such file'],
  [['sweep', 'default', '--vary', 'ice.slipRate=1:2'], 'id=FROM:TO:STEPS'],
  [['sweep', 'default', '--vary', 'ice.slipRate=1:2:1000', '--seeds', 1000], '1,000,000'],
  [['mod', 'default', '--out', save], save],
  [['dance'], "unknown command 'dance'"],
  [['--port', '99999'], 'from 0 to 65535'],
])('%j fails in plain words on stderr', (args, message) => {
  const { status, stdout, stderr } = spawnRookery(args);
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('the server listens on loopback, gives out the built files alone, and says when its port is taken', async () => {
  const server = spawn(process.execPath, [CLI, '--port', '0']);
  onTestFinished(() => void server.kill());
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
  const statusOf = async (path) =>
    (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume().statusCode;
  const paths = [
    '/',
    '/art/penguin.svg',
    '/../node/cli.js',
    '/..%2f..%2fpackage.json',
    '/%E0%A4%A',
    '/src/main.ts',
    '/assets/',
    '/',
  ];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 404, 404, 404, 404, 200]);
  // As after a rebuild: a file comes and goes, and the page is never kept unasked.
  writeFileSync('dist/page/old.js', '');
  expect(await statusOf('/old.js')).toBe(200);
  rmSync('dist/page/old.js');
  expect(await statusOf('/old.js')).toBe(404);
  expect((await fetch(`http://127.0.0.1:${port}/`)).headers.get('cache-control')).toBe('no-cache');
  expect(spawnRookery(['--port', port]).stderr).toContain('already in use');
});

test('Bun reaches the same hash and metrics as Node, on every preset', () => {
  const script = scratchFile(
    'presets.mjs',
    `import { PRESETS, simulate } from '${pathToFileURL('dist/node/index.js')}';
    for (const [name, { scenario }] of PRESETS)
      console.log(name, JSON.stringify(simulate(scenario).runDays(name === 'client' ? 0.05 : 1).outcome()));`,
  );
  const [inBun, inNode] = [resolve('node_modules/.bin/bun'), process.execPath].map((runtime) =>
    execFileSync(runtime, [script], { encoding: 'utf8' }).trim().split('\n'),
  );
  expect([inBun, inNode.length]).toEqual([inNode, PRESETS.size]);
});

test('rank, solve and check answer alike on any number of workers, and exit by the goals', () => {
  const short = ['--days', 0.02, '--seeds', 4, '--json'];
  const ranked = (workers) =>
    JSON.parse(rookery('rank', 'honey', '--metric', 'honeyArea', ...short, '--workers', workers));
  const ranking = ranked(2);
  expect(ranking).toEqual(ranked(1));
  expect(ranking.effects.map(({ id }) => id)).toContain('honey.trailLife');

  const goal = ['--goal', 'honeyArea=5..22'];
  expect(spawnRookery(['check', 'honey', ...goal, ...short]).status).toBe(1);
  const { proposals } = JSON.parse(rookery('solve', 'honey', ...goal, '--use', 'queen.beat', ...short, '--seeds', 8));
  expect(JSON.parse(rookery('check', proposals[0].link, '--json'))).toMatchObject({ met: true, days: 0.02 });
  expect(spawnRookery(['check', 'honey', '--goal', 'slips=0..1', ...short]).stderr).toContain(
    '"Slips" is 0 in every run',
  );
  expect(spawnRookery(['check', 'honey']).stderr).toContain('no goals');
});

test('compare pairs a scale’s change with the baseline, and options may come before the scenario', () => {
  const short = ['--days', 0.02, '--seeds', 8];
  const { columns } = json('compare', 'honey', '--set', 'honey.trailWidth=2', ...short);
  const [before, after] = columns.map(({ metrics }) => metrics.honeyArea);
  expect([columns.length, before.change, after.change]).toEqual([2, 0, expect.closeTo(after.mean - before.mean)]);
  expect(after.change).toBeGreaterThan(after.changeMargin);
  expect(json('check', ...short, '--goal', 'honeyArea=0..999', 'honey').goals[0].verdict).toBe('met');
});

test('--vary takes a list, and a long study says what it will run', () => {
  const { stdout, stderr } = spawnRookery([
    'sweep',
    'fades',
    '--vary',
    'clock.segmentLength=1,2',
    '--seeds',
    2,
    '--days',
    50,
  ]);
  expect(stdout.split('\n').map((line) => line.split(',')[0])).toEqual(['clock.segmentLength', '1', '2', '1', '2', '']);
  expect(stderr).toContain('Sweeping 4 runs of 50 days.');
});

test('where gives a grid of the sites and of a heat map, the same as the API, and draws it', async () => {
  const small = ['--set', 'island.size=150', '--set', 'island.rooms=50'];
  const sites = JSON.parse(rookery('where', 'penguins', ...small, '--what', 'sites', '--json'));
  expect(sites).toMatchObject({ x: -302, z: -302, cell: 4, width: 150, height: 150, values: { length: 22_500 } });
  expect(new Set(sites.values)).toEqual(new Set([0, 1]));
  const out = join(scratchFolder(), 'map.png');
  const storms = JSON.parse(
    rookery('where', 'default', ...small, '--what', 'storms', '--days', 0.1, '--seeds', 4, '--json', '--out', out),
  );
  expect([0, 0.25, 0.5, 0.75, 1]).toEqual(expect.arrayContaining([...new Set(storms.values)]));
  expect(PNG.sync.read(readFileSync(out))).toMatchObject({ width: 1000, height: 1130 });
  const { where, readLink } = await import('../../dist/node/index.js');
  expect(
    await where(readLink(rookery('link', 'default', ...small)).scenario, { what: 'storms', days: 0.1, seeds: 4 }),
  ).toEqual(storms);
  await expect(where({}, { what: 'wolves' })).rejects.toThrow('The maps are sites');
});
