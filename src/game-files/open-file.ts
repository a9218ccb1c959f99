import { InputError } from '../scenario/input-error.ts';
import { looksLikeScenarioFile, readScenarioFile } from '../scenario/scenario-file.ts';
import type { Opened } from '../scenario/scenario.ts';
import { isZip } from './cluster.ts';
import { readGameFile, WHERE_WORLDS_ARE } from './game-file.ts';
import { looksLikeMod, readMod } from './mod/reopen.ts';
import { readSave, type Save } from './save.ts';
import { readSettings } from './settings-file.ts';
import { combineSettings, type Settings } from './settings.ts';

export type OpenedFile =
  | { readonly kind: 'scenario'; readonly opened: Opened }
  | { readonly kind: 'world'; readonly save: Save }
  | { readonly kind: 'settings'; readonly settings: Settings };

/** Reads whichever kind of file this is. The seed settles any settings that are left to chance. */
export function openFile(bytes: Uint8Array, fileName = '', seed = 1): OpenedFile {
  if (isZip(bytes))
    throw new InputError(
      `This is a zip. Unpack it, or drop it on the page to choose a world from it. ${WHERE_WORLDS_ARE}`,
    );
  if (looksLikeMod(bytes, fileName)) return { kind: 'scenario', opened: readMod(bytes) };
  if (looksLikeScenarioFile(bytes)) return { kind: 'scenario', opened: readScenarioFile(bytes) };
  const file = readGameFile(bytes, fileName);
  if (file.kind === 'world') return { kind: 'world', save: readSave(file.table, file.text) };
  return { kind: 'settings', settings: readSettings(file, fileName, seed) };
}

const FILE_NOUNS = { scenario: 'a Rookery scenario', world: 'a saved world', settings: 'a world-settings file' };

export function wrongKind(found: OpenedFile['kind'], wanted: OpenedFile['kind']): InputError {
  return new InputError(
    `This is ${FILE_NOUNS[found]}, not ${FILE_NOUNS[wanted]}.${wanted === 'world' ? ` ${WHERE_WORLDS_ARE}` : ''}`,
  );
}

export function openSave(bytes: Uint8Array, fileName = ''): Save {
  const file = openFile(bytes, fileName);
  if (file.kind !== 'world') throw wrongKind(file.kind, 'world');
  return file.save;
}

/** The settings of a settings file, or of a save. */
export function openSettings(bytes: Uint8Array, fileName = '', seed = 1): Settings {
  const file = openFile(bytes, fileName, seed);
  if (file.kind === 'scenario') throw wrongKind(file.kind, 'settings');
  return file.kind === 'world' ? file.save.settings : file.settings;
}

/** The settings of several files together, such as a cluster's level data and its worldgenoverride.lua. */
export function mergeSettings(files: readonly Settings[], seed = 1): Settings {
  if (files.length === 1) return files[0];
  const layers = files.flatMap((file) => file.layers);
  return combineSettings(layers, seed);
}
