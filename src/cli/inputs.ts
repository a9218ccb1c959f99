import { existsSync } from 'node:fs';
import { describeAdditions, whyNoFlocks } from '../game-files/additions.ts';
import { tuningFrom, withFigures } from '../game-files/code/lua-tuning.ts';
import { mergeSettings, type OpenedFile, openFile, openSave, wrongKind } from '../game-files/open-file.ts';
import type { Save } from '../game-files/save.ts';
import { summarise } from '../game-files/settings.ts';
import { withBaselineFrom, withOnlyWhatIsSaved, withSave, withSettings } from '../game-files/with-save.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { looksLikeLink, readLink } from '../scenario/link.ts';
import { openPreset, PRESETS } from '../scenario/presets.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import { BLANK_SCENARIO, isWorldFor, type Opened, type Scenario, withTunables } from '../scenario/scenario.ts';
import { withTuningOf } from '../scenario/scenes.ts';
import { parseAssignment } from '../scenario/tunable-input.ts';
import { readSettingsAt, readWith } from './files.ts';
import { printRemarks } from './output.ts';

export interface Adjustments {
  readonly seed?: number;
  readonly world?: string;
  readonly asSaved?: boolean;
  readonly settings?: readonly string[];
  readonly tuning?: string;
  readonly set?: readonly string[];
}

export function loadSave(path: string): Save {
  const save = readWith(path, ({ bytes, name }) => openSave(bytes, name));
  printRemarks(save.notes);
  return save;
}

function openFileAt(path: string): OpenedFile {
  return readWith(path, ({ bytes, name, readSibling }) => openFile(bytes, name, 1, readSibling));
}

function withTuningAt(scenario: Scenario, path: string): Scenario {
  const file = openFileAt(path);
  if (file.kind === 'scenario') {
    printRemarks(file.opened.notes ?? []);
    return withTuningOf(scenario, file.opened.scenario);
  }
  if (file.kind !== 'tuning') throw new InputError(`${path}: ${wrongKind(file.kind, 'tuning').message}`);
  const { tunables, remarks } = tuningFrom(scenario, file.tuning);
  printRemarks([...file.tuning.remarks, ...remarks]);
  return { ...scenario, tunables };
}

function readScenario(path: string): Opened {
  const file = openFileAt(path);
  if (file.kind === 'scenario') return file.opened;
  if (file.kind === 'tuning') {
    const { name, values, remarks } = file.tuning;
    return { scenario: { ...BLANK_SCENARIO, name, tunables: withFigures({}, values) }, notes: remarks };
  }
  throw new InputError(
    `${path}: ${wrongKind(file.kind, 'scenario').message} Give a preset such as "default", and this file with --${file.kind}.`,
  );
}

function openArgument(argument: string): Opened {
  if (PRESETS.has(argument)) return openPreset(argument);
  if (existsSync(argument)) return readScenario(argument);
  if (looksLikeLink(argument)) {
    const preset = /^[^#]*[?&]preset=([\w-]+)[^#]*$/.exec(argument)?.[1];
    return preset ? openArgument(preset) : readLink(argument);
  }
  if (/\.(zip|tar|t?gz)[/\\]/i.test(argument)) return readScenario(argument);
  if (/[./\\]/.test(argument)) throw new InputError(`There is no file ${quote(argument)}.`);
  return openPreset(argument);
}

/** Applies in turn the seed, the world, the tuning, the settings and each `--set`. */
export function adjust(opened: Opened, { seed, world, asSaved, tuning, settings = [], set = [] }: Adjustments): Opened {
  let { scenario, savedWorld } = opened;
  if (seed !== undefined) scenario = checkScenario({ ...scenario, seed });
  if (world !== undefined) {
    const save = loadSave(world);
    const moved = withBaselineFrom(withSave(scenario, save), save);
    const isNew = !isWorldFor(scenario.world, save.world);
    if (isNew && scenario.world.kind === 'saved')
      printRemarks([`${world} is not the world that this scenario was made on, and replaces it.`]);
    if (moved.commands.length < scenario.commands.length)
      printRemarks(['Commands tied to places on the old map were left out.']);
    if (isNew && save.settings.applied.length > 0) printRemarks(summarise(save.settings));
    scenario = moved;
    savedWorld = save.world;
  }
  if (asSaved) {
    if (!savedWorld) throw new InputError('--as-saved needs a saved world. Give one with --world.');
    scenario = withOnlyWhatIsSaved(scenario, savedWorld.data);
  }
  if (tuning !== undefined) scenario = withTuningAt(scenario, tuning);
  if (settings.length > 0) {
    const files = settings.flatMap((path) => readSettingsAt(path, scenario.seed));
    const result = withSettings(scenario, mergeSettings(files, scenario.seed), savedWorld);
    printRemarks(result.remarks);
    scenario = result.scenario;
  }
  for (const assignment of set) scenario = withTunables(scenario, parseAssignment(assignment));
  if (savedWorld && (world !== undefined || asSaved)) {
    const advice = asSaved || savedWorld.data.kind === 'cave' ? '' : ' With --as-saved it adds only players.';
    printRemarks([describeAdditions(scenario, savedWorld.data) + advice]);
  }
  const obstacle = savedWorld && whyNoFlocks(scenario, savedWorld.data);
  if (obstacle) {
    const flags = Object.entries(obstacle.values ?? {}).map(([id, value]) => `--set ${id}=${value}`);
    printRemarks([obstacle.reason + (obstacle.values ? ` Turn rifts on with ${flags.join(' ')}.` : '')]);
  }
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
