import { quote } from '../scenario/input-error.ts';
import { Random } from '../sim/engine/random.ts';
import { accepts, type TunableValue } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { SEASONS, type Season } from '../sim/engine/world-state.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { DAY_TYPES } from '../sim/world/calendar-tunables.ts';
import { WEATHER_SETTINGS } from '../sim/world/snow-tunables.ts';
import type { LuaTable, LuaValue } from './lua-table.ts';

/** What a set of world settings means for the sandbox. */
export interface Settings {
  readonly values: Changes;
  /** A line for each setting that was applied, other than "default". */
  readonly applied: readonly string[];
  /** The keys that are set to something other than "default", and that the sandbox has no use for. */
  readonly notSimulated: readonly string[];
  readonly warnings: readonly string[];
  /** The files' settings as they were read, for `combineSettings`. */
  readonly layers: readonly SettingsLayer[];
}

export type Words = Readonly<Record<string, TunableValue>>;

/** One file's settings. */
export interface SettingsLayer {
  /** Level data is read first. A worldgenoverride.lua is laid over it, or replaces it. */
  readonly role: 'level' | 'overlay' | 'replacement';
  readonly words: Words;
  readonly warnings: readonly string[];
}

/** The tunables that a word sets, or null for a word that the game does not know. */
type Rule = (word: string, random: Random) => Changes | null;

function lookUp<T>(table: Record<string, T>, word: string): T | undefined {
  return Object.hasOwn(table, word) ? table[word] : undefined;
}

const PENGUIN_LEVELS = {
  never: [0, 0, 0, 0],
  rare: [3, 1, 60, 4],
  default: [5, 1, 30, 7],
  often: [6, 2, 20, 10],
  always: [7, 5, 10, 14],
};
const PENGUIN_IDS = [
  'penguins.maxColonies',
  'penguins.maxColoniesBuffer',
  'penguins.spawnInterval',
  'rookery.boulders',
];
const LENGTH_WORDS = ['noseason', 'veryshortseason', 'shortseason', 'default', 'longseason', 'verylongseason'];
const MILD_LENGTHS = [0, 5, 12, 20, 30, 50];
const HARSH_LENGTHS = [0, 5, 10, 15, 22, 40];
const OLD_STARTS = { autumnorspring: 'autumn|spring', winterorsummer: 'winter|summer', random: SEASONS.join('|') };

/** The game writes these itself, and no designer chose them. */
const GENERATOR_KEYS =
  /^(has_ocean|keep_disconnected_tiles|layout_mode|no_joining_islands|no_wormholes_\w+|wormhole_prefab)$/;

function switchRule(id: string): Rule {
  return (word) => (word === 'never' || word === 'default' ? { [id]: word === 'default' } : null);
}

function lengthRule(season: Season, lengths: readonly number[]): Rule {
  return (word, random) => {
    const days = word === 'random' ? random.pick(lengths) : lengths[LENGTH_WORDS.indexOf(word)];
    return { [`seasons.${season}Length`]: days ?? 0 };
  };
}

const RULES: Record<string, Rule> = {
  penguins(word) {
    const level = lookUp(PENGUIN_LEVELS, word);
    return level ? Object.fromEntries(PENGUIN_IDS.map((id, i) => [id, level[i]])) : null;
  },
  penguins_moon: switchRule('penguins.mutatedColonies'),
  mutated_buzzard_gestalt: switchRule('migration.enabled'),
  autumn: lengthRule('autumn', MILD_LENGTHS),
  winter: lengthRule('winter', HARSH_LENGTHS),
  spring: lengthRule('spring', MILD_LENGTHS),
  summer: lengthRule('summer', HARSH_LENGTHS),
  day: (word) => (DAY_TYPES.some((type) => type === word) ? { 'clock.dayType': word } : null),
  weather: (word) => (WEATHER_SETTINGS.some((each) => each === word) ? { 'snow.weather': word } : null),
  season_start(word, random) {
    const choices = (lookUp(OLD_STARTS, word) ?? word).split('|');
    if (word !== 'default' && !choices.every((choice) => SEASONS.some((season) => season === choice))) return null;
    return {
      'start.season': word === 'default' ? 'world' : (random.pick(choices) ?? word),
      'start.newWorld': word !== 'default',
      'start.day': 1,
      'start.snow': 0,
    };
  },
};

