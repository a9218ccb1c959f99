import { PNG } from 'pngjs';
import { hashFromCli } from '../rookery.ts';
import { App, colourAt, expect, test } from './fixtures.ts';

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
  await expect(app.field('Colour adder')).toHaveCount(0);
  await app.field('Add an effect').selectOption('Push an add colour');
  await app.ready();
  await app.press('Push onto the colour adder');
  await expect(app.field('Colour adder')).toContainText('Sum 0.5 0.2 0.6Child 0.5 0.2 0.6');
  await expect(app.field('Add colour over time')).toBeVisible();
  await app.field('Playhead').fill('40');
  await app.press('Pop a');
  await expect(app.field('Bloomer')).toHaveCount(0);
  await app.field('Add an effect').selectOption('Push a bloom');
  await app.ready();
  await app.field('Playhead').fill('40');
  await expect(app.field('Colour adder')).toContainText('Sum 0 0.1 0.6');
  await expect(app.field('Bloomer')).toContainText('Shows softChild soft');
  await app.press('Remove: step 1');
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

function whiteSquare() {
  const image = new PNG({ width: 64, height: 64 });
  image.data.fill(255);
  return PNG.sync.write(image);
}

test('a hit on a dropped picture takes eight actions; files hold the picture, and a link says that it does not', async ({
  app,
  page,
  browser,
}) => {
  const last = (name) => page.getByRole('textbox', { name }).last();
  await app.open('./');
  await app.drop('mine.png', whiteSquare());
  await app.field('Add an effect').selectOption('Colour tween');
  await app.enter(last('Colour code'), 'ff0000');
  await app.enter(last(/^Time/), 0.1);
  await app.press('And back: step 1');
  await app.field('Add an effect').selectOption('Size tween');
  await app.enter(last(/^Size/), 0.8);
  await app.press('And back: step 2');
  expect(app.scenario.commands.map(({ tick, args }) => [tick, args])).toEqual([
    [0, { red: 1, green: 0, blue: 0, time: 0.1 }],
    [0, { size: 0.8, time: 0.1 }],
    [3, { red: 1, green: 1, blue: 1, alpha: 1, time: 0.1 }],
    [3, { size: 1, time: 0.1 }],
  ]);

  const middleOf = async (viewer) => {
    const image = await viewer.pixels();
    return colourAt(image, image.width / 4, image.height / 2);
  };
  await app.enter(app.field('Go to time'), 0.1);
  expect(await middleOf(app)).toEqual([255, 0, 0]);
  await app.press('Share');
  const file = await app.download('Scenario file');
  const colleague = new App(await browser.newPage({ reducedMotion: 'reduce' }));
  await colleague.open(page.url());
  await expect(colleague.page.getByText('The penguin stands in')).toBeVisible();
  await colleague.drop('hit.rookery.json', file);
  await expect.poll(() => middleOf(colleague)).toEqual([255, 0, 0]);
  await colleague.press('Open', 'Delete picture 1');
  await expect(colleague.page.getByText('Pictures in this browser')).toBeHidden();
  await colleague.page.reload();
  await expect(colleague.page.getByText('The penguin stands in')).toBeVisible();
  await colleague.page.close();
});

test('a step’s bar moves it, and its end changes its length', async ({ app }) => {
  await app.still('lab-size-tween', 0);
  const { x, y, width } = await app.button('Step 1. Size tween').boundingBox();
  await app.drag([x + width / 2, y + 6], [x + width, y + 6]);
  await app.drag([x + 1.5 * width + 1, y + 6], [x + 2 * width + 1, y + 6]);
  expect(app.scenario.commands).toMatchObject([{ tick: 18, args: { time: 1.5 } }]);
  await app.press('Duplicate: step 1', 'Duplicate: step 1');
  expect(app.scenario.commands.map(({ tick }) => tick)).toEqual([18, 63, 108]);
});

test('a pasted picture becomes the subject, and a tween repeats there and back', async ({ app, page }) => {
  await app.still('lab-size-tween', 0);
  await page.evaluate(
    (bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([Uint8Array.from(bytes)], 'image.png'));
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    [...whiteSquare()],
  );
  await expect(app.button('Back to the penguin')).toBeVisible();
  await app.press('Repeat: step 1');
  expect(app.scenario.commands.map(({ tick, args }) => [tick, args.size])).toEqual([
    [3, undefined],
    [33, 1],
    [63, undefined],
    [93, 1],
  ]);
});
