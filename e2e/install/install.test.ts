import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { rookery, scratchFolder } from '../rookery.ts';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });
// On Windows npm is a batch file, which cannot be started directly.
const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, ...args);
const exampleIn = (page) => /```ts\n([^]*?)```/.exec(readFileSync(`docs/${page}.md`, 'utf8'))[1];

const SOURCES = {
  'the packed tarball': (folder) =>
    join(folder, npm('.', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1)),
  'a git URL of the last commit': () => `git+${pathToFileURL(resolve('.'))}`,
};

test.each(Object.entries(SOURCES))(
  'installing %s gives the command, the page and both typed entries',
  async (_, source) => {
    const folder = scratchFolder();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    npm(folder, 'install', '--no-audit', '--no-fund', source(folder));
    const bin = join(folder, 'node_modules/.bin/rookery');

    for (const args of [
      ['run', 'game', '--json'],
      ['sweep', 'ice', '--vary', 'ice.slipRate=1:2:2', '--seeds', '1', '--days', '0.1'],
    ]) {
      expect(run(folder, bin, ...args)).toBe(rookery(...args));
    }

    const server = spawn(bin, ['--port', '0'], { cwd: folder });
    onTestFinished(() => void server.kill());
    const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
    const [, script] = /src="(.*?\.js)"/.exec(await (await fetch(address)).text());
    expect((await fetch(new URL(script, address))).status).toBe(200);

    // The manual's examples are checked in strict mode with no DOM types, and then run.
    const pages = ['cli-and-api', 'components'];
    for (const page of pages)
      writeFileSync(
        join(folder, `${page}.ts`),
        `declare const console: { log(...values: unknown[]): void };\n${exampleIn(page)}`,
      );
    const strict = '--strict --lib es2023 --target es2023 --module nodenext'.split(' ');
    run(folder, resolve('node_modules/.bin/tsc'), ...pages.map((page) => `${page}.ts`), ...strict);
    expect(run(folder, process.execPath, 'cli-and-api.js')).toMatch(/^\d+ penguins by day 2\n[^]*#s3-/);
    expect(Number(run(folder, process.execPath, 'components.js').trim().split('\n').at(-1))).toBeCloseTo(7, 12);
  },
);
