import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from '../e2e/browser.ts';
import { runScenario } from '../src/replay/outcome.ts';
import { openPreset } from '../src/scenario/presets.ts';
import { ratio, sideBySide, time } from './measure.js';

const LOOPBACK = { host: '127.0.0.1', port: 0 };
const YEAR = 1_008_000;
const LONG_WAIT = { timeout: 600_000, state: 'attached' };

async function inPage(server, path, work) {
  const browser = await chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-US' });
    await page.goto(server.resolvedUrls.local[0] + path);
    return await work(page);
  } finally {
    await browser.close();
    await server.close();
  }
}

async function inProduct(work, preset = 'default') {
  return inPage(await preview({ preview: LOOPBACK }), `?preset=${preset}&paused=1`, async (page) => {
    await page.waitForSelector('html[data-ready]', LONG_WAIT);
    return work(page, (name) => page.getByRole('button', { name, exact: true }).click());
  });
}

export const frameVsBare = () => inFramePage('frameVsBare');
export const frameScriptVsBare = () => inFramePage('frameScriptVsBare');

async function inFramePage(row) {
  // Built as the product is, since the development server's separate modules run slower.
  const outDir = 'node_modules/.cache/rookery-frame';
  await build({ base: '/', build: { outDir, rolldownOptions: { input: 'bench/frame.html' } } });
  return inPage(await preview({ build: { outDir }, preview: LOOPBACK }), 'bench/frame.html', (page) =>
    page.evaluate((name) => globalThis[name](), row),
  );
}

/** In the real page. Rewind copies are set aside by giving them no memory; the heap is read with the long run still open. */
export function heapGrowth() {
  return inProduct(async (page, press) => {
    await press('Help and shortcuts');
    await page.getByLabel('Memory for copies').selectOption({ label: '0 MB' });
    await press('Close');
    const presets = await page
      .getByRole('navigation', { name: 'Scenes' })
      .locator('.in-view')
      .getByRole('button')
      .allTextContents();
    const devtools = await page.context().newCDPSession(page);

    async function heapAfter(switches, years) {
      for (let i = 0; i < switches; i++) {
        if (i % 5 === 4) await press('Seed and time');
        await press(i % 5 === 4 ? 'Try another seed' : presets[i % presets.length]);
        await page.evaluate(() => new Promise(requestAnimationFrame));
        await page.waitForSelector('html[data-ready]', LONG_WAIT);
      }
      await page.evaluate((tick) => {
        history.pushState(null, '', `?preset=default&paused=1&tick=${tick}`);
        dispatchEvent(new PopStateEvent('popstate'));
      }, years * YEAR);
      await page.waitForSelector(`html[data-tick="${years * YEAR}"]`, LONG_WAIT);
      await devtools.send('HeapProfiler.collectGarbage');
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 2 ** 20;
    }

    const early = await heapAfter(20, 1);
    return ratio([await heapAfter(180, 10), early], 'MB');
  });
}

/** The longest that the page's own scripts hold the main thread, in a long jump, a recomputation and at the top speed, while outcomes are computed. */
export function longestBlockMs() {
  return inProduct(async (page, press) => {
    const devtools = await page.context().newCDPSession(page);
    const tasks = [];
    devtools.on('Tracing.dataCollected', ({ value }) => tasks.push(...value));
    await devtools.send('Tracing.start', { traceConfig: { includedCategories: ['devtools.timeline'] } });
    await page.getByLabel('Playhead').fill(String(YEAR / 2));
    await page.waitForSelector(`html[data-tick="${YEAR / 2}"]`, LONG_WAIT);
    await page.getByRole('textbox', { name: 'Trail width' }).fill('1.5');
    await page.keyboard.press('Enter');
    await page.waitForSelector('html:not([data-tick])', LONG_WAIT);
    await page.waitForSelector('html[data-tick]', LONG_WAIT);
    await page.getByLabel('Speed', { exact: true }).selectOption({ label: 'Fastest' });
    await press('Play');
    await page.waitForTimeout(4000);
    await Promise.all([
      new Promise((resolve) => devtools.once('Tracing.tracingComplete', resolve)),
      devtools.send('Tracing.end'),
    ]);
    const calls = tasks
      .filter(
        ({ name, dur }) => dur && ['FireAnimationFrame', 'EventDispatch', 'TimerFire', 'RunMicrotasks'].includes(name),
      )
      .map(({ dur }) => dur / 1000);
    return { value: Math.max(...calls), detail: `the longest of ${calls.length} calls` };
  });
}

/** The ms from releasing a control to so many dots of the new tuning. */
function timeToDots(page, dots) {
  return page.evaluate(async (wanted) => {
    const field = document.querySelector('[data-id="penguins.colonySpacing"] input');
    const count = () => document.querySelectorAll('[data-outcome=penguinsMet] .dots:not(.baseline) button').length;
    field.value = String(Number(field.value) + 1);
    const start = performance.now();
    field.dispatchEvent(new Event('change'));
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise((resolve) =>
      new MutationObserver(() => count() >= wanted && resolve()).observe(document.body, {
        childList: true,
        subtree: true,
      }),
    );
    return performance.now() - start;
  }, dots);
}

function dotsVsRuns(dots) {
  const { scenario, days } = openPreset('penguins');
  return inProduct(async (page) => {
    const settle = () => page.waitForSelector('[data-settled]', LONG_WAIT);
    const ours = async () => (await settle(), timeToDots(page, dots));
    const runs = async () => {
      await settle();
      return time(() => Array.from({ length: dots }, (_, i) => runScenario({ ...scenario, seed: 1 + i }, days)));
    };
    return ratio(await sideBySide(5, ours, runs));
  }, 'penguins');
}

export const firstOutcomeVsRun = () => dotsVsRuns(1);
export const outcomesVsRuns = () => dotsVsRuns(20);
