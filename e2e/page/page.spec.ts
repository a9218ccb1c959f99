import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { expect, expectNotBlank, test } from './fixtures.ts';

test('the first screen needs under 330 kB of gzipped script, workers included, and none for the lab, studies or importing', async ({
  app,
  context,
}) => {
  const scripts = new Set();
  const note = (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname);
  context.on('request', note);
  // The outcomes fetch their code a moment after the page is ready, which a busy test may be slow to notice.
  context.on('console', (message) => message.text() === 'ready' && context.off('request', note));
  await context.addInitScript(() =>
    new MutationObserver(() => console.log('ready')).observe(document, {
      subtree: true,
      attributeFilter: ['data-ready'],
    }),
  );
  await app.still();
  const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/page${path}`)).length, 0);
  console.log(`First screen: ${(bytes / 1000).toFixed(1)} kB of gzipped script`);
  expect(bytes).toBeLessThan(330_000);
  expect([...scripts].join()).toContain('island.worker');
  expect([...scripts].join()).not.toMatch(/lab|trial|import|plot|clip/);
});

test('the built page works as static files under a sub-path', async ({ app, context }) => {
  await context.route('**/*', (route) => {
    const [, file] = new URL(route.request().url()).pathname.split('/tools/rookery/');
    return file === undefined ? route.abort() : route.fulfill({ path: `dist/page/${file || 'index.html'}` });
  });
  await app.open('/tools/rookery/?preset=lab&tick=20&paused=1');
  expectNotBlank(await app.pixels());
  expect(await app.copiedLink()).toContain('/tools/rookery/#s3-');
});

test('a paused, untouched page asks for no frames, and draws none even while it looks ahead', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.counts = { requestAnimationFrame: 0, drawElements: 0 };
    for (const [owner, name] of [
      [window, 'requestAnimationFrame'],
      [WebGL2RenderingContext.prototype, 'drawElements'],
    ]) {
      const original = owner[name];
      owner[name] = function (...args) {
        window.counts[name]++;
        return original.apply(this, args);
      };
    }
  });
  const counts = async () => (await page.waitForTimeout(700), page.evaluate(() => window.counts));
  await app.still();
  const still = await counts();
  expect(await counts()).toEqual(still);
  await page.keyboard.press('.');
  await app.ready();
  const { drawElements } = await counts();
  expect([drawElements > still.drawElements, (await counts()).drawElements]).toEqual([true, drawElements]);
});

test('the map has over half of a 1280×720 window, and no message covers it', async ({ app, page }) => {
  await app.still();
  const { width, height } = await app.canvas.boundingBox();
  expect((width * height) / (1280 * 720)).toBeGreaterThan(0.55);
  await app.tune('honey.speedPenalty', 99);
  const [message, map] = [await page.getByRole('alert').boundingBox(), await app.canvas.boundingBox()];
  expect(message.y).toBeGreaterThanOrEqual(map.y + map.height);
  await app.tune('honey.speedPenalty', 0.5);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('axe finds nothing serious in any panel or dialog', async ({ app, page }) => {
  const audit = async (where) => {
    await app.ready();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        where,
      )
      .toEqual([]);
  };
  await app.still('ice');
  await audit('the first screen');
  for (const panels of [
    ['Inspect', 'Events'],
    ['Layers'],
    ['New variant', 'Results', 'Season, time, moon and snow'],
    ['Sweep', 'More tools'],
  ]) {
    await app.press(...panels);
    await audit(String(panels));
  }
  for (const dialog of ['Share', 'Open', 'Help and shortcuts']) {
    await app.press(dialog);
    await audit(dialog);
    await app.press('Close');
  }
  await app.still('lab-colour-adder', 30);
  await audit('the lab');
});

test('tuning, staging and scrubbing work from the keyboard alone', async ({ app, page }) => {
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(150);
      await page.keyboard.press('Tab');
    }
  };
  await app.still();
  await tabTo(app.button('Place a structure'));
  await page.keyboard.press('Space');
  await tabTo(app.canvas);
  for (const key of ['ArrowUp', 'Enter', '/']) await page.keyboard.press(key);
  await expect(app.field('Search tunables')).toBeFocused();
  await page.keyboard.type('birds per flock');
  await tabTo(app.control('penguins.flockSize').locator('input'));
  for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
  await tabTo(app.field('Playhead'));
  await page.keyboard.press('ArrowRight');
  expect(app.scenario).toMatchObject({ tunables: { 'penguins.flockSize': 10 }, commands: [{ thing: 'structure' }] });
  expect((await app.moment()).tick).toBe(200 + 5040);
});

test.describe('on a phone that asks for less motion', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, reducedMotion: 'reduce' });

  test('a link opens paused, fits the screen and plays on a tap', async ({ app, page }) => {
    await app.open('?preset=default');
    expect((await app.moment()).tick).toBe(150);
    expect((await app.canvas.boundingBox()).height).toBeGreaterThan(390);
    for (const name of ['Play', 'Share', 'Whole map']) await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    await app.button('Play').tap();
    await expect(page.locator('.date')).not.toContainText('Tick 150');
  });
});

test('a worker that has done its job is not kept in memory', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(...options) {
        super(...options);
        // Those of the studies stay, with their islands.
        if (!String(options[0]).includes('trial')) window.workers.push(new WeakRef(this));
      }
    };
  });
  await app.still();
  await app.transport('Try another seed');
  await app.ready();
  expect(await page.evaluate(() => window.workers.length)).toBeGreaterThan(1);

  async function countKept() {
    await page.requestGC();
    return page.evaluate(() => window.workers.filter((worker) => worker.deref()).length);
  }
  await expect.poll(countKept).toBe(0);
});
