import { InputError } from '../scenario/input-error.ts';
import { readLink } from '../scenario/link.ts';
import { looksLikeScenarioFile, readScenarioFile } from '../scenario/scenario-file.ts';
import type { Opened } from '../scenario/scenario.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { openArchive, type SiblingReader } from './archive.ts';
import { isTuningFile, readLuaTuning, setsTuning } from './code/lua-tuning.ts';
import { sourceOf } from './code/parse.ts';
import { readGameFile, WHERE_WORLDS_ARE } from './game-file.ts';
import { isExportedMod, isModFile, linkIn, readExportedMod } from './mod/reopen.ts';
import { readSave, type Save } from './save.ts';
import { readSettings } from './settings-file.ts';
import { combineSettings, type Settings } from './settings.ts';

/** What a tuning.lua, or someone's mod, sets. */
export interface LuaTuning {
  readonly name: string;
  /** The figures that it gives a value, even the game's own. */
  readonly values: Changes;
  readonly remarks: readonly string[];
}

export type OpenedFile =
  | { readonly kind: 'scenario'; readonly opened: Opened }
  | { readonly kind: 'world'; readonly save: Save }
  | { readonly kind: 'settings'; readonly settings: Settings }
  | { readonly kind: 'tuning'; readonly tuning: LuaTuning };

const NO_SIBLINGS: SiblingReader = () => undefined;

function openModFile(bytes: Uint8Array, fileName: string, readSibling: SiblingReader): OpenedFile {
  const isMain = /modmain\.lua$/i.test(fileName) || !isModFile(fileName);
  const link = isMain ? undefined : linkIn(sourceOf(bytes));
  if (link) return { kind: 'scenario', opened: readLink(link) };
  const modmain = isMain ? bytes : readSibling('modmain.lua');
  if (!modmain)
    throw new InputError('A mod’s figures are in its modmain.lua. Open that with this file, or the whole folder.');
  if (isExportedMod(modmain)) return { kind: 'scenario', opened: readExportedMod(modmain, readSibling) };
  return { kind: 'tuning', tuning: readLuaTuning(modmain, isMain ? fileName : 'modmain.lua', readSibling) };
}

function openData(bytes: Uint8Array, fileName: string, seed: number): OpenedFile {
  const file = readGameFile(bytes, fileName);
  if (file.kind === 'world') return { kind: 'world', save: readSave(file.table, file.text) };
  return { kind: 'settings', settings: readSettings(file, fileName, seed) };
}

/** Reads whichever kind of file this is. The seed settles any settings that are left to chance. */
export function openFile(bytes: Uint8Array, fileName = '', seed = 1, readSibling = NO_SIBLINGS): OpenedFile {
  if (openArchive(bytes))
    throw new InputError(
      `This is an archive. Unpack it, or drop it on the page to choose a world from it. ${WHERE_WORLDS_ARE}`,
    );
  if (isModFile(fileName) || isTuningFile(fileName)) return openModFile(bytes, fileName, readSibling);
  if (looksLikeScenarioFile(bytes)) return { kind: 'scenario', opened: readScenarioFile(bytes) };
  try {
    return openData(bytes, fileName, seed);
  } catch (error) {
    if (error instanceof InputError && (setsTuning(bytes) || isExportedMod(bytes)))
      return openModFile(bytes, fileName, readSibling);
    throw error;
  }
}

const FILE_NOUNS = {
  tuning: 'Lua that sets the game’s figures',
  scenario: 'a Rookery scenario',
  world: 'a saved world',
  settings: 'a world-settings file',
};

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
  if (file.kind === 'scenario' || file.kind === 'tuning') throw wrongKind(file.kind, 'settings');
  return file.kind === 'world' ? file.save.settings : file.settings;
}

/** The settings of several files together, such as a cluster's level data and its worldgenoverride.lua. */
export function mergeSettings(files: readonly Settings[], seed = 1): Settings {
  if (files.length === 1) return files[0];
  const layers = files.flatMap((file) => file.layers);
  return combineSettings(layers, seed);
}
