import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const CLI = resolve('dist/node/cli.js');

export function spawnRookery(args) {
  return spawnSync(process.execPath, [CLI, ...args.map(String)], { encoding: 'utf8' });
}

/** What the built command prints. It throws if the command fails. */
export function rookery(...args) {
  const { status, stdout, stderr } = spawnRookery(args);
  if (status !== 0) throw new Error(`rookery ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

export function hashFromCli(scenario, tick, ...more) {
  return JSON.parse(rookery('run', scenario, '--days', tick / 14_400, '--json', ...more)).hash;
}

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'rookery-'));
}

export function scratchFile(name, contents) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}
