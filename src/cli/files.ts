import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Archive, openArchive, type SiblingReader } from '../game-files/archive.ts';
import { type Contents, contentsOf, siblingsIn } from '../game-files/cluster.ts';
import { decodeName, tidyPath } from '../game-files/file-names.ts';
import { openSettings } from '../game-files/open-file.ts';
import type { Settings } from '../game-files/settings.ts';
import { describeInvisible, InputError, messageOf, quote } from '../scenario/input-error.ts';
import { enforceFileSize } from '../scenario/limits.ts';
import { printRemarks } from './output.ts';

/** A file to open, wherever it lay. */
interface Input {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly readSibling: SiblingReader;
}

function readWhole(path: string): Uint8Array {
  enforceFileSize(statSync(path).size);
  return readFileSync(path);
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function inputIn(archive: Archive, path: string): Input {
  return { bytes: archive.read(path), name: basename(path), readSibling: siblingsIn(archive, path) };
}

/** A path may lead into an archive as it would into a folder. */
function openWithin(path: string): Input | Archive {
  let outer = path;
  while (!existsSync(outer) && dirname(outer) !== outer) outer = dirname(outer);
  const archive = isFile(outer) ? openArchive(readWhole(outer)) : null;
  const inner = tidyPath(path.slice(outer.length));
  // Programs may hold a name as it was listed before its encoding was told.
  const entry = archive?.paths.find((each) => each === inner || each === decodeName(Buffer.from(inner, 'latin1')));
  if (archive && entry) return inputIn(archive, entry);
  const folder = inner.replace(/\/?$/, '/');
  const below = archive?.paths.filter((each) => each.startsWith(folder)) ?? [];
  if (!archive || below.length === 0) throw new InputError('There is no such file.');
  return { paths: below.map((each) => each.slice(folder.length)), read: (each) => archive.read(folder + each) };
}

function openPath(path: string): Input | Archive {
  if (!existsSync(path)) return openWithin(path);
  if (statSync(path).isDirectory())
    return {
      paths: readdirSync(path, { recursive: true, encoding: 'utf8' }).map(tidyPath),
      read: (inner) => readWhole(join(path, inner)),
    };
  const bytes = readWhole(path);
  const readSibling: SiblingReader = (relative) => {
    const sibling = join(dirname(path), relative);
    return !relative.includes('..') && isFile(sibling) ? readWhole(sibling) : undefined;
  };
  return openArchive(bytes) ?? { bytes, name: basename(path), readSibling };
}

/** A cluster holds several things, so the user is shown their paths to choose from. */
function refuseCluster(path: string, { worlds, settings }: Contents): never {
  const listed = (title: string, files: readonly string[]): string[] =>
    files.length > 0 ? [title, ...files.map((file) => `  ${join(path, file)}`)] : [];
  const what = isFile(path)
    ? 'This is an archive. Name a file in it, as you would in a folder.'
    : 'This is a folder, not a file.';
  const choices =
    worlds.length > 0
      ? listed(
          'Its newest worlds are:',
          worlds.map(({ paths }) => paths[0]),
        )
      : listed(
          'It holds no saved world, but --settings takes it, for these:',
          settings.flatMap(({ paths }) => paths),
        );
  throw new InputError([what, ...choices].join('\n'));
}

/** Puts a path before any complaint about it. */
function naming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${describeInvisible(path) ? quote(path) : path}: ${messageOf(error)}`, { cause: error });
  }
}

/** A mod's folder or archive stands for its modmain.lua. */
export function readWith<T>(path: string, read: (input: Input) => T): T {
  return naming(path, () => {
    const opened = openPath(path);
    if ('bytes' in opened) return read(opened);
    const contents = contentsOf(opened.paths);
    return read(inputIn(opened, contents.code ?? refuseCluster(path, contents)));
  });
}

/** A cluster's folder or archive stands for the settings of its forest. */
export function readSettingsAt(path: string, seed: number): Settings[] {
  return naming(path, () => {
    const opened = openPath(path);
    if ('bytes' in opened) return [openSettings(opened.bytes, opened.name, seed)];
    const contents = contentsOf(opened.paths);
    const { paths } = contents.settings.at(0) ?? refuseCluster(path, contents);
    printRemarks([`Settings from ${paths.join(' and ')}.`]);
    return paths.map((inner) => openSettings(opened.read(inner), basename(inner), seed));
  });
}
