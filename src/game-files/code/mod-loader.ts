import type { Statement } from 'luaparse';
import { InputError, messageOf, quote } from '../../scenario/input-error.ts';
import { DT, SECONDS_PER_DAY } from '../../sim/engine/time.ts';
import { gameValuesOf } from '../../sim/game-limits.ts';
import { BY_GAME_KEY, partsOfKey, SMALLBIRD_KEYS, SOURCE_ONLY_DEFAULTS } from '../../sim/game-values.ts';
import type { SiblingReader } from '../archive.ts';
import { luaLibrary } from './library.ts';
import { Memory } from './memory.ts';
import { parseLua, sourceOf } from './parse.ts';
import { Reader } from './reader.ts';
import {
  Builtin,
  type Cause,
  Closure,
  type Key,
  referencesIn,
  type Scope,
  Table,
  tableOf,
  textOf,
  Unknown,
  type Value,
} from './values.ts';
// What the game gives a mod, or its own tuning.lua, as far as it bears on TUNING.

export interface LoadedLua {
  readonly memory: Memory;
  /** The game's TUNING, once all has been read. */
  readonly tuning: Value;
  readonly locals: Scope | null;
  /** What may change any key, in ways that cannot be seen. */
  readonly blindSpots: readonly Cause[];
}

/** Keys that are no figures of ours, but that mods often build on. */
const KNOWN_KEYS = { TOTAL_DAY_TIME: SECONDS_PER_DAY, ...SMALLBIRD_KEYS, ...SOURCE_ONLY_DEFAULTS };
const HOOKS = /^Add\w*(PostInit|PostInitAny|PostConstruct)$/;

function openTable(table: Table, memory: Memory, why: (name: string) => string): Table {
  return Object.assign(table, {
    missing: (key: Key) => memory.unknown(why(typeof key === 'string' ? textOf(key) : 'a key')),
  });
}

/** The keys that Rookery knows, at the game's own values. */
function gameTuning(memory: Memory): Table {
  const tuning = tableOf(KNOWN_KEYS);
  const lacking = (name: string): string => `Rookery does not know the game’s value of ${name}`;
  for (const [path, tunable] of BY_GAME_KEY) {
    const [key, part] = partsOfKey(path);
    const slot = { value: gameValuesOf({}, tunable)[0], source: null };
    if (part !== undefined && !tuning.slots.has(key))
      tuning.slots.set(key, { value: openTable(tableOf({}), memory, lacking), source: null });
    const owner = part === undefined ? tuning : (tuning.get(key) as Table);
    owner.slots.set(part ?? key, slot);
  }
  return openTable(tuning, memory, lacking);
}

/** Its globals. It runs with no library, and `folder_name` and `locale` are the game's to give. */
export function readModinfo(file: Uint8Array): Table {
  const memory = new Memory();
  const environment = openTable(tableOf({}), memory, (name) => `${name} is not set in modinfo.lua`);
  new Reader(memory, environment).readFile(parseLua(sourceOf(file)), 'modinfo.lua');
  return environment;
}

function defaultOption(memory: Memory, modinfo: Table | string, name: Value): Value {
  const option = `the option ${typeof name === 'string' ? quote(textOf(name)) : 'that it names'}`;
  if (typeof modinfo === 'string') return memory.unknown(`${option} needs modinfo.lua, ${modinfo}`);
  const unknown = memory.unknown(`the default of ${option} cannot be worked out from modinfo.lua`);
  const options = modinfo.slots.has('configuration_options') ? modinfo.get('configuration_options') : tableOf({});
  const entries = options instanceof Table && typeof name === 'string' ? options.list() : null;
  if (!entries) return unknown;
  for (const entry of entries) {
    if (!(entry instanceof Table) || entry.get('name') instanceof Unknown) continue;
    if (entry.get('name') === name)
      return typeof entry.get('default') === 'object' && entry.get('default') !== null ? unknown : entry.get('default');
  }
  return entries.every((entry) => entry instanceof Table && !(entry.get('name') instanceof Unknown)) ? null : unknown;
}

interface Loading {
  /** A mod has globals of its own, where tuning.lua shares the game's. */
  readonly isMod: boolean;
  /** Or why there is none, in words that follow "modinfo.lua,". */
  readonly modinfo: Table | string;
  readonly readSibling: SiblingReader;
}

export function loadLua(body: readonly Statement[], { isMod, modinfo, readSibling }: Loading): LoadedLua {
  const memory = new Memory();
  const blindSpots: Cause[] = [];
  const imported = new Set<string>();
  const tuning = gameTuning(memory);
  const globals = openTable(
    tableOf({ ...luaLibrary(memory), TUNING: tuning, FRAMES: DT }),
    memory,
    (name) => `${name} is not set in this file`,
  );
  const environment = isMod
    ? Object.assign(tableOf({ TUNING: tuning }), { missing: (key: Key) => globals.get(key) })
    : globals;
  const reader = new Reader(memory, environment);

  const addHook = new Builtin((args) => {
    for (const hook of referencesIn(...args)) if (hook instanceof Closure) reader.hooks.add(hook);
    return null;
  });
  const provided: Record<string, Value> = {
    GLOBAL: globals,
    _G: globals,
    env: environment,
    GetModConfigData: new Builtin(([name = null]) => defaultOption(memory, modinfo, name)),
    setfenv: new Builtin(([level, table]) => {
      if (level === 1 && table === globals && !memory.doubt) reader.environment = globals;
      else memory.handOver(table ?? null, 'its table is made an environment');
      return memory.unknown('it comes from setfenv');
    }),
    setmetatable: new Builtin(([table = null, metatable = null]) => {
      // Mods do this so that the game's globals can be named plainly, which they can here anyway.
      if (table === environment || table === globals) {
        reader.lookups.add(memory.read(metatable, '__index'));
        return table;
      }
      memory.handOver(metatable, 'its table is part of a metatable');
      for (const each of referencesIn(table))
        if (each instanceof Table) openTable(each, memory, () => 'it may come from a metatable').hasMetatable = true;
      return table;
    }),
    modimport: new Builtin(([name]) => {
      const path = typeof name === 'string' ? textOf(name).replace(/(\.lua)?$/, '.lua') : undefined;
      const file = path && !imported.has(path) ? readSibling(path) : undefined;
      if (!path || !file) {
        blindSpots.push(memory.causeHere(`runs ${path ? quote(path) : 'another file'}, which was not read`));
        return null;
      }
      imported.add(path);
      reader.readFile(parseIn(path, file), path);
      return null;
    }),
  };
  for (const [name, value] of Object.entries(provided)) globals.slots.set(name, { value, source: null });
  const { missing } = globals;
  globals.missing = (key) => (typeof key === 'string' && HOOKS.test(key) ? addHook : (missing?.(key) ?? null));

  const locals = reader.readFile(body);
  const loaded = globals.get('TUNING');
  // A helper that could set any key would otherwise put every figure in doubt, even if nothing ever calls it.
  memory.isExempt = (table, cause) => {
    if (table === loaded && isMod) blindSpots.push({ ...cause, reason: 'is in a function that may run later' });
    return table.serial === 0 || table === loaded;
  };
  reader.readLaterFunctions();
  return { memory, tuning: loaded, locals, blindSpots };
}

function parseIn(path: string, file: Uint8Array): Statement[] {
  try {
    return parseLua(sourceOf(file));
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)}`, { cause: error });
  }
}
