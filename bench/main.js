import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';

/** Each row's file, and its target. */
const TARGETS = {
  crowdVsBare: ['crowd', '≤', 3.5],
  yearVsRealTime: ['year', '≥', 20_000],
  recordVsRun: ['year', '≤', 1.4],
  tenfoldCost: ['year', '≤', 15],
  seekVsReplay: ['year', '≤', 0.01],
  frameVsBare: ['browser', '≤', 1.5],
  frameScriptVsBare: ['browser', '≤', 3.5],
  sweepVsMachine: ['sweep', '≥', 0.8],
  studyVsRuns: ['studies', '≤', 0.4],
  firstOutcomeVsRun: ['browser', '≤', 2],
  outcomesVsRuns: ['browser', '≤', 0.4],
  rankVsBruteForce: ['studies', '≤', 0.2],
  importVsParse: ['import', '≤', 1],
  sitesVsImport: ['import', '≤', 2],
  heapGrowth: ['browser', '≤', 1.15],
  tenfoldSaveTime: ['import', '≤', 12],
  tenfoldSaveMemory: ['import', '≤', 12],
  longestBlockMs: ['browser', '≤', 50],
};

const { values, positionals } = parseArgs({ options: { json: { type: 'string' } }, allowPositionals: true });
const unknown = positionals.find((key) => !(key in TARGETS));
if (unknown) {
  console.error(`There is no row "${unknown}". The rows are ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(1);
}

const forest = resolve(process.env.ROOKERY_WORLDS || '../shared/worlds', 'forest-739495');
const outDir = 'node_modules/.cache/rookery-bench';
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: 'bench/rows.js',
    outDir,
    copyPublicDir: false,
    rolldownOptions: { output: { topLevelVar: false, entryFileNames: 'rows.mjs', chunkFileNames: '[name].mjs' } },
  },
});

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`);
const results = {};
for (const key of positionals.length > 0 ? positionals : Object.keys(TARGETS)) {
  const [module, sign, target] = TARGETS[key];
  const output = execFileSync(process.execPath, ['--expose-gc', join(outDir, 'rows.mjs'), module, key, forest], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const { value, detail } = JSON.parse(output.trim().split('\n').at(-1));
  const verdict = (sign === '≤' ? value <= target : value >= target) ? 'met' : 'MISSED';
  console.log(
    `${key.padEnd(18)} ${String(Number(value.toPrecision(3))).padStart(8)}  ${`${sign} ${target}`.padEnd(8)} ${verdict.padEnd(7)} ${detail}`,
  );
  results[key] = value;
  if (values.json)
    writeFileSync(resolve(process.env.INIT_CWD ?? '.', values.json), `${JSON.stringify(results, null, 2)}\n`);
}
