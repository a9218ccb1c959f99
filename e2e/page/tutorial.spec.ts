import { hashFromCli } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

test('the tutorial’s first two steps go as the manual shows', async ({ app }) => {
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

test('if colonies may be 40 apart instead of 60, how many penguins does a coastal player meet, and how sure is that?', async ({
  app,
  page,
}) => {
  await app.still();
  await app.press('Penguins', 'Pause', 'Restart', 'Sweep');
  await app.field('Workers').selectOption({ label: '2' });
  await app.field('Vary').selectOption('Distance between colonies');
  for (const [name, value] of Object.entries({ From: 60, To: 40, Steps: 2, Days: 2, Seeds: 20, Target: 50 }))
    await app.enter(app.field(name), value);
  await app.field('Measure').selectOption('Penguins met');
  await app.press('Run the sweep');
  await expect(page.getByText('40 of 40 runs')).toBeVisible({ timeout: 60_000 });

  await app.expectTutorialPicture('sweep');
  const [header, ...rows] = String(await app.download('Export CSV'))
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const met = rows.filter(([spacing]) => spacing === '40').map((row) => Number(row[header.indexOf('penguinsMet')]));
  const mean = met.reduce((sum, each) => sum + each) / met.length;
  const answer = app.field('Sweep results').getByRole('row').last();
  await expect(answer).toContainText(`${mean.toLocaleString('en-US', { maximumFractionDigits: 1 })} ± `);
  await expect(answer).toContainText(/could be luck|a real difference/);
  await expect(page.getByText('Nearest to 50 after 2 days')).toContainText('gives');

  await answer.getByRole('button').click();
  const { tick, hash } = await app.moment();
  expect([tick, app.scenario.tunables['penguins.colonySpacing'], hash]).toEqual([
    28_800,
    40,
    hashFromCli(page.url(), tick),
  ]);
  expect(rows.map((row) => row[header.indexOf('hash')])).toContain(hash);
});
