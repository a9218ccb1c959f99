import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

const OUT = 'node_modules/.cache/rookery-single';
const PAGE = 'dist/page';

/** d3-delaunay ships with these inside it, so Vite's list of licences misses them. */
const BUILT_INTO_OTHERS = ['delaunator', 'robust-predicates'];

/** Its licence, the MPL, asks that users be told where its source is. */
const SOURCE_NOTICE =
  '\nThe source of mediabunny, which is used unchanged, is at https://github.com/Vanilagy/mediabunny.\n';

function noticeOf(name: string): string {
  return `\n## ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`;
}

function readAll(folder: string, names: readonly string[]): [string, string][] {
  return names.map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]);
}

/** A page on disk can fetch nothing, and in Chromium starts only classic workers from blobs. */
function holdEverything(): Plugin {
  return {
    name: 'hold-everything',
    enforce: 'pre',
    transform(code, id) {
      // Pixi would fetch these on demand, and the renderer never asks.
      if (/pixi\.js.*(browser|webworker)All\.mjs$/.test(id)) return '';
      // Other scripts than Latin fall back to the system's font, which saves a tenth of the file.
      if (id.endsWith('inter/index.css')) return code.slice(code.indexOf('/* inter-latin-wght'));
      return id.endsWith('.ts')
        ? code.replace(/'[^']*\.ts\?worker'/g, "'/src/single-file.worker.ts?worker&inline'")
        : null;
    },
    closeBundle() {
      appendFileSync(`${PAGE}/THIRD-PARTY.txt`, BUILT_INTO_OTHERS.map(noticeOf).join('') + SOURCE_NOTICE);
      const art = readdirSync('public/art').map((name) => `art/${name}`);
      const files = Object.fromEntries([
        ...readAll('public', ['favicon.svg', ...art]),
        ...readAll(PAGE, ['THIRD-PARTY.txt']),
      ]);
      const elements = [
        `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(files['favicon.svg'])}" />`,
        '<script id="rookery-scenario" type="application/json"></script>',
        `<script id="rookery-files" type="application/json">${JSON.stringify(files).replaceAll('<', '\\u003c')}</script>`,
      ];
      const page = readFileSync(`${OUT}/index.html`, 'utf8');
      writeFileSync(
        `${PAGE}/single.html`,
        page.replace(/<link rel="icon".*?>/, () => elements.join('\n')),
      );
    },
  };
}

/** `vite build --mode single` adds `single.html` to the built page. */
export const singleFile = {
  plugins: [holdEverything(), viteSingleFile()],
  worker: { format: 'iife' as const },
  build: { outDir: OUT, copyPublicDir: false, modulePreload: false },
};
