import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from './fixtures.ts';

test.use({ runsStudies: true });

test('a coastal player should meet 25 penguins, not 50: three actions, and then a mod', async ({ app, page }) => {
  test.setTimeout(300_000);
  await app.still();
  await app.press('Penguins');
  await app.enter(app.field('Goal for: Penguins met'), 25);
  // Not one of the three: drawing in software would take a core from the search.
  await app.enter(app.field('Go to time'), '1d');
  await expect(page.getByText('Each of these meets the goals')).toBeVisible({ timeout: 240_000 });
  await app.button('Apply').first().click();
  await app.settled();
  await app.expectTutorialPicture('proposals');
  expect(app.scenario).toMatchObject({ variants: [{ name: 'Most colonies 2' }], goals: [{ low: 22.5, high: 27.5 }] });
  await app.press('Share');
  const mod = unzipSync(await app.download('Export mod'));
  expect(strFromU8(mod['rookery-penguins/modmain.lua'])).toContain('["penguins.maxColonies"] = 2,');
});

test('one click on an outcome ranks what matters, and each bar leads to its control and its sweep', async ({
  app,
  page,
}) => {
  await app.still('honey', 300);
  await app.press('What matters for: Ground under honey');
  await expect(page.getByText(/\d+ figures had no effect/)).toBeVisible({ timeout: 90_000 });
  await app.settled();
  await app.expectTutorialPicture('ranking', { isRecorded: false });
  await app.field('Ranking').getByRole('button', { name: 'Flying speed', exact: true }).click();
  await expect(app.control('queen.speed')).toBeVisible();
  await app.press('Sweep: Trail lasts');
  await app.enter(app.field('Seeds'), 2);
  await app.press('Run the sweep');
  await app.field('Sweep results').getByRole('button', { name: '1.5', exact: true }).click();
  await expect(page.getByText('Watching Trail lasts 1.5')).toBeVisible();
});
