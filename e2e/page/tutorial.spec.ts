import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from './fixtures.ts';

test('a coastal player should meet 25 penguins, not 50: five actions, and then a mod', async ({ app, page }) => {
  test.setTimeout(300_000);
  await app.still();
  await app.press('Penguins', 'Goals');
  await app.field('Should be').fill('25');
  await app.press('Get me there');
  // Not one of the five: drawing in software would take a core from the search.
  await app.enter(app.field('Go to time'), '1d');
  await expect(page.getByText('Each of these meets the goals')).toBeVisible({ timeout: 240_000 });
  await app.expectTutorialPicture('proposals');
  await app.button('Apply').first().click();
  expect(app.scenario).toMatchObject({ tunables: { 'penguins.maxColonies': 2 }, goals: [{ low: 22.5, high: 27.5 }] });

  await app.press('Export');
  const mod = unzipSync(await app.download('Export mod'));
  expect(strFromU8(mod['rookery-penguins/modmain.lua'])).toContain('["penguins.maxColonies"] = 2,');
});

test('asked without a goal, it gives the present value', async ({ app, page }) => {
  await app.still('honey');
  await app.press('Goals');
  await app.enter(app.field('Seeds'), 4);
  await app.press('Get me there');
  await expect(page.getByText(/^Time slowed is [\d.]+ ± [\d.]+ now\. Type what it should be/)).toBeVisible();
});

test('one click on a chart ranks what matters, and each bar leads to its control and its sweep', async ({
  app,
  page,
}) => {
  await app.still('honey', 300);
  await app.press('Charts', 'What matters for: Ground under honey');
  await expect(page.getByText(/\d+ figures had no effect/)).toBeVisible({ timeout: 90_000 });
  await app.expectTutorialPicture('ranking');
  await app.field('Ranking').getByRole('button', { name: 'Drips last, moving', exact: true }).click();
  await expect(app.control('queen.movingDuration')).toBeVisible();
  await app.press('Sweep: Drips last, moving');
  await app.enter(app.field('Seeds'), 2);
  await app.press('Run the sweep');
  await app.field('Sweep results').getByRole('button', { name: '3', exact: true }).click();
  await expect(page.getByText('Opened a typical run')).toBeVisible();
  expect(app.scenario.tunables['queen.movingDuration']).toBe(3);
});

test('the penguin checks lead to the last search, and a comparison shows two maps', async ({ app }) => {
  await app.still('penguins', 0);
  for (let colony = 0; colony < 4; colony++) {
    const { tick } = await app.moment();
    await app.press('Next event of this kind');
    await expect.poll(async () => (await app.moment()).tick).toBeGreaterThan(tick);
  }
  await app.press('Penguin checks', 'Go to the last search');
  await app.expectTutorialPicture('checks');

  await app.press('Compare', 'Pin as A');
  await app.enter(app.control('penguins.colonySpacing').locator('input'), 40);
  await app.press('Whole map');
  await app.field('Playhead').fill('30000');
  await app.expectTutorialPicture('compare');
});
