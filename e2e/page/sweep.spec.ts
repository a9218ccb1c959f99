import { rookery } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

test.use({ runsStudies: true });

test('two figures give a heat map, with the rows of the command line', async ({ app, page }) => {
  await app.still('honey');
  await app.press('Results', 'Sweep');
  await app.enter(app.field('Steps'), 2);
  await app.press('Vary a second figure');
  for (const [name, value] of Object.entries({ Days: 0.02, Seeds: 2 })) await app.enter(app.field(name), value);
  await app.press('Run the sweep');
  await expect(page.getByText('20 of 20 runs')).toBeVisible();
  const axes = ['--vary', 'honey.trailLife=0.5:1.5:2', '--vary', 'honey.trailWidth=0.5:1.5:5'];
  expect(String(await app.download('Export CSV'))).toBe(
    rookery('sweep', 'honey', ...axes, '--seeds', 2, '--days', 0.02),
  );
  await expect(app.field('Sweep results').getByRole('button')).toHaveCount(10);
  await app.scene('Fades');
  await expect(page.getByText('20 of 20 runs')).toBeHidden();
});

test('too large a sweep is refused with its count; a long one can be cancelled, or lose a worker, and keeps its rows', async ({
  app,
  page,
}) => {
  await app.still('penguins');
  await app.press('Results', 'Sweep');
  await app.enter(app.field('Steps'), 2);
  await expect(app.field('Days')).toHaveValue('15');
  await app.enter(app.field('Days'), 2);
  await app.enter(app.field('Seeds'), 6000);
  await app.press('Run the sweep');
  await expect(page.getByRole('alert')).toContainText('12,000, and the limit is 10,000');

  await app.enter(app.field('Seeds'), 1000);
  for (const stop of [
    () => app.press('Stop'),
    () =>
      page
        .workers()
        .at(-1)
        .evaluate(() => self.close())
        .catch(() => {}),
  ]) {
    await app.press('Run the sweep');
    await expect(page.getByText(/^[1-9]\d* of 2,000 runs/)).toBeVisible();
    await stop();
    await expect(app.button('Stop')).toBeHidden();
    await expect(app.button('Export CSV')).toBeEnabled();
  }
  await expect(page.getByRole('alert')).toContainText('stopped a background worker');
});
