import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { makeLink, readLink } from '../../src/scenario/link.ts';
import { checkScenario } from '../../src/scenario/scenario-schema.ts';

export { expect };

/** The page as a designer uses it. */
export class App {
  constructor(page) {
    this.page = page;
    this.canvas = page.getByRole('application');
  }

  async open(address) {
    await this.page.goto('about:blank');
    await this.page.goto(address);
    await this.ready();
  }

  still(preset = 'default', tick = 200) {
    return this.open(`?preset=${preset}&tick=${tick}&paused=1`);
  }

  show(scenario, more) {
    return this.open(makeLink({ scenario: checkScenario(scenario), paused: true, ...more }, './'));
  }

  /** Waits for whatever was just done to be taken up, and then drawn. */
  async ready() {
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await this.page.locator('html[data-ready]').waitFor({ state: 'attached' });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  /** Presses a button that may be waiting in a menu. */
  async choose(menu, name) {
    if (!(await this.button(name).isVisible())) await this.press(menu);
    await this.press(name);
  }

  scene(name) {
    return this.choose('More', name);
  }

  tool(name) {
    return this.choose('More tools', name);
  }

  async transport(...names) {
    for (const name of names) await this.choose('Seed and time', name);
  }

  outcome(metric) {
    return this.page.locator(`[data-outcome="${metric}"]`);
  }

  async settled() {
    await this.ready();
    await this.page.locator('[data-settled]').first().waitFor({ timeout: 100_000 });
  }

  field(name) {
    return this.page.getByLabel(name, { exact: true });
  }

  async enter(field, value) {
    await field.fill(String(value));
    await field.press('Enter');
  }

  control(id) {
    return this.page.locator(`[data-id="${id}"]:visible`);
  }

  async tune(id, value) {
    await this.field('Search tunables').fill(id);
    await this.enter(this.control(id).locator('input'), value);
  }

  async moment() {
    await this.ready();
    const { tick, hash } = await this.page.evaluate(() => ({ ...document.documentElement.dataset }));
    return { tick: Number(tick), hash };
  }

  /** The scenario that the address holds. */
  get scenario() {
    return readLink(this.page.url()).scenario;
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async copiedLink() {
    await this.press('Share', 'Copy link', 'Close');
    return this.clipboard();
  }

  /** Where a point of the stage is on screen, in the first screen's view. */
  async pixelOf(x, z) {
    const box = await this.canvas.boundingBox();
    const zoom = box.height / 36;
    return [box.x + box.width / 2 + (x - 1) * zoom, box.y + box.height / 2 + (z - 3) * zoom];
  }

  async clickStage(x, z) {
    await this.ready();
    await this.page.mouse.click(...(await this.pixelOf(x, z)));
  }

  async drag(from, to, beforeRelease) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 4 });
    await beforeRelease?.();
    await this.page.mouse.up();
  }

  async pick(files, button = 'Open a file…') {
    if (!(await this.page.getByRole('dialog').isVisible())) await this.press('Open');
    const chooser = this.page.waitForEvent('filechooser');
    await this.press(button);
    await (await chooser).setFiles(files);
  }

  async drop(name, contents) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], fileName));
        return transfer;
      },
      [name, Buffer.from(contents).toString('base64')],
    );
    await this.canvas.dispatchEvent('drop', { dataTransfer });
  }

  async download(button) {
    const download = this.page.waitForEvent('download');
    await this.press(button);
    return readFileSync(await (await download).path());
  }

  /** The manual shows these baselines, so its pictures cannot fall behind the page. */
  async expectTutorialPicture(name, { isRecorded = true } = {}) {
    await this.page.mouse.move(0, 0);
    await this.ready();
    // A page that was opened paused records nothing ahead.
    if (isRecorded) await expect(this.page.locator('.bands')).toHaveAttribute('data-recorded', '100');
    await this.ready();
    expect(await this.page.screenshot()).toMatchSnapshot(`tutorial-${name}.png`);
  }

  /** The canvas's own pixels, without what lies over it. */
  async pixels() {
    await this.ready();
    return PNG.sync.read(
      await this.canvas.screenshot({ style: '.map > :not(.canvas), .tooltip { visibility: hidden }' }),
    );
  }
}

export function colourAt({ data, width }, x, y) {
  const at = 4 * (Math.round(y) * width + Math.round(x));
  return [...data.subarray(at, at + 3)];
}

export function expectNotBlank({ data }) {
  const colours = new Set();
  for (let i = 0; i < data.length; i += 28) colours.add(data.readUIntBE(i, 3));
  expect(colours.size, 'colours on the canvas').toBeGreaterThan(150);
}

export const test = base.extend({
  /** Outcomes keep both cores busy, so their workers stay silent in tests that are about something else. */
  runsStudies: [false, { option: true }],
  /** Any error in any tab fails the test, and so does a request to another host. */
  app: async ({ page, context, runsStudies }, use) => {
    if (!runsStudies)
      await context.route(/trial\.worker/, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on(
      'request',
      (request) => /^(blob:)?http:\/\/127\.0\.0\.1:|^data:/.test(request.url()) || faults.push(request.url()),
    );
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});
