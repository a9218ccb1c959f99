import { defineConfig } from 'vitest/config';
import { singleFile } from './vite.single-file.ts';

/** V8 folds a `const` into the code that uses it, and reads a `var` each time. */
const output = { topLevelVar: false };

const page = {
  rolldownOptions: { output },
  outDir: 'dist/page',
  modulePreload: { polyfill: false },
  chunkSizeWarningLimit: 1100,
  license: { fileName: 'THIRD-PARTY.txt' },
};

/** `vite build --ssr` makes the command line and the API. */
const node = {
  outDir: 'dist/node',
  copyPublicDir: false,
  rolldownOptions: {
    input: {
      cli: 'src/cli/main.ts',
      'sweep-worker': 'src/cli/sweep-worker.ts',
      index: 'src/index.ts',
      components: 'src/components/index.ts',
    },
    output: { ...output, chunkFileNames: '[name]-[hash].js' },
  },
};

const project = (name: string, include: string, testTimeout: number) => ({
  extends: true as const,
  test: { name, include: [include], testTimeout, setupFiles: ['e2e/seed-properties.ts'] },
});

export default defineConfig(({ isSsrBuild, mode }) => ({
  // Relative addresses let the page be served under any path.
  base: './',
  logLevel: 'warn',
  server: { host: '127.0.0.1' },
  // For zustand's hooks.
  resolve: { alias: { react: 'preact/compat' } },
  worker: { format: 'es', rolldownOptions: { output } },
  build: isSsrBuild ? node : page,
  ...(mode === 'single' && singleFile),
  test: {
    maxWorkers: 2,
    server: { deps: { inline: ['zustand'] } },
    projects: [
      project('unit', 'src/**/*.test.ts', 120_000),
      project('reference', 'e2e/reference/*.test.ts', 120_000),
      project('cli', 'e2e/cli/*.test.ts', 120_000),
      project('install', 'e2e/install/*.test.ts', 400_000),
    ],
  },
}));
