import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { writeSave } from '../../src/game-files/testing.ts';
import { FOREST, isMissing } from '../real-worlds.ts';
import { hashFromCli, rookery, scratchFile } from '../rookery.ts';
import { App, expect, expectNotBlank, test } from './fixtures.ts';

const NAME = '</script><!--<img src=x onerror=alert(1)> $& $1';

async function openFromDisk(browser, contents, query = '') {
  const context = await browser.newContext({ offline: true });
  const colleague = new App(await context.newPage());
  const faults = [];
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('request', (request) => /^(blob:|data:|file:.*\.html)/.test(request.url()) || faults.push(request.url()));
  await colleague.open(pathToFileURL(scratchFile('shared.html', contents)).href + query);
  return { colleague, faults };
}

test('one file takes a tuned scenario on a real save to a colleague, who tunes, sweeps and exports again', async ({
  app,
  page,
  browser,
}) => {
  const save = isMissing(FOREST) ? scratchFile('save', writeSave()) : FOREST;
  await app.still();
  await app.pick(save);
  await expect(page.getByText(/^Opened Forest/)).toBeVisible();
  await app.enter(app.field('Scenario name'), NAME);
  await app.tune('players.runSpeed', 8);
  await app.enter(app.field('Go to time'), 20);
  const moment = await app.moment();
  await app.press('Share');
  await expect(page.getByText('It works only on this machine. Whoever opens it needs the same save.')).toBeVisible();
  const file = await app.download('One file');
  expect(file.length).toBeLessThan(2_500_000);
  expect(String(file)).not.toMatch(/\bKU_[\w-]{8}/);

  const { colleague, faults } = await openFromDisk(browser, file);
  expect(await colleague.moment()).toEqual(moment);
  await expect(colleague.field('Scenario name')).toHaveValue(NAME);
  expectNotBlank(await colleague.pixels());
  await colleague.tune('players.runSpeed', 5);
  const tuned = await colleague.moment();
  expect(tuned.hash).toBe(hashFromCli(`http://x/${new URL(colleague.page.url()).hash}`, 600, '--world', save));
  await colleague.press('Results', 'Sweep');
  for (const [name, value] of Object.entries({ Days: 0.1, Seeds: 2, Steps: 2 }))
    await colleague.enter(colleague.field(name), value);
  await colleague.press('Run the sweep');
  await expect(colleague.page.getByText('4 of 4 runs')).toBeVisible();
  await colleague.press('Help and shortcuts', 'Third-party notices');
  await expect(colleague.page.getByRole('textbox', { name: 'Third-party notices' })).toHaveValue(
    /SIL Open Font[^]*pixi\.js/,
  );
  await colleague.press('Close', 'Share');
  const again = await openFromDisk(browser, await colleague.download('One file'));
  expect(await again.colleague.moment()).toEqual(tuned);
  expect([...faults, ...again.faults]).toEqual([]);
});

test('"rookery page" writes the same, and it takes a tick', async ({ browser }) => {
  const path = scratchFile('page.html', '');
  rookery('page', 'honey', '--out', path);
  const { colleague } = await openFromDisk(browser, readFileSync(path), '?tick=90&paused=1');
  expect(await colleague.moment()).toEqual({ tick: 90, hash: hashFromCli('honey', 90) });
});

test('embedded, it plays, and leads to the whole page', async ({ app, page }) => {
  await app.open('?preset=ice&embed=1');
  await app.press('Pause');
  await expect(page.getByRole('button')).toHaveCount(1);
  const moment = await app.moment();
  await app.open(await page.getByRole('link', { name: 'Open in Rookery' }).getAttribute('href'));
  expect(await app.moment()).toEqual(moment);
  await expect(app.button('Share')).toBeVisible();
});

test('a mod reopens its tuning, and a stored world can be deleted', async ({ app, page }) => {
  await app.still();
  await app.tune('ice.slipRate', 1);
  await app.press('Share');
  const zip = await app.download('Export mod');
  await app.still('honey');
  await app.drop('mod.zip', zip);
  await expect(app.button('1 change')).toBeVisible();
  await app.drop('save', writeSave());
  await expect(page.getByText(/^Opened Forest/)).toBeVisible();
  await app.press('Open', /^Delete the world/);
  await expect(page.getByText('Worlds in this browser')).toBeHidden();
});
