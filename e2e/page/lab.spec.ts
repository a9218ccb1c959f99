import { hashFromCli } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

test('a drag redraws the whole curve at once, and Copy as Lua has the new arguments', async ({ app, page }) => {
  await app.still('lab-size-tween', 10);
  const plot = app.field('Scale over time');
  const before = await plot.screenshot();
  const { x, y, width } = await page
    .locator('.lil-controller', { hasText: /^Time/ })
    .locator('.lil-slider')
    .boundingBox();
  await app.drag([x + 2, y + 10], [x + width / 5, y + 10], async () => {
    await app.ready();
    expect((await plot.screenshot()).equals(before)).toBe(false);
  });
  await app.enter(page.getByRole('textbox', { name: 'Size' }), 2.5);
  await app.press('Copy as Lua');
  expect(await app.clipboard()).toContain(
    `inst.components.sizetweener:StartTween(2.5, ${app.scenario.commands[0].args.time})`,
  );
  expect((await app.moment()).hash).toBe(hashFromCli(page.url(), 10));
});

test('effects stack and interrupt, and sources are pushed and popped at the playhead', async ({ app, page }) => {
  await app.still('lab-size-tween', 10);
  await app.field('Add an effect').selectOption('Size tween');
  await expect(app.button('0.33 s: sizetweener_start')).toBeVisible();
  for (let source = 0; source < 2; source++) await app.press('Push onto the colour adder').then(() => app.ready());
  await expect(app.field('Colour adder')).toContainText('Sum 0.5 0.2 0.6Child 0.5 0.2 0.6');
  await expect(app.field('Add colour over time')).toBeVisible();
  await app.field('Playhead').fill('40');
  await app.press('Pop a', 'Push onto the bloomer');
  await expect(app.field('Colour adder')).toContainText('Sum 0 0.1 0.6');
  await expect(app.field('Bloomer')).toContainText('Shows softChild soft');
  await app.press('Remove step 1');
  await expect(page.getByText('6. ')).toHaveCount(0);
});

test('the lab loops, its latency can be tuned, and the map is where it was left', async ({ app, page }) => {
  await app.still('honey', 300);
  await app.press('Effects lab');
  await page.getByRole('button', { name: 'Server and client' }).click();
  await app.enter(app.control('client.latency').locator('input'), 0.5);
  await expect(page.getByText('Client, 500 ms late')).toBeVisible();
  for (const second of [/^2\./, /^0\./])
    await page.waitForFunction((pattern) => pattern.test(document.querySelector('.date').textContent), second);
  await app.press('Map');
  expect(await app.moment()).toEqual({ tick: 300, hash: hashFromCli('honey', 300) });
});
