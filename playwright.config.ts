import { defineConfig } from '@playwright/test';
import { IS_PINNED, launchOptions } from './e2e/browser.ts';

export default defineConfig({
  testDir: 'e2e/page',
  snapshotPathTemplate: 'e2e/page/baselines/{arg}{ext}',
  // A missing baseline fails, and is not written.
  updateSnapshots: 'none',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  reporter: 'list',
  timeout: 120_000,
  expect: {
    timeout: 30_000,
    // Other builds of Chromium draw text a little differently.
    toMatchSnapshot: { threshold: 0.04, maxDiffPixelRatio: IS_PINNED ? 0.0001 : 0.04 },
  },
  use: {
    baseURL: process.env.ROOKERY_PAGE,
    viewport: { width: 1280, height: 720 },
    locale: 'en-US',
    actionTimeout: 30_000,
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: await launchOptions(),
  },
  // The named group becomes the environment variable above, so any free port serves.
  webServer: { command: 'node dist/node/cli.js --port 0', wait: { stdout: /(?<rookery_page>http:\S+)/ } },
});
