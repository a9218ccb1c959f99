import { quote } from '../scenario/input-error.ts';
import { Random } from '../sim/engine/random.ts';
import { SECONDS_PER_DAY } from '../sim/engine/time.ts';
import type { TunableValue } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { type Season, SEASONS } from '../sim/engine/world-state.ts';
import { DAY_TYPES } from '../sim/world/calendar-tunables.ts';
import { WEATHER_SETTINGS } from '../sim/world/snow-tunables.ts';

// What each of the game's world settings means for the tunables.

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
/** Our own counts for a generated island. At "default" it keeps those of its scene. */
const SPAWNERS = { never: 0, rare: 3, uncommon: 6, often: 18, mostly: 26, always: 36, insane: 72 };

const LENGTH_WORDS = ['noseason', 'veryshortseason', 'shortseason', 'default', 'longseason', 'verylongseason'];
const MILD_LENGTHS = [0, 5, 12, 20, 30, 50];
const HARSH_LENGTHS = [0, 5, 10, 15, 22, 40];
const OLD_STARTS = { autumnorspring: 'autumn|spring', winterorsummer: 'winter|summer', random: SEASONS.join('|') };

function switchRule(id: string): Rule {
  return (word) => (word === 'never' || word === 'default' ? { [id]: word === 'default' } : null);
}

/** At "default" it leaves the tunable as it is. */
function choiceRule(id: string, values: Record<string, TunableValue>): Rule {
  return (word) => {
    const value = lookUp(values, word);
    if (value !== undefined) return { [id]: value };
    return word === 'default' ? {} : null;
  };
}

/** "never" turns a switch off, and each other word gives the days between two times. */
function frequencyRule(switchId: string, daysId: string, days: Record<string, number>): Rule {
  return (word) => {
    if (word === 'never') return { [switchId]: false };
    return Object.hasOwn(days, word) ? { [switchId]: true, [daysId]: days[word] } : null;
  };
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
  buzzard: choiceRule('island.buzzardSpawners', SPAWNERS),
  beequeen: frequencyRule('queen.enabled', 'queen.respawnTime', { rare: 40, default: 20, often: 10, always: 5 }),
  rifts_enabled: choiceRule('rifts.enabled', { never: false, always: true }),
  rifts_frequency: frequencyRule('rifts.opening', 'rifts.spawnDelay', {
    rare: 12,
    default: 5,
    often: 1,
    always: 30 / SECONDS_PER_DAY,
  }),
  lunarhail_frequency: frequencyRule('hail.enabled', 'hail.cooldown', {
    rare: 25,
    default: 10,
    often: 5,
    always: 1 / SECONDS_PER_DAY,
  }),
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

/** Undefined for a setting that is not simulated. */
export function ruleFor(key: string): Rule | undefined {
  return lookUp(RULES, key);
}

/** Whether a world setting other than "default" overwrites a tunable. */
export function isSetBySettings(id: string): boolean {
  return Object.values(RULES).some((rule) => id in (rule('default', new Random(0, '')) ?? {}));
}

/** These act only while a world is generated. Each has the start of the ids that it sets, and what a save keeps. */
export const GENERATOR_SETTINGS = [
  { key: 'season_start', prefix: 'start.', kept: 'date' },
  { key: 'buzzard', prefix: 'island.', kept: 'spawners' },
];

/** What is odd about a word that is applied all the same. */
export function warningsOn(key: string, word: string): string[] {
  const setting = `${key} = ${quote(word)}`;
  if (key === 'season_start' && lookUp(OLD_STARTS, word))
    return [`${setting} is from older builds, and fails in today’s game. Write ${quote(lookUp(OLD_STARTS, word))}.`];
  const known = [...LENGTH_WORDS, 'random'];
  if (!SEASONS.some((season) => season === key) || known.includes(word)) return [];
  return [
    `${setting} is not a length that the game knows, so it gives ${key} no days. The lengths are ${known.join(', ')}.`,
  ];
}
