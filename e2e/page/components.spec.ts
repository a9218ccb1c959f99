import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { scratchFile } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

test('the manual’s lines fade a user’s own sprite, in a bundle with no Node module', async ({ app: { page } }) => {
  const [, lines] = /```js\n([^]*?)```/.exec(readFileSync('docs/components.md', 'utf8'));
  const entry = scratchFile('own.js', lines.replace('rookery-sandbox/components', resolve('dist/node/components.js')));
  const warnings = [];
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      lib: { entry, formats: ['es'] },
      rolldownOptions: { onwarn: ({ message }) => warnings.push(message) },
    },
  });
  expect([warnings, output[0].code.match(/node:\w+|browser-external/g)]).toEqual([[], null]);

  await page.evaluate(() =>
    Object.assign(window, { sprite: {}, app: { ticker: { add: (step) => (window.step = step) } } }),
  );
  await page.addScriptTag({ content: output[0].code, type: 'module' });
  await page.waitForFunction(() => window.step);
  const alphaAfter = (deltaMS) => page.evaluate((deltaMS) => (window.step({ deltaMS }), window.sprite.alpha), deltaMS);
  expect([await alphaAfter(480), await alphaAfter(600)]).toEqual([expect.closeTo(0.75, 6), 1]);
});
