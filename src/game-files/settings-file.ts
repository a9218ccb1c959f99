import { quote } from '../scenario/input-error.ts';
import type { GameFile } from './game-file.ts';
import { asTable, type LuaTable } from './lua-table.ts';
import { combineSettings, wordsOf, type Settings, type SettingsLayer, type Words } from './settings.ts';

type PresetWords = Readonly<Partial<Record<'worldgen' | 'settings', Words>>>;

const ONLY_NIGHT: PresetWords = { settings: { day: 'onlynight' } };

/** What each of the game's presets sets, of the things that Rookery simulates. */
const GAME_PRESETS: ReadonlyMap<string, PresetWords> = new Map([
  ['LIGHTS_OUT', ONLY_NIGHT],
  ['COMPLETE_DARKNESS', ONLY_NIGHT],
  ['SURVIVAL_TOGETHER_CLASSIC', { worldgen: { spring: 'noseason', summer: 'noseason', buzzard: 'never' } }],
  ['TERRARIA', { worldgen: { season_start: 'spring' }, settings: { day: 'longnight', weather: 'often' } }],
  ...['SURVIVAL_TOGETHER', 'SURVIVAL_DEFAULT_PLUS', 'RELAXED', 'ENDLESS', 'WILDERNESS'].map(
    (name) => [name, {}] as const,
  ),
]);

const CAVE_PRESETS = ['DST_CAVE', 'DST_CAVE_PLUS', 'TERRARIA_CAVE'];
const FOR_THE_CAVES =
  'These are the settings of the caves, which take their seasons and days from the forest, so nothing was applied. The forest’s are in the folder Master, beside Caves.';
const LEVEL_DATA_NEEDS = ['id', 'name', 'desc', 'location'];
const SWITCHED_OFF =
  'The game ignores this file, because it lacks "override_enabled = true". Nothing was applied; add that line to use it.';

/** The game tells the two files apart by name. A renamed one is told by its keys. */
function isLevelData(file: LuaTable, fileName: string): boolean {
  const has = (key: string): boolean => file.get(key) !== null;
  if (/leveldataoverride/i.test(fileName)) return true;
  if (/worldgenoverride/i.test(fileName) || has('override_enabled')) return false;
  return has('location') || has('id') || (has('overrides') && !has('preset'));
}

/** Old hand-written files list pairs, or group the keys under names such as "misc"; "overrides" wins over both. */
function ownWords(file: LuaTable): Words {
  const pairs = file.table('presetdata', 'overrides').tables();
  const paired = pairs.flatMap((pair) => (pair.string(1) && pair.string(2) ? [pair.strings()] : []));
  const groups = [...file.entries].flatMap(([key, group]) => (key === 'presetdata' ? [] : [wordsOf(asTable(group))]));
  return Object.assign(Object.fromEntries(paired), ...groups, wordsOf(file.table('overrides')));
}

function readLevelData(file: LuaTable): SettingsLayer {
  const missing = LEVEL_DATA_NEEDS.filter((key) => file.get(key) === null);
  const warning = `The game would stop at this level data, because it lacks ${missing.map(quote).join(', ')}.`;
  return { role: 'level', words: ownWords(file), warnings: missing.length > 0 ? [warning] : [] };
}

function readWorldgenOverride(file: LuaTable): SettingsLayer {
  if (file.get('override_enabled') !== true) return { role: 'overlay', words: {}, warnings: [SWITCHED_OFF] };
  const names = ['worldgen_preset', 'settings_preset'].map((key) => file.string(key) ?? file.string('preset'));
  const [worldgen, settings] = names.map((name) => GAME_PRESETS.get(name ?? ''));
  const unknown = [...new Set(names)].filter((name) => name !== undefined && !GAME_PRESETS.has(name));
  return {
    role: worldgen && settings ? 'replacement' : 'overlay',
    words: { ...worldgen?.worldgen, ...settings?.settings, ...ownWords(file) },
    warnings: unknown.map((name) => `Rookery does not know the preset ${quote(name)}, so it is ignored.`),
  };
}

function isForTheCaves(file: LuaTable): boolean {
  const presets = ['preset', 'worldgen_preset', 'settings_preset', 'id'].map((key) => file.string(key) ?? '');
  return file.get('location') === 'cave' || presets.some((preset) => CAVE_PRESETS.includes(preset));
}

export function readSettings({ table, warnings }: GameFile, fileName: string, seed: number): Settings {
  if (isForTheCaves(table)) return combineSettings([{ role: 'overlay', words: {}, warnings: [FOR_THE_CAVES] }], seed);
  const layer = isLevelData(table, fileName) ? readLevelData(table) : readWorldgenOverride(table);
  return combineSettings([{ ...layer, warnings: [...warnings, ...layer.warnings] }], seed);
}
