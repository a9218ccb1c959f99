import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { packed, sampleSave, writeSave } from '../../src/game-files/testing.ts';
import { isMissing, WORLDS } from '../real-worlds.ts';
import { hashFromCli, scratchFile, scratchFolder } from '../rookery.ts';
import { App, expect, expectNotBlank, test } from './fixtures.ts';

const save = writeSave();
const otherSave = writeSave({ ...sampleSave(), meta: { build_version: '1' } });
const asFile = (name, contents) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });

test('every real world opens, and runs as on the command line', async ({ app, page }) => {
  test.skip(isMissing(WORLDS));
  for (const name of readdirSync(WORLDS).filter((file) => !file.includes('.'))) {
    await app.still('default', 0);
    await app.pick(join(WORLDS, name));
    await expect(page.getByText(/^Opened (Forest|Caves)/)).toBeVisible();
    await app.field('Playhead').fill('900');
    expectNotBlank(await app.pixels());
    expect((await app.moment()).hash).toBe(hashFromCli('default', 900, '--world', join(WORLDS, name), '--as-saved'));
  }
});

test('a dropped world is remembered for its link; another browser asks for it, and takes only that one', async ({
  app,
  page,
  browser,
}) => {
  await app.still();
  await app.drop('0000000042', packed(save));
  await expect(page.getByRole('status')).toContainText('Applied penguins = "often"');
  await expect(page.locator('.date')).toContainText('Day 23 · Winter · Night');
  await app.transport('One tick on');
  const [link, moment] = [await app.copiedLink(), await app.moment()];
  await app.open(link);
  expect(await app.moment()).toEqual(moment);

  const colleague = new App(await browser.newPage({ reducedMotion: 'reduce' }));
  await colleague.open(link);
  await colleague.pick(asFile('wrong', otherSave), 'Choose the save…');
  await expect(colleague.page.getByRole('alert')).toContainText('This is another world');
  await colleague.pick(asFile('right', save), 'Choose the save…');
  await expect(colleague.page.getByRole('dialog')).toHaveCount(0);
  expect(await colleague.moment()).toEqual(moment);
  await colleague.page.close();
});

test('a save opens as it is, and offers what it lacks with one click each', async ({ app, page }) => {
  await app.still();
  await app.drop('save', save);
  await expect(page.getByRole('status')).toContainText(
    /1 flock and no moonstorm. No new flocks will come, as rifts are off.*Rookery adds only 2 players/,
  );
  await app.press('Inspect');
  await expect(app.field('Inspector')).toContainText('MoonstormNone');
  await app.press('Add a storm', 'Add flocks');
  await expect(app.field('Inspector')).toContainText(/MoonstormOver.*Flock 9/);
  await expect(app.button(/^Add (a storm|flocks|bee queens)/)).toHaveCount(0);
});

test('on a save, First look shows the whole map, and what was said of the last set-up goes', async ({ app, page }) => {
  await app.still('ice');
  await app.drop('save', save);
  await expect(page.getByText('Rookery adds')).toBeVisible();
  await app.scene('Honey');
  await expect(page.getByText('Rookery adds')).toBeHidden();
  await expect(app.button('Whole map')).toHaveAttribute('aria-pressed', 'false');
  await app.press('First look');
  await expect(app.button('Whole map')).toHaveAttribute('aria-pressed', 'true');
});

test('a link from the first release takes the same save file, and says which corrections touch it', async ({
  app,
  page,
}) => {
  const frozen = (name) => readFileSync(`src/scenario/older/frozen/1/${name}`);
  const { link, ticks } = JSON.parse(frozen('samples.json')).at(-1);
  await app.open(`?tick=${ticks}&paused=1${link.slice(link.indexOf('#'))}`);
  await app.pick(asFile('save', gunzipSync(frozen('save.gz'))), 'Choose the save…');
  await expect(page.getByRole('status')).toContainText('These corrections touch it');
  expect((await app.moment()).hash).toBe(JSON.parse(frozen('hashes-under-rules-3.json'))['save.gz']);
});

test('a scenario file holds its world, and opens in another browser', async ({ app, page, browser, baseURL }) => {
  await app.still();
  await app.drop('save', save);
  await expect(page.getByText(/^Opened/)).toBeVisible();
  await app.tune('ice.slipRate', 5);
  await app.press('Share');
  const file = await app.download('Scenario file');
  const colleague = new App(await browser.newPage({ reducedMotion: 'reduce', baseURL }));
  await colleague.still();
  await colleague.drop('mine.json', file);
  await expect(colleague.field('Scenario name')).toHaveValue('Forest, day 23');
  const { tick, hash } = await colleague.moment();
  expect([colleague.scenario, hash]).toEqual([app.scenario, hashFromCli(scratchFile('mine.json', file), tick)]);
  await colleague.page.close();
});

test('wrong and damaged files are refused with the cause, and the open scenario stays', async ({ app, page }) => {
  await app.still('honey');
  const before = await app.moment();
  for (const [name, contents, cause] of [
    ['zeros', Buffer.alloc(100_000), 'nothing but zeros'],
    ['cut', save.slice(0, 50_000), 'cut short'],
    ['<img src=x>.meta', 'return {clock={}}', '<img src=x>.meta cannot be opened'],
    ['script.lua', 'print("hello")', 'is Lua code'],
    ['modmain.lua', 'print(\u00a0)', 'no-break space'],
    ['cluster.7z', Buffer.from('377abcaf271c', 'hex'), '7-Zip archive'],
    ['icon.tex', 'KTEX\0\0', 'the game’s own kind of texture'],
    ['next.json', '{"format": 99}', 'newer Rookery'],
    ['photos.zip', zipSync({ 'a.txt': new Uint8Array(1) }), 'no saved world in it'],
  ]) {
    await app.drop(name, contents);
    await expect(page.getByRole('alert').last()).toContainText(cause);
  }
  expect(await app.moment()).toEqual(before);
});

