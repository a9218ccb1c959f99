import { existsSync } from 'node:fs';
import { makeLink, readLink } from '../../src/scenario/link.ts';
import { openPreset } from '../../src/scenario/presets.ts';
import { FOREST } from '../real-worlds.ts';
import { hashFromCli } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

const card = (page) => page.getByRole('region', { name: 'Where' });
const note = (page) => page.locator('.pointer-note');

test('would a base here be safe? In four actions, on a real save', async ({ app, page }) => {
  test.skip(!existsSync(FOREST), 'it needs a real save');
  await app.still();
  await app.pick(FOREST);
  await expect(page.getByText('Opened Forest')).toBeVisible();
  await app.press('Where it can');
  await expect(card(page)).toContainText('55% of the land');
  const { x, y, width, height } = await app.canvas.boundingBox();
  const reasons = new Set();
  // Each of these is the fourth action, for another base.
  for (let across = 0.3; across < 0.7; across += 0.02) {
    await page.mouse.move(x + across * width, y + across * height);
    await app.ready();
    reasons.add(await note(page).textContent());
  }
  expect([...reasons]).toEqual(
    expect.arrayContaining(['A colony can start here.', expect.stringMatching(/^No colony: too/)]),
  );
});

test('the shading follows a drag, a wall and a structure, and tells its share beside the baseline’s', async ({
  app,
  page,
}) => {
  const { scenario } = openPreset('penguins');
  await app.show(scenario, { view: { x: 1, z: 3, from: 'stage', span: 36, where: { map: 'sites' } } });
  const expectReason = async (words) => {
    await page.mouse.move(...(await app.pixelOf(8, -8)));
    await expect(note(page)).toContainText(words);
  };
  await expectReason('can start');
  await app.tool('Draw a wall');
  for (const corner of [
    [3, -12],
    [14, -12],
    [14, -3],
    [3, -3],
    [3, -12],
  ])
    await app.clickStage(...corner);
  await app.press('Finish', 'Put the tool down');
  await expectReason('walls bar');
  await app.tool('Place a structure');
  await app.clickStage(15, 0);
  await app.press('Put the tool down');
  await expectReason('too near a structure');

  await app.field('Search tunables').fill('rookery.firstRadius');
  const { x, y, width } = await app.control('rookery.firstRadius').locator('.lil-slider').boundingBox();
  await app.drag([x + width / 2, y + 10], [x + width - 2, y + 10], () =>
    expect(card(page)).toContainText(/3\d% → \d\d% of the land/),
  );
});

test('an older link’s "Where flocks stay" opens the map of flocks', async ({ app: { page } }) => {
  await page.goto(
    makeLink({ scenario: openPreset('migration').scenario, view: { x: 0, z: 0, span: 0, overlays: ['heat'] } }, './'),
  );
  await expect(card(page)).toHaveAttribute('data-where', 'flocks');
});

test.describe(() => {
  test.use({ runsStudies: true, reducedMotion: 'reduce' });

  test('a heat map ranks its regions, shows in an embed, and a hot spot plays its run', async ({ app, page }) => {
    await app.still('moonstorms', 0);
    await app.press('Over 20 runs');
    await expect(card(page)).toHaveAttribute('data-whole', 'true', { timeout: 100_000 });
    await expect(card(page)).toContainText(
      /of the time under storm.*Deep Thicket\d\d%.*20 runs of 10 days, all on this map/,
    );
    expect((await app.moment()).hash).toBe(hashFromCli('moonstorms', 0));
    await app.settled();
    await app.expectTutorialPicture('where', { isRecorded: false });
    const link = await app.copiedLink();

    await app.button(/^Deep Thicket/).click();
    await app.ready();
    await app.canvas.click();
    await expect(page.getByText(/Storms here · Seed \d+/)).toBeVisible();
    const { tick, hash } = await app.moment();
    const watched = await app.copiedLink();
    expect([readLink(watched).scenario.tunables['island.seed'], hash]).toEqual([1, hashFromCli(watched, tick)]);

    await app.open(link.replace('#', '?embed=1#'));
    await expect(card(page)).toContainText('20 runs');
  });
});
