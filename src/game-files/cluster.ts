import { leastBy } from '../sim/engine/maths.ts';
import type { Archive, SiblingReader } from './archive.ts';
import { tidyPath } from './file-names.ts';

/** One shard's saves, such as those of Master or Caves. */
export interface FoundWorld {
  readonly label: string;
  /** Newest first. The older ones are for when the newest is damaged. */
  readonly paths: readonly string[];
}

/** One shard's settings files, which count together. */
export interface FoundSettings {
  readonly label: string;
  readonly paths: readonly string[];
}

/** What there is to open in a folder or an archive. */
export interface Contents {
  readonly worlds: readonly FoundWorld[];
  /** The forest's come first. */
  readonly settings: readonly FoundSettings[];
  /** A modmain.lua, or else a tuning.lua. One that lies beside a saved world is some server's, and is passed over. */
  readonly code: string | undefined;
}

/** Players' saves have the same names, but lie one folder deeper. */
const WORLD_PATH = /^(.*?)\/?(?:save\/)?(?:session\/)?([0-9a-f]{16})\/\d{10}$/i;
const SETTINGS_PATH = /(^|\/)(leveldata|worldgen)override\.lua$/i;

export function folderOf(path: string): string {
  return path.replace(/[^/]*$/, '');
}

function shardLabel(folder: string): string {
  return folder.split('/').filter(Boolean).slice(-2).join(' / ');
}

function findWorlds(paths: readonly string[]): FoundWorld[] {
  const sessions = new Map<string, { folder: string; session: string; paths: string[] }>();
  for (const path of paths.toSorted().reverse()) {
    const [, folder, session] = WORLD_PATH.exec(path) ?? [];
    if (!session) continue;
    const found = sessions.get(folder + session) ?? { folder, session, paths: [] };
    found.paths.push(path);
    sessions.set(folder + session, found);
  }
  const all = [...sessions.values()];
  return all.map(({ folder, session, paths }) => {
    const isAmbiguous = all.filter((other) => other.folder === folder).length > 1;
    return { label: [shardLabel(folder), isAmbiguous || !folder ? session : ''].filter(Boolean).join(' / '), paths };
  });
}

function findSettings(paths: readonly string[]): FoundSettings[] {
  const files = paths.filter((path) => SETTINGS_PATH.test(path));
  const rank = (folder: string): number => Number(/caves?\/$/i.test(folder)) - Number(/master\/$/i.test(folder));
  const folders = [...new Set(files.map(folderOf))].sort((a, b) => rank(a) - rank(b));
  return folders.map((folder) => ({
    label: shardLabel(folder) || 'This folder',
    paths: files.filter((path) => folderOf(path) === folder),
  }));
}

export function contentsOf(all: readonly string[]): Contents {
  const paths = all.filter((path) => !path.includes('__MACOSX'));
  const worlds = findWorlds(paths);
  const shallowest = (pattern: RegExp): string | undefined =>
    leastBy(
      paths.filter((path) => pattern.test(path)),
      (path) => path.split('/').length,
    );
  const code = shallowest(/(^|\/)modmain\.lua$/i) ?? shallowest(/(^|\/)tuning\.lua$/i);
  return { worlds, settings: findSettings(paths), code: worlds.length > 0 ? undefined : code };
}

/** Reads the files that lie beside one, whatever the case of their names. */
export function siblingsIn({ paths, read }: Archive, path: string): SiblingReader {
  return (relative) => {
    const wanted = (folderOf(path) + tidyPath(relative)).toLowerCase();
    const found = paths.find((each) => each.toLowerCase() === wanted);
    return found === undefined ? undefined : read(found);
  };
}
