import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { extractFromZip, findWorlds, isZip, listZip } from '../game-files/cluster.ts';
import { findModmain } from '../game-files/mod/reopen.ts';
import { InputError, messageOf } from '../scenario/input-error.ts';
import { enforceFileSize } from '../scenario/limits.ts';

/** A cluster holds several worlds, so the user is shown their paths to choose from. */
function refuseCluster(what: string, path: string, files: readonly string[]): never {
  const newest = findWorlds(files.map((file) => join(path, file))).map(({ paths }) => `  ${paths[0]}`);
  throw new InputError([what, ...(newest.length > 0 ? ['Its newest worlds are:'] : []), ...newest].join('\n'));
}

function readWhole(path: string): Uint8Array {
  enforceFileSize(statSync(path).size);
  return readFileSync(path);
}

/** A path may lead into a zip as it would into a folder. */
function readFromZip(path: string): Uint8Array {
  const [, zipPath, inner] = /^(.*?\.zip)[/\\](.+)$/i.exec(path) ?? [];
  const zip = zipPath && statSync(zipPath, { throwIfNoEntry: false })?.isFile() ? readWhole(zipPath) : null;
  const entry = zip && listZip(zip).find((name) => join(name.replaceAll('\\', '/')) === join(inner));
  if (!entry) throw new InputError('There is no such file.');
  return extractFromZip(zip, entry);
}

/** A mod's folder or zip stands for its modmain.lua. */
function readBytes(path: string): Uint8Array {
  if (!existsSync(path)) return readFromZip(path);
  if (statSync(path).isDirectory()) {
    const files = readdirSync(path, { recursive: true, encoding: 'utf8' });
    return readWhole(join(path, findModmain(files) ?? refuseCluster('This is a folder, not a file.', path, files)));
  }
  const bytes = readWhole(path);
  if (!isZip(bytes)) return bytes;
  const entries = listZip(bytes);
  const files = entries.map((name) => name.replaceAll('\\', '/'));
  return extractFromZip(
    bytes,
    findModmain(entries) ?? refuseCluster('This is a zip. Name a file in it, as you would in a folder.', path, files),
  );
}

/** Reads a file, and puts its name before any complaint about it. */
export function readWith<T>(path: string, read: (bytes: Uint8Array) => T): T {
  try {
    return read(readBytes(path));
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)}`, { cause: error });
  }
}
