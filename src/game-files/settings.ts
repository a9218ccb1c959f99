import { quote } from '../scenario/input-error.ts';
import { tidyChanges } from '../scenario/scenario.ts';
import { Random } from '../sim/engine/random.ts';
import { accepts, type TunableValue } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { SEASONS, type Season } from '../sim/engine/world-state.ts';
import { TUNABLES, tunableWithId } from '../sim/tuning.ts';
import type { WorldDate } from '../sim/world/dates.ts';
import type { WorldData } from '../sim/world/world-data.ts';
import type { LuaTable, LuaValue } from './lua-table.ts';
import { GENERATOR_SETTINGS, ruleFor, warningsOn } from './setting-rules.ts';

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

/** The game writes these itself, and no designer chose them. */
const GENERATOR_KEYS =
  /^(has_ocean|keep_disconnected_tiles|layout_mode|no_joining_islands|no_wormholes_\w+|wormhole_prefab)$/;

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
    const rule = ruleFor(key);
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
  return shown
    .map(
      ([id, value]) => `${TUNABLES.get(id)?.label} ${typeof value === 'number' ? Number(value.toPrecision(3)) : value}`,
    )
    .join(', ');
}

/** The lengths and segments that a save holds for its seasons. */
function savedSeasons({ lengths = {}, ownSegments = {} }: WorldDate): Changes {
  const entries = SEASONS.flatMap((season) => {
    const [Day, Dusk, Night] = ownSegments[season] ?? [];
    return Object.entries({ Length: lengths[season], Day, Dusk, Night }).map(
      ([key, value]) => [`seasons.${season}${key}`, value] as const,
    );
  });
  return Object.fromEntries(
    entries.filter((entry): entry is [`seasons.${Season}${string}`, number] =>
      accepts(tunableWithId(entry[0]), entry[1]),
    ),
  );
}

/** What a save holds stands wherever its settings are silent or left to chance. As on each load, those that name a value win. */
export function settingsOfSave(overrides: LuaTable, { date, riftsAreOn = false }: WorldData): Settings {
  const saved = { ...savedSeasons(date), 'rifts.enabled': riftsAreOn };
  const isSettled = ([key, word]: [string, TunableValue]): boolean =>
    GENERATOR_SETTINGS.some((each) => each.key === key) || (word === 'random' && `seasons.${key}Length` in saved);
  const words = Object.entries(wordsOf(overrides)).filter((entry) => !isSettled(entry));
  const settings = combineSettings([{ role: 'level', words: Object.fromEntries(words), warnings: [] }], 0);
  const unusual = Object.entries(tidyChanges(saved)).filter(([id]) => !(id in settings.values));
  const own = unusual.length > 0 ? [`what the save holds: ${describe(Object.fromEntries(unusual))}`] : [];
  return { ...settings, values: { ...saved, ...settings.values }, applied: [...settings.applied, ...own] };
}

export function summarise({ applied, notSimulated, warnings }: Omit<Settings, 'values' | 'layers'>): string[] {
  const outcome =
    applied.length > 0
      ? applied.map((line) => `Applied ${line}.`)
      : ['Every world setting that Rookery simulates is at its default.'];
  const rest = notSimulated.length > 0 ? [`Not simulated: ${notSimulated.join(', ')}.`] : [];
  return [...warnings, ...(warnings.length > 0 && applied.length === 0 ? [] : outcome), ...rest];
}
