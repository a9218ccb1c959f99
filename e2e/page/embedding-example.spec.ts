import { expect, test } from '@playwright/test';

test('our honey still looks the same', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  // Or a link of your own, with ?embed=1&paused=1 before its #.
  await page.goto('?preset=honey&tick=300&embed=1&paused=1');
  await page.locator('html[data-ready]').waitFor({ state: 'attached' });
  expect(await page.screenshot()).toMatchSnapshot('embedded-honey.png');
});
