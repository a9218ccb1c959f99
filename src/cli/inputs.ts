import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findWorlds } from '../game-files/cluster.ts';
import { openFile, openSave, openSettings, wrongKind } from '../game-files/open-file.ts';
import { withSave, type Save } from '../game-files/save.ts';
import { summarise } from '../game-files/settings.ts';
import { InputError, messageOf, quote } from '../scenario/input-error.ts';
import { enforceFileSize } from '../scenario/limits.ts';
import { looksLikeLink, readLink } from '../scenario/link.ts';
import { openPreset, PRESETS } from '../scenario/presets.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import { withTunables, type Opened } from '../scenario/scenario.ts';
import { parseAssignment } from '../scenario/tunable-input.ts';
import { printRemarks } from './output.ts';

export interface Adjustments {
  readonly seed?: number;
  readonly world?: string;
  readonly settings?: string;
  readonly set?: readonly string[];
}

function describeFolder(path: string): string {
  const worlds = findWorlds(readdirSync(path, { recursive: true, encoding: 'utf8' }).map((file) => join(path, file)));
  return [
    'This is a folder, not a file.',
    ...(worlds.length > 0 ? ['Its newest worlds are:'] : []),
    ...worlds.map(({ paths }) => `  ${paths[0]}`),
  ].join('\n');
}

/** Reads a file, and puts its name before any complaint about it. */
function readWith<T>(path: string, read: (bytes: Uint8Array) => T): T {
  try {
    if (!existsSync(path)) throw new InputError('There is no such file.');
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError(describeFolder(path));
    enforceFileSize(stats.size);
    return read(readFileSync(path));
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)}`, { cause: error });
  }
}

export function loadSave(path: string): Save {
  const save = readWith(path, openSave);
  printRemarks(save.notes);
  return save;
}

function readScenario(bytes: Uint8Array): Opened {
  const file = openFile(bytes);
  if (file.kind === 'scenario') return file.opened;
  throw new InputError(
    `${wrongKind(file.kind, 'scenario').message} Give a preset such as "default", and this file with --${file.kind}.`,
  );
}

function openArgument(argument: string): Opened {
  if (PRESETS.has(argument)) return openPreset(argument);
  if (existsSync(argument)) return readWith(argument, readScenario);
  if (looksLikeLink(argument)) {
    const preset = /^[^#]*[?&]preset=([\w-]+)[^#]*$/.exec(argument)?.[1];
    return preset ? openArgument(preset) : readLink(argument);
  }
  if (/[./\\]/.test(argument)) throw new InputError(`There is no file ${quote(argument)}.`);
  return openPreset(argument);
}

/** Applies in turn the seed, the world, the settings and each `--set`. */
export function adjust(opened: Opened, { seed, world, settings, set = [] }: Adjustments): Opened {
  let { scenario, savedWorld } = opened;
  if (seed !== undefined) scenario = checkScenario({ ...scenario, seed });
  if (world !== undefined) {
    const save = loadSave(world);
    const moved = withSave(scenario, save);
    if (moved !== scenario && scenario.world.kind === 'saved')
      printRemarks([`${world} is not the world that this scenario was made on, and replaces it.`]);
    if (moved.commands.length < scenario.commands.length)
      printRemarks(['Commands tied to places on the old map were left out.']);
    if (moved !== scenario && save.settings.applied.length > 0) printRemarks(summarise(save.settings));
    scenario = moved;
    savedWorld = save.world;
  }
  if (settings !== undefined) {
    const read = readWith(settings, (bytes) => openSettings(bytes, basename(settings), scenario.seed));
    printRemarks(summarise(read));
    scenario = withTunables(scenario, read.values);
  }
  for (const assignment of set) scenario = withTunables(scenario, parseAssignment(assignment));
  return { ...opened, scenario, savedWorld };
}

/** Opens a file, a link or a preset. */
export function loadScenario(argument: string, adjustments: Adjustments): Opened {
  const opened = openArgument(argument);
  printRemarks(opened.notes ?? []);
  return adjust(opened, adjustments);
}

/** The same, for commands that go on to run it, and so need its world. */
export function loadRunnable(argument: string, adjustments: Adjustments): Opened {
  const opened = loadScenario(argument, adjustments);
  const { world } = opened.scenario;
  if (world.kind !== 'saved' || opened.savedWorld) return opened;
  throw new InputError(
    `This scenario plays on a saved world (${world.name}; fingerprint ${world.fingerprint}). Give that save with --world.`,
  );
}