test('world settings set their tunables, with a summary, and can be undone', async ({ app, page }) => {
  await app.still();
  await app.drop(
    'worldgenoverride.lua',
    'return { override_enabled = true, overrides = { winter = "longseason", bees = "never", season_start = "default" } }',
  );
  await expect(page.getByRole('status')).toContainText(
    'Winter length 22.Not simulated: bees.Back to the default: Season (was winter)',
  );
  expect(app.scenario.tunables['seasons.winterLength']).toBe(22);
  await app.press('Share');
  await expect(page.getByRole('dialog')).toContainText('To a colleague');
  await expect(page.getByRole('dialog')).not.toContainText('Not simulated');
  await app.press('Close');
  await app.press('Undo');
  expect(app.scenario.tunables['seasons.winterLength']).toBeUndefined();
});

test('a mod’s folder becomes a variant with outcomes, which can be made the baseline', async ({ app, page }) => {
  await app.still('penguins');
  await app.pick('e2e/reference/cases/lua', 'Open a cluster’s or mod’s folder…');
  await expect(page.getByRole('status')).toContainText(/6 changes.*Not read: PENGUINS_SPAWN_INTERVAL \(line 17\)/);
  // The bundled font has no "→", and draws "->" as one.
  await expect(page.getByRole('status')).toContainText('Flying speed 4 -> 6 units/s');
  await expect(app.button('Made-up tweaks')).toHaveAttribute('aria-pressed', 'true');
  expect(app.scenario.tunables['penguins.flockSize']).toBe(14);
  await app.press('Make it the baseline');
  expect(app.scenario.baseline['penguins.flockSize']).toBe(14);
});

test('a cluster with no save offers its settings', async ({ app }) => {
  await app.still();
  await app.drop('cluster.zip', readFileSync('e2e/reference/cases/settings-only.zip'));
  await app.button(/^Apply those of/).click();
  await expect(app.button('Undo')).toBeEnabled();
  expect(app.scenario.tunables['seasons.winterLength']).toBe(5);
});

test('a cluster, as a zip or a folder that is picked or dropped, offers its newest worlds', async ({ app, page }) => {
  const path = (shard, number) => `Cluster_1/${shard}/save/session/0123456789ABCDEF/000000000${number}`;
  const caves = sampleSave();
  caves.map.prefab = 'cave';
  const files = {
    [path('Master', 1)]: Buffer.alloc(9),
    [path('Master', 2)]: Buffer.from(save),
    [path('Caves', 7)]: Buffer.from(writeSave(caves)),
  };
  await app.still();
  await app.drop('cluster.zip', zipSync(files));
  await app.press('Cluster_1 / Master: newest save (2)');
  await expect(page.getByText('Opened Forest')).toBeVisible();

  const folder = scratchFolder();
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }

  await app.pick(join(folder, 'Cluster_1'), 'Open a cluster’s or mod’s folder…');
  await app.press('Cluster_1 / Caves: newest save (7)');
  await expect(page.getByText('Opened Caves')).toBeVisible();

  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(folder, 'Cluster_1')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 300, y: 400, data });
  await app.press('1');
  await expect(page.getByRole('alert')).toContainText('nothing but zeros');
});

test('the mod, a picture and a clip are exported, and the run is as it was', async ({ app, page }) => {
  await app.still();
  await app.tune('queen.speed', 6);
  const before = await app.moment();
  await app.press('Share');
  await expect(page.getByRole('dialog')).toContainText('The mod sets:Flying speed (queen.speed): 4 -> 6');
  expect(strFromU8(unzipSync(await app.download('Export mod'))['rookery-first-look/modmain.lua'])).toContain(
    '["queen.speed"] = 6',
  );
  expectNotBlank(PNG.sync.read(await app.download('Picture')));

  await app.field('Length').selectOption('1 s');
  const clip = await app.download('Video clip');
  const played = await page.evaluate(async (base64) => {
    const video = Object.assign(document.createElement('video'), { src: `data:video/webm;base64,${base64}` });
    await new Promise((loaded) => (video.onloadeddata = loaded));
    const frameAt = async (time) => {
      await new Promise((sought) => Object.assign(video, { onseeked: sought, currentTime: time }));
      const pen = new OffscreenCanvas(64, 64).getContext('2d');
      pen.drawImage(video, 0, 0, 64, 64);
      return String(pen.getImageData(0, 0, 64, 64).data);
    };
    const first = await frameAt(0.01);
    // On a busy machine, "seeked" can come before the new frame does.
    let moves = false;
    for (let tries = 0; tries < 50 && !moves; tries++) {
      moves = first !== (await frameAt(0.9));
      await new Promise((later) => setTimeout(later, 100));
    }
    return { seconds: video.duration, width: video.videoWidth, moves };
  }, clip.toString('base64'));
  expect(played).toEqual({ seconds: expect.closeTo(1, 1), width: (await app.canvas.boundingBox()).width, moves: true });
  expect(await app.moment()).toEqual(before);
});
