import { readLink } from '../../src/scenario/link.ts';
import { FIGURES } from '../../src/sim/figures.ts';
import { hashFromCli, rookery } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

test('a first visit plays with no click, puts the scenario in the address, and has at most 35 things to click', async ({
  app,
  page,
}) => {
  await app.open('./');
  await expect(page.getByText(/Tick [1-9]\d/)).toBeVisible();
  expect(app.scenario.name).toBe('First look');
  const clickable = page.locator(
    ':is(button, a, input, select, textarea, summary, canvas[tabindex]):not(.lil-gui *, [data-outcome] *):visible',
  );
  expect(await clickable.count()).toBeLessThanOrEqual(35);
});

test('an arrow key moves a decimal control by one step', async ({ app }) => {
  await app.still('ice');
  await app.control('ice.snowThreshold').locator('input').press('ArrowUp');
  expect(app.scenario.tunables['ice.snowThreshold']).toBe(0.11);
});

test('every tunable has a control, with a tooltip', async ({ app, page }) => {
  await app.still();
  await app.field('Search tunables').fill('.');
  await expect(page.locator('[data-id]')).toHaveCount(FIGURES.size);
  await app.field('Search tunables').fill('PENGUINS_FLOCK_SIZE');
  await expect(page.locator('[data-id]:visible')).toHaveCount(1);
  await app.control('penguins.flockSize').hover();
  await expect(page.getByRole('tooltip')).toContainText('TUNING.PENGUINS_FLOCK_SIZE');
});

test('a drag shows at once, recomputes on release, is marked, and is one step of undo; reset restores the default', async ({
  app,
  page,
}) => {
  await app.still('buzzards');
  const [before, picture, control] = [await app.moment(), await app.pixels(), app.control('shadows.slowScale')];
  const { x, y, width } = await control.locator('.lil-slider').boundingBox();
  await app.drag([x + width / 3, y + 10], [x + width - 2, y + 10], async () =>
    expect((await app.pixels()).data.equals(picture.data)).toBe(false),
  );
  await expect(control).toHaveClass(/changed/);
  const tuned = await app.moment();
  expect(tuned).toEqual({ tick: 200, hash: hashFromCli(page.url(), 200) });
  expect(tuned.hash).not.toBe(before.hash);

  await app.press('Undo');
  expect(await app.moment()).toEqual(before);
  await expect(app.button('Undo')).toBeDisabled();
  await app.press('Redo');
  expect(await app.moment()).toEqual(tuned);
  await app.press('Reset Size at the slowest');
  expect(await app.moment()).toEqual(before);
});

test('shortcuts work while a control has focus, and are listed under ?', async ({ app, page }) => {
  await app.still();
  await app.tune('queen.speed', 9);
  const field = app.control('queen.speed').locator('input');
  await field.focus();
  await page.keyboard.press('Control+z');
  await expect(field).toHaveValue('4');
  await page.keyboard.press('l');
  expect((await app.moment()).tick).toBe(500);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Play or pause');
  await page.keyboard.press('Escape');
  expect(app.scenario.tunables['queen.speed']).toBeUndefined();
});

test('step, restart and the top speed all stay on the straight run', async ({ app, page }) => {
  await app.still();
  await app.transport('One tick on', 'One tick on', 'One tick back');
  expect((await app.moment()).tick).toBe(201);
  await app.field('Speed').selectOption('Fastest');
  await app.press('Play');
  await expect(page.locator('.date')).toContainText(/Day (2[2-9]|[3-9]\d)/);
  await app.press('Pause');
  const { tick, hash } = await app.moment();
  expect(hash).toBe(hashFromCli('default', tick));
  await app.transport('Restart');
  expect((await app.moment()).tick).toBe(0);
});

test('a copied link replays the tick, the tuning, the view and the overlays', async ({ app, page }) => {
  await app.still();
  await app.tune('ice.east', 15);
  await app.drag(await app.pixelOf(5, -10), await app.pixelOf(12, -6));
  await page.mouse.wheel(0, 200);
  await app.press('Layers');
  await app.field('Game camera').check();
  const [link, moment] = [await app.copiedLink(), await app.moment()];
  await app.open(`${link}.`);
  expect(await app.moment()).toEqual(moment);
  await app.press('Layers');
  await expect(app.field('Game camera')).toBeChecked();
  expect(await app.copiedLink()).toBe(link);
});

test('a link from the command line reaches the same hash after days', async ({ app, baseURL }) => {
  const link = rookery('link', 'default', '--seed', 77, '--set', 'penguins.flockSize=12', '--page', baseURL).trim();
  await app.open(link.replace('#', '?tick=43200&paused=1#'));
  expect((await app.moment()).hash).toBe(hashFromCli(link, 43_200));
});

test('following keeps a player in the middle until the map is dragged', async ({ app, page }) => {
  await app.still();
  await page.keyboard.press('f');
  await app.field('Playhead').fill('900');
  await app.ready();
  await app.canvas.press('Enter');
  await expect(page.getByRole('heading', { name: 'Wanderer 1' })).toBeVisible();
  await app.drag(await app.pixelOf(5, -10), await app.pixelOf(12, -6));
  await expect(app.button('Follow it')).toHaveAttribute('aria-pressed', 'false');
});

for (const [address, message] of [
  [rookery('link', 'honey', '--page', './').trim().slice(0, -5), 'cut short or damaged'],
  ['./#', 'cut short or damaged'],
  ['?preset=hony', 'Did you mean "honey"?'],
  ['?preset=honey&tick=99999999999', 'from 0 to 14400000'],
]) {
  test(`the address ${address.slice(0, 32)} is refused, and what shows instead is named`, async ({ app, page }) => {
    await app.open(address);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.getByRole('alert')).toContainText('not that link');
  });
}

test('a touch that scrolls leaves a slider alone, a pinch zooms, and the canvas follows the pixel ratio', async ({
  app,
  page,
}) => {
  await app.still();
  const devtools = await page.context().newCDPSession(page);
  const { x, y } = await app.control('honey.speedPenalty').locator('.lil-slider').boundingBox();
  const swipe = async (right, down) => {
    for (const [type, share] of [
      ['touchStart', 0],
      ['touchMove', 0.5],
      ['touchMove', 1],
    ])
      await devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: [{ x: x + 5 + right * share, y: y + 10 + down * share }],
      });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await swipe(0, 60);
  await expect(app.button('Undo')).toBeDisabled();
  await swipe(60, 0);
  await expect(app.button('1 change')).toBeVisible();

  await app.canvas.dispatchEvent('wheel', { deltaY: -20, ctrlKey: true });
  expect(readLink(await app.copiedLink()).view.span).toBeLessThan(30);

  await devtools.send('Emulation.setDeviceMetricsOverride', {
    width: 1280,
    height: 720,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect.poll(() => app.canvas.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
});
