import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { instructionsFor, writeMod } from '../game-files/mod/mod.ts';
import { ownerOf } from '../game-files/mod/ownership.ts';
import { InputError } from '../scenario/input-error.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { print, printJson, printRemarks } from './output.ts';

interface Flags {
  readonly out: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

/** Copies some files beside themselves, under an ending that none has yet. */
function keepCopies(paths: readonly string[]): string[] {
  const endingFor = (number: number): string => (number === 1 ? '.bak' : `.${number}.bak`);
  let number = 1;
  while (paths.some((path) => existsSync(path + endingFor(number)))) number++;
  for (const path of paths) copyFileSync(path, path + endingFor(number));
  return paths.map((path) => basename(path) + endingFor(number));
}

function protectFolder(names: readonly string[], { out, force }: Flags): void {
  const present = names.filter((name) => existsSync(join(out, name)));
  const owner = ownerOf(Object.fromEntries(present.map((name) => [name, readFileSync(join(out, name), 'utf8')])));
  if (owner === 'nobody') return;
  if (owner === 'someone' && !force)
    throw new InputError(
      `${out} holds ${present.join(' and ')}, which Rookery did not write. Nothing was changed. Choose another folder, or give --force.`,
    );
  const copies = keepCopies(present.map((name) => join(out, name)));
  printRemarks([
    `${owner === 'edited' ? 'The mod there was edited by hand' : 'What was there is not Rookery’s'}, so a copy is kept as ${copies.join(', ')}.`,
  ]);
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
}

export function exportMod(scenario: Scenario, flags: Flags): void {
  const { files, carried, leftOut, warnings } = writeMod(scenario);
  const { out } = flags;
  mkdirSync(out, { recursive: true });
  protectFolder(Object.keys(files), flags);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(out, name), text);
  if (flags.json) return printJson({ carried, leftOut, warnings });
  print([
    `Wrote modinfo.lua and modmain.lua to ${out}.`,
    'CHANGES.md there lists every changed figure for a programmer.',
    ...(carried.length > 0
      ? section('It sets:', carried)
      : ['It sets nothing: no figure that a mod carries was changed.']),
    ...section('It leaves out:', leftOut),
    ...section('In the game:', warnings),
    ...section('To switch it on:', instructionsFor(basename(resolve(out)))),
  ]);
}
