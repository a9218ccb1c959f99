import { readFileSync } from 'node:fs';
import { writeSave } from '../../src/game-files/testing.ts';
import { packFragment } from '../../src/scenario/link.ts';
import { CHARTED } from '../../src/sim/metrics.ts';
import { hashFromCli } from '../rookery.ts';
import { App, expect, expectNotBlank, test } from './fixtures.ts';

test.use({ reducedMotion: 'reduce' });

const rename = (app, name) => app.enter(app.field('Scenario name'), name);

async function expectSaved(app, names) {
  await app.press('Open');
  const dialog = app.page.getByRole('dialog');
  // The list's code is fetched when it first opens, and another tab's writes arrive a moment late.
  await expect(dialog).toContainText('A scenario is saved here');
  await expect.poll(async () => (await dialog.locator('.entry strong').allTextContents()).sort()).toEqual(names);
  await app.press('Close');
}

const frozen = (name) => JSON.parse(readFileSync(`src/scenario/older/frozen/1/${name}`, 'utf8'));

test('work survives a reload and a crash, and opening a link does not overwrite it', async ({ app, page, context }) => {
  await app.still();
  await rename(app, '<i>Mine</i>');
  await page.reload();
  await app.tune('queen.speed', 7);
  const mine = app.scenario;
  await app.still('honey');
  await app.tune('queen.speed', 2);
  await page.goto('chrome://crash').catch(() => {});

  const after = new App(await context.newPage());
  await after.open('./');
  await expectSaved(after, ['<i>Mine</i>', 'Honey']);
  await after.press('Open', /^<i>Mine/);
  await expect(after.field('Scenario name')).toHaveValue('<i>Mine</i>');
  expect(after.scenario).toEqual(mine);
});

test('a bare address offers the last work with its view, and editing it keeps what it was', async ({ app, page }) => {
  await app.still('honey');
  await app.tune('queen.speed', 7);
  await app.press('Whole map');
  await app.open('./');
  await app.press('Continue “Honey”');
  await expect(app.button('Whole map')).toHaveAttribute('aria-pressed', 'true');
  await app.tune('queen.speed', 9);
  await app.press('Open', 'Duplicate Honey', '1 earlier', /Flying speed 7/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(app.scenario.tunables['queen.speed']).toBe(7);
  await expectSaved(app, ['Honey', 'Honey (copy)']);
});

test('plots draw in a browser whose language Intl refuses', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(Navigator.prototype, 'language', { value: 'en-US@posix' }));
  await app.still('lab-size-tween');
  await expect(page.locator('.uplot')).toHaveCount(1);
});

test('two tabs that edit the same scenario both keep their work', async ({ app, context }) => {
  await app.still();
  await rename(app, 'Shared');
  const second = new App(await context.newPage());
  await second.open('./');
  await second.press('Open', /^Shared/);
  await expect(second.field('Scenario name')).toHaveValue('Shared');
  await rename(second, 'Second tab');
  await expectSaved(app, ['Second tab']);
  await rename(app, 'First tab');
  await expectSaved(app, ['First tab', 'Second tab']);
});

test('what format 1 left in the browser still opens', async ({ app, page }) => {
  const { localStorage: items, indexedDB: worlds } = frozen('browser.json');
  const { file, ticks } = frozen('samples.json').at(-1);
  await app.still();
  await page.evaluate(
    async (stored) => {
      Object.assign(localStorage, stored.items);
      const request = Object.assign(indexedDB.open('rookery'), {
        onupgradeneeded: () => request.result.createObjectStore('worlds-1'),
      });
      await new Promise((opened) => (request.onsuccess = opened));
      const transaction = request.result.transaction('worlds-1', 'readwrite');
      for (const [key, value] of Object.entries(stored.worlds)) transaction.objectStore('worlds-1').put(value, key);
      await new Promise((done) => (transaction.oncomplete = done));
    },
    { items, worlds },
  );
  await app.press('Open', /^Frozen/);
  await expect(app.field('Scenario name')).toHaveValue(/^Frozen/);
  await app.field('Playhead').fill(String(ticks));
  await expect(page.getByRole('status').first()).toContainText('Open the save again');
  expect((await app.moment()).hash).toBe(frozen('hashes-under-rules-3.json')[file]);
});