/** What is odd about a word that is applied all the same. */
function warningsOn(key: string, word: string): string[] {
  const setting = `${key} = ${quote(word)}`;
  if (key === 'season_start' && lookUp(OLD_STARTS, word))
    return [`${setting} is from older builds, and fails in today’s game. Write ${quote(lookUp(OLD_STARTS, word))}.`];
  const known = [...LENGTH_WORDS, 'random'];
  if (!SEASONS.some((season) => season === key) || known.includes(word)) return [];
  return [
    `${setting} is not a length that the game knows, so it gives ${key} no days. The lengths are ${known.join(', ')}.`,
  ];
}

/** The settings of a cluster's files together, in whichever order they are given. */
export function combineSettings(layers: readonly SettingsLayer[], seed: number): Settings {
  const isReplaced = layers.some(({ role }) => role === 'replacement');
  const levels = layers.filter(({ role }) => role === 'level');
  const overlays = layers.filter(({ role }) => role !== 'level');
  const words: Words = Object.assign({}, ...[...(isReplaced ? [] : levels), ...overlays].map((layer) => layer.words));
  const values = {};
  const applied: string[] = [];
  const notSimulated: string[] = [];
  const warnings = layers.flatMap((layer) => layer.warnings);
  if (isReplaced && levels.length > 0)
    warnings.push('The worldgenoverride.lua names both presets, so it replaces the level data altogether.');

  for (const key of Object.keys(words).sort()) {
    const word = String(words[key]);
    const rule = lookUp(RULES, key);
    const changes = rule?.(word, new Random(seed, key));
    Object.assign(values, changes);
    if (word === 'default' || word === 'ocean_default' || GENERATOR_KEYS.test(key)) continue;
    const chance = /random|\||or(spring|summer)/.test(word) ? ' (drawn by the seed)' : '';
    if (!rule) notSimulated.push(key);
    else if (changes) applied.push(`${key} = ${quote(words[key])}: ${describe(changes)}${chance}`);
    else warnings.push(`${key} = ${quote(words[key])} is not a value that the game knows, so it was left out.`);
    warnings.push(...warningsOn(key, word));
  }
  return { values, applied, notSimulated, warnings, layers };
}

/** A table's settings: its plain values under names. */
export function wordsOf({ entries }: LuaTable): Words {
  const isWord = ([key, value]: [unknown, LuaValue]): boolean => typeof key === 'string' && typeof value !== 'object';
  return Object.fromEntries([...entries].filter(isWord));
}

function describe(changes: Changes): string {
  const shown = Object.entries(changes).filter(([id]) => !id.startsWith('start.') || id === 'start.season');
  return shown.map(([id, value]) => `${TUNABLES.get(id)?.label} ${value}`).join(', ');
}

/** A save has its date already, and once played it holds the season lengths that were really drawn. */
export function settingsOfSave(overrides: LuaTable, lengths: LuaTable): Settings {
  const known = SEASONS.flatMap((season) => {
    const tunable = TUNABLES.get(`seasons.${season}Length`);
    const days = lengths.get(season);
    return tunable && accepts(tunable, days) ? [{ season, tunable, days }] : [];
  });
  const settled = ['season_start', ...known.map(({ season }) => season)];
  const words = Object.entries(wordsOf(overrides)).filter(([key]) => !settled.includes(key));
  const settings = combineSettings([{ role: 'level', words: Object.fromEntries(words), warnings: [] }], 0);
  const changed = known.filter(({ tunable, days }) => days !== tunable.default);
  return {
    ...settings,

    values: { ...settings.values, ...Object.fromEntries(known.map(({ tunable, days }) => [tunable.id, days])) },
    applied: [...settings.applied, ...changed.map(({ season, days }) => `${season} lasts ${days} days`)],
  };
}

export function summarise({ applied, notSimulated, warnings }: Omit<Settings, 'values' | 'layers'>): string[] {
  const outcome =
    applied.length > 0
      ? applied.map((line) => `Applied ${line}.`)
      : ['Every world setting that Rookery simulates is at its default.'];
  const rest = notSimulated.length > 0 ? [`Not simulated: ${notSimulated.join(', ')}.`] : [];
  return [...warnings, ...(warnings.length > 0 && applied.length === 0 ? [] : outcome), ...rest];
}
