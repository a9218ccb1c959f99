// The page on hosts that restrict it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { PNG } from 'pngjs';
import sirv from 'sirv';
import { makeLink } from '../../src/scenario/link.ts';
import { openPreset } from '../../src/scenario/presets.ts';
import { expect, expectNotBlank, test as base } from './fixtures.ts';

const HONEY = '?preset=honey&tick=300&embed=1&paused=1';
const files = sirv('dist/page');

const test = base.extend({
  /** Serves the built page with some headers, and at /wiki a page that holds whatever its query says. */
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const host = { headers: {} };
    const server = createServer((request, response) => {
      const { pathname, searchParams } = new URL(request.url, host.address);
      if (pathname === '/wiki') return response.setHeader('Content-Type', 'text/html').end(searchParams.get('body'));
      for (const [name, value] of Object.entries(host.headers)) response.setHeader(name, value);
      files(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.address = `http://127.0.0.1:${server.address().port}/`;
    await use(host);
    server.closeAllConnections();
    server.close();
  },
});

async function openInFrame(page, host, source, attributes = '') {
  const body = `<link rel="icon" href="data:,"><iframe src="${source}" width="640" height="400" ${attributes}></iframe>`;
  await page.goto(`${host.address}wiki?${new URLSearchParams({ body })}`);
  return page.frameLocator('iframe');
}

async function pixelsInFrame(page, ...frame) {
  await (await openInFrame(page, ...frame)).locator('html[data-ready]').waitFor({ state: 'attached' });
  const picture = PNG.sync.read(await page.locator('iframe').screenshot());
  expectNotBlank(picture);
  return picture.data;
}

test('a sandboxed frame draws the same pixels as a plain one', async ({ app: { page }, host, baseURL }) => {
  const plain = await pixelsInFrame(page, host, baseURL + HONEY);
  expect(plain.equals(await pixelsInFrame(page, host, baseURL + HONEY, 'sandbox="allow-scripts"'))).toBe(true);
});

test('a sandboxed frame, which has no workers, still fills in a heat map', async ({ app: { page }, host, baseURL }) => {
  const { scenario, view } = openPreset('ice');
  const link = makeLink({ scenario, view: { ...view, where: { map: 'slips' } }, paused: true }, baseURL);
  const frame = await openInFrame(page, host, link.replace('#', '?embed=1#'), 'sandbox="allow-scripts"');
  await expect(frame.locator('[data-whole]')).toContainText('20 runs');
});

test('under script-src ’self’ it draws the same pixels', async ({ app: { page }, host }) => {
  const plain = await pixelsInFrame(page, host, host.address + HONEY);
  host.headers['Content-Security-Policy'] = "script-src 'self'";
  expect(plain.equals(await pixelsInFrame(page, host, host.address + HONEY))).toBe(true);
});

for (const [fault, sandbox] of [
  ['a host without CORS', 'allow-scripts'],
  ['a frame without scripts', ''],
]) {
  test(`with ${fault}, it says that it has not started`, async ({ page, host }) => {
    const frame = await openInFrame(page, host, host.address + HONEY, `sandbox="${sandbox}"`);
    await expect(frame.getByRole('alert')).toContainText('Rookery has not started');
    await expect(frame.getByRole('alert')).toHaveCSS('opacity', '1');
  });
}

test('a browser that lacks what it needs is told why', async ({ page }) => {
  await page.addInitScript(() => delete window.matchMedia);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText(/cannot start in this browser.*matchMedia/);
});