const STORAGE_FAULTS = {
  full() {
    for (let size = 1 << 22, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(key, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
  blocked() {
    const get = () => {
      throw new DOMException('blocked', 'SecurityError');
    };
    for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get });
  },
};

for (const [state, cause] of Object.entries(STORAGE_FAULTS)) {
  test(`with storage ${state} it says so, and the work goes on in the address`, async ({ app, page }) => {
    await page.addInitScript(`if (location.hostname) (function ${cause})()`);
    await app.still();
    await app.drop('save', writeSave());
    await expect(page.getByText('cannot remember the world')).toBeVisible();
    await expect(page.getByRole('alert')).toContainText('not being saved');
    await app.tune('queen.speed', 7);
    expect(app.scenario.tunables['queen.speed']).toBe(7);
    await expectSaved(app, []);
    expectNotBlank(await app.pixels());
  });
}

test('after a lost WebGL context the same picture returns', async ({ app, page }) => {
  await app.still();
  const before = await app.pixels();
  const switcher = await app.canvas.evaluateHandle((canvas) =>
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await switcher.evaluate((each) => each.loseContext());
  await expect(page.getByText('took the graphics away')).toBeVisible();
  await app.transport('One tick on', 'One tick back');
  await page.keyboard.press('Escape');
  await switcher.evaluate((each) => each.restoreContext());
  await expect.poll(async () => (await app.pixels()).data.equals(before.data)).toBe(true);
});

test('with no WebGL it says so, and the simulation and the charts still work', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    };
  });
  await app.still();
  await expect(page.getByRole('alert')).toContainText('WebGL 2');
  await app.press('Results', 'This run');
  await expect(page.locator('.uplot')).toHaveCount(CHARTED.length);
  expect((await app.moment()).hash).toBe(hashFromCli('default', 200));
});

test('with workers that cannot start the map still comes, and an import says why it failed', async ({ app, page }) => {
  await page.route(/worker/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'self.reportError = self.close(), import "missing"' }),
  );
  await app.still();
  expectNotBlank(await app.pixels());
  await app.drop('save', writeSave());
  await expect(page.getByRole('alert')).toContainText('background worker');
  expect((await app.moment()).hash).toBe(hashFromCli('default', 200));
});

test('a tab that was hidden for an hour goes on from where it was', async ({ app, page }) => {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.hiddenFor = 0;
    window.requestAnimationFrame = (frame) => request((now) => frame(now + window.hiddenFor));
  });
  await app.still();
  await app.press('Play');
  await expect(page.locator('.date')).not.toContainText('Tick 200');
  await page.evaluate(() => (window.hiddenFor = 3_600_000));
  await app.ready();
  await app.press('Pause');
  const { tick, hash } = await app.moment();
  expect([tick < 14_400, hash]).toEqual([true, hashFromCli('default', tick)]);
});

test('a link made under other rules says that its outcome may differ', async ({ app, page }) => {
  await app.open(`./#${packFragment(JSON.stringify({ r: 0, n: 'Old', s: 1, t: {}, p: true }))}`);
  await expect(page.getByRole('status')).toContainText('may change how it comes out');
});

test('the map is drawn even if its ground arrives between two slow frames', async ({ app, page }) => {
  await page.addInitScript(() => {
    const onNextFrame = requestAnimationFrame;
    globalThis.requestAnimationFrame = (frame) => setTimeout(() => onNextFrame(frame), 1500);
  });
  await app.show({ world: { kind: 'lab' } }, { tick: 10 });
  await expect(page.locator('html')).toHaveAttribute('data-tick', '10');
});
