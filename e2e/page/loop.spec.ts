// The designer's loop. Each wish starts from a first visit, and a click or a typed field is one action.

import { readLink } from '../../src/scenario/link.ts';
import { hashFromCli, rookery } from '../rookery.ts';
import { App, expect, test } from './fixtures.ts';

// Drawing a moving map in software would take a core from the studies.
test.use({ runsStudies: true, reducedMotion: 'reduce' });

test('learn what a wider trail does to the time slowed, and whether that is real, in two', async ({ app, page }) => {
  await app.open('./');
  await app.press('Queen and honey');
  await app.enter(app.control('honey.trailWidth').locator('input'), 2);
  await app.settled();
  const outcome = app.outcome('timeSlowed');
  await expect(outcome).toContainText('A real change: +');
  const { columns } = JSON.parse(rookery('compare', page.url(), '--json'));
  const shown = (await outcome.locator('.from-to').textContent()).split('→').map(parseFloat);
  expect(shown).toEqual(columns.map(({ metrics }) => expect.closeTo(metrics.timeSlowed.mean, 0)));
  await expect(outcome.locator('.dots button')).toHaveCount(40);
  await app.enter(app.field('Go to time'), 'tick 402');
  await app.expectTutorialPicture('outcomes');

  const { x, y } = await app.control('honey.speedPenalty').locator('.lil-slider').boundingBox();
  await app.drag([x + 5, y + 10], [x + 40, y + 10], async () => {
    await expect(outcome).not.toHaveAttribute('data-settled');
    await expect(outcome.locator('.from-to b')).toHaveText('… s');
  });
});

test('make three storm variants and see them in one table, in seven', async ({ app, page }) => {
  await app.open('./');
  await app.press('Moonstorms');
  for (const [i, speed] of [0.2, 0.7, 1].entries()) {
    if (i > 0) await app.press('New variant');
    await app.enter(app.control('storms.speedFactor').locator('input'), speed);
  }
  await app.press('Results');
  await app.settled();
  const rows = app.field('Outcomes of each variant').locator('tbody tr');
  await expect(rows).toContainText([
    /Baseline.*\d s/,
    /Variant 1.*0\.2×.*\d s/,
    /Variant 2.*0\.7×.*\d s/,
    /Variant 3.*1×.*\d s/,
  ]);
  await app.press('Play beside Variant 1');
  await expect(page.locator('.pane-titles')).toHaveText('Variant 1Variant 3');
  await app.enter(app.field('Go to time'), 20);
  await app.expectTutorialPicture('variants');
});

test('watch the worst run for time in a storm, in two, with the scenario as it was', async ({ app, page }) => {
  await app.open('./');
  await app.press('Moonstorms');
  await app.settled();
  const address = page.url();
  const worst = app.outcome('stormExposure').getByRole('button', { name: /the highest/ });
  const [, seed] = /Seed (\d+)/.exec(await worst.getAttribute('aria-label'));
  await worst.click();
  await expect(page.getByText(`Time in a storm · Seed ${seed}`)).toBeVisible();
  await expect.poll(async () => readLink(await app.copiedLink()).view.follow).toBeDefined();
  const { tick, hash } = await app.moment();
  expect([page.url(), hash]).toEqual([address, hashFromCli('moonstorms', tick, '--seed', seed)]);
  await app.press('Back to seed 1');
  expect((await app.moment()).hash).toBe(hashFromCli('moonstorms', 0));
});

test('send a variant with a reason, and read both on a phone, in six', async ({ app, browser }) => {
  const reason = 'Players <b>ignore</b> the trail.';
  await app.open('./');
  await app.press('Queen and honey', 'New variant');
  await app.enter(app.control('honey.trailWidth').locator('input'), 1.5);
  await app.field('Variant note').fill(reason);
  await app.press('Share', 'Copy link');

  const phone = new App(await browser.newPage({ viewport: { width: 390, height: 844 }, reducedMotion: 'reduce' }));
  await phone.open(await app.clipboard());
  await phone.settled();
  await expect(phone.field('Changes')).toHaveText('Trail width Honey1× → 1.5×');
  for (const part of [
    phone.page.getByRole('heading', { name: 'Variant 1' }),
    phone.page.getByText(reason),
    phone.outcome('timeSlowed'),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
  await phone.expectTutorialPicture('phone', { isRecorded: false });
  await phone.page.close();
});

test('halve the time followed by buzzards, in two', async ({ app, page }) => {
  test.setTimeout(300_000);
  await app.open('./');
  await app.enter(app.field('Goal for: Time followed by buzzards'), 'half');
  await expect(page.getByText('Each of these meets the goals')).toBeVisible({ timeout: 240_000 });
  await app.button('Apply').first().click();
  await app.settled();
  const [before, after] = (await app.outcome('timeShadowed').locator('.from-to').textContent())
    .replaceAll(',', '')
    .split('→')
    .map(parseFloat);
  expect(after / before).toBeCloseTo(0.5, 1);
});

test('an embed computes no outcomes', async ({ app, page }) => {
  await app.open('?preset=honey&embed=1');
  await page.waitForTimeout(1000);
  expect(page.workers()).toEqual([]);
});
