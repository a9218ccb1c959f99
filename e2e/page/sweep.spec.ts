import { rookery } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

test('two tunables give a heat map, and the same rows on one worker, on two and on the command line', async ({
  app,
  page,
}) => {
  await app.still('penguins');
  await app.press('Sweep', 'Vary a second tunable');
  for (const [name, value] of Object.entries({ Days: 0.2, Seeds: 2 })) await app.enter(app.field(name), value);
  const expected = rookery(
    'sweep',
    'penguins',
    '--vary',
    'penguins.maxColonies=2:5:2',
    '--vary',
    'penguins.flockSize=5:14:5',
    '--seeds',
    2,
    '--days',
    0.2,
  );
  for (const workers of ['1', '2']) {
    await app.field('Workers').selectOption({ label: workers });
    await app.press('Run the sweep');
    await expect(page.getByText('20 of 20 runs')).toBeVisible();
    expect(String(await app.download('Export CSV'))).toBe(expected);
  }
  await expect(app.field('Sweep results').getByRole('button')).toHaveCount(10);
});

test('choosing another scene clears a sweep’s results', async ({ app, page }) => {
  await app.still('honey');
  await app.press('Sweep');
  for (const [name, value] of Object.entries({ Days: 0.01, Seeds: 1 })) await app.enter(app.field(name), value);
  await app.press('Run the sweep');
  await expect(page.getByText('2 of 2 runs')).toBeVisible();
  await app.press('Fades');
  await expect(page.getByText('2 of 2 runs')).toBeHidden();
});

test('too large a sweep is refused with its count; a long one can be cancelled, or lose a worker, and keeps its rows', async ({
  app,
  page,
}) => {
  await app.still('penguins');
  await app.press('Sweep');
  await expect(app.field('Days')).toHaveValue('15');
  await app.enter(app.field('Days'), 2);
  await app.enter(app.field('Seeds'), 6000);
  await app.press('Run the sweep');
  await expect(page.getByRole('alert')).toContainText('12,000, and the limit is 10,000');

  await app.enter(app.field('Seeds'), 1000);
  for (const stop of [
    () => app.press('Cancel the sweep'),
    () =>
      page
        .workers()
        .at(-1)
        .evaluate(() => self.close())
        .catch(() => {}),
  ]) {
    await app.press('Run the sweep');
    await expect(page.getByText(/^[1-9]\d* of 2,000 runs$/)).toBeVisible();
    await stop();
    await expect(page.getByText(/^[1-9]\d* of 2,000 runs, stopped/)).toBeVisible();
  }
  await expect(page.getByRole('alert')).toContainText('stopped a background worker');
});
