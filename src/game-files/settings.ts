import { quote } from '../scenario/input-error.ts';
import { Random } from '../sim/engine/random.ts';
import { accepts } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { SEASONS, type Season } from '../sim/engine/world-state.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { DAY_TYPES } from '../sim/world/calendar-rules.ts';
import { asTable, LuaTable } from './lua-table.ts';

/** What a set of world settings means for the sandbox. */
export interface Settings {
  readonly values: Changes;
  /** A line for each setting that was applied, other than "default". */
  readonly applied: readonly string[];
  /** The keys that are set to something other than "default", and that the sandbox has no use for. */
  readonly notSimulated: readonly string[];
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
    const days = word === 'random' ? random.pick(lengths.slice(1)) : lengths[LENGTH_WORDS.indexOf(word)];
    return days === undefined ? null : { [`seasons.${season}Length`]: days };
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
  season_start(word, random) {
    const choices = (lookUp(OLD_STARTS, word) ?? word).split('|');
    if (word !== 'default' && !choices.every((choice) => SEASONS.some((season) => season === choice))) return null;
    return {
      'start.season': word === 'default' ? 'world' : (random.pick(choices) ?? word),
      'start.day': 1,
      'start.snow': 0,
    };
  },
};

function interpret(overrides: Iterable<[unknown, unknown]>, seed: number): Settings {
  const values = {};
  const applied: string[] = [];
  const notSimulated: string[] = [];
  const warnings: string[] = [];
  const sorted = [...overrides].map(([key, word]) => [String(key), word] as const).sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [key, word] of sorted) {
    if (word instanceof LuaTable) continue;
    const rule = lookUp(RULES, key);
    const changes = rule?.(String(word), new Random(seed, key));
    Object.assign(values, changes);
    if (word === 'default' || word === 'ocean_default' || GENERATOR_KEYS.test(key)) continue;
    if (!rule) notSimulated.push(key);
    else if (!changes) warnings.push(`${key} = ${quote(word)} is not a value that the game knows, so it was left out.`);
    else
      applied.push(
        `${key} = ${quote(word)}: ${describe(changes)}${/random|\||or(spring|summer)/.test(String(word)) ? ' (drawn by the seed)' : ''}`,
      );
  }
  return { values, applied, notSimulated, warnings };
}

function describe(changes: Changes): string {
  return Object.entries(changes)
    .map(([id, value]) => `${TUNABLES.get(id)?.label} ${value}`)
    .join(', ');
}

/** A file without the switch is the game's own `leveldataoverride.lua`, unless its name or its keys say otherwise. */
function isIgnoredByGame(file: LuaTable, fileName: string): boolean {
  const enabled = file.get('override_enabled');
  if (enabled !== null) return enabled !== true;
  if (file.get('location') !== null || file.get('id') !== null) return false;
  return /worldgenoverride/i.test(fileName) || file.get('overrides') === null || file.get('preset') !== null;
}

export function readSettings(file: LuaTable, fileName: string, seed: number): Settings {
  if (isIgnoredByGame(file, fileName)) {
    const warning =
      'The game ignores this file, because it lacks "override_enabled = true". Nothing was applied; add that line to use it.';
    return { values: {}, applied: [], notSimulated: [], warnings: [warning] };
  }
  // Old hand-written files group the keys under names such as "misc" and "animals"; "overrides" wins over them.
  const groups = [...file.entries.values(), file.get('overrides')].map((group) => asTable(group).entries);
  return interpret(new Map(groups.flatMap((group) => [...group].filter(([key]) => typeof key === 'string'))), seed);
}

/** A save has its date already, and once played it holds the season lengths that were really drawn. */
export function settingsOfSave(overrides: LuaTable, lengths: LuaTable): Settings {
  const known = SEASONS.flatMap((season) => {
    const tunable = TUNABLES.get(`seasons.${season}Length`);
    const days = lengths.get(season);
    return tunable && accepts(tunable, days) ? [{ season, tunable, days }] : [];
  });
  const settled = ['season_start', ...known.map(({ season }) => season)];
  const settings = interpret(
    [...overrides.entries].filter(([key]) => !settled.includes(String(key))),
    0,
  );
  const changed = known.filter(({ tunable, days }) => days !== tunable.default);
  return {
    ...settings,
    values: { ...settings.values, ...Object.fromEntries(known.map(({ tunable, days }) => [tunable.id, days])) },
    applied: [...settings.applied, ...changed.map(({ season, days }) => `${season} lasts ${days} days`)],
  };
}

export function summarise({ applied, notSimulated, warnings }: Settings): string[] {
  const outcome =
    applied.length > 0
      ? applied.map((line) => `Applied ${line}.`)
      : ['Every world setting that Rookery simulates is at its default.'];
  const rest = notSimulated.length > 0 ? [`Not simulated: ${notSimulated.join(', ')}.`] : [];
  return [...warnings, ...(warnings.length > 0 && applied.length === 0 ? [] : outcome), ...rest];
}
