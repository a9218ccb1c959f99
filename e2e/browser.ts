import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const PACKAGE = resolve('node_modules/@sparticuz/chromium');

/** Baselines are taken with the pinned Chromium, which exists for Linux x64 alone. */
export const IS_PINNED = !process.env.CHROME_PATH && process.platform === 'linux' && process.arch === 'x64';

/** CHROME_PATH if it is set; else the pinned Chromium; else Playwright's own. */
export async function launchOptions() {
  if (!IS_PINNED) return { executablePath: process.env.CHROME_PATH || undefined };
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const libraries = join(PACKAGE, 'lib');
  if (!existsSync(libraries)) {
    execFileSync('tar', ['-xf', '-', '-C', PACKAGE], {
      input: brotliDecompressSync(readFileSync(join(PACKAGE, 'bin/al2023.tar.br'))),
    });
  }
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  };
}
