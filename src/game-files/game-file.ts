import { describeInvisible, InputError, quote } from '../scenario/input-error.ts';
import { openEnvelope, TRY_ANOTHER_COPY } from './envelope.ts';
import { readHandWrittenLua, readLuaData } from './lua-reader.ts';
import { LuaFault } from './lua-scanner.ts';
import { asTable, type LuaTable, type LuaValue } from './lua-table.ts';

export const WHERE_WORLDS_ARE =
  'A world is the file with the highest ten-digit name, and no extension, in Cluster_N/Master/save/session/<16 letters and digits>/.';

export interface GameFile {
  readonly kind: 'world' | 'settings';
  readonly table: LuaTable;
  readonly text: Uint8Array;
  readonly warnings: readonly string[];
}

const PLAYER_FILE = `This is a player’s save, not a world. ${WHERE_WORLDS_ARE}`;
const SINGLE_PLAYER =
  'This is a save of the single-player Don’t Starve. Rookery opens the worlds of Don’t Starve Together.';
const MOD_OVERRIDES =
  'This is a modoverrides.lua, which switches a server’s mods on and holds no world settings. Those are in leveldataoverride.lua and worldgenoverride.lua beside it.';
const SETTINGS_KEYS = 'overrides override_enabled misc animals preset presetdata worldgen_preset settings_preset'.split(
  ' ',
);
/** Settings files and players' saves are far smaller, and worlds far larger. */
const SMALL_FILE_BYTES = 200_000;

function looksLikeSave(start: string): boolean {
  return /savedata|world_network|topology|\bents ?=/.test(start);
}

/** Such a save may hold calls, and so may not get as far as being read. */
function looksSinglePlayer(text: Uint8Array): boolean {
  const whole = new TextDecoder().decode(text);
  return /\bseasonmanager ?=/.test(whole) && !whole.includes('world_network');
}

function explain({ atEnd, line, found }: LuaFault, text: Uint8Array): string {
  const start = new TextDecoder().decode(text.subarray(0, SMALL_FILE_BYTES));
  const isSave = looksLikeSave(start);
  if (looksSinglePlayer(text)) return SINGLE_PLAYER;
  if (!isSave && /\bprefab ?=/.test(start) && /\b(inventory|hunger|skinner) ?=/.test(start)) return PLAYER_FILE;
  const invisible = describeInvisible(found);
  if (invisible && !isSave && !text.includes(0))
    return `Line ${line} (${quote(found)}) has ${invisible}, which Lua does not take. Type that part again.`;
  if (atEnd && /\b(return|local)\b/.test(start)) {
    return `This file is cut short: it ends in the middle of its data. ${isSave ? TRY_ANOTHER_COPY : 'Check for a missing brace or quote, or use a whole copy.'}`;
  }
  if (isSave || (text.length > SMALL_FILE_BYTES && /\w=\{/.test(start))) {
    return `This save is damaged: part of it has been overwritten, at line ${line}. ${TRY_ANOTHER_COPY}`;
  }
  if (text.includes(0) || !/\b(return|local|function)\b|\w ?[=(]/.test(start)) {
    return `This is not a saved world, a world-settings file or a Rookery scenario. ${WHERE_WORLDS_ARE}`;
  }
  return `Line ${line} (${quote(found)}) is Lua code or a typing mistake, not data. Rookery never runs code, and reads it only for the keys of TUNING that it sets. Mend that line, if this is a file of settings.`;
}

function listsMods({ entries }: LuaTable): boolean {
  const isMod = (value: LuaValue): boolean => typeof asTable(value).get('enabled') === 'boolean';
  return [...entries].some(([key, value]) => String(key).startsWith('workshop-') || isMod(value));
}

function identify(table: LuaTable, fileName: string): GameFile['kind'] {
  const has = (...keys: string[]): boolean => keys.some((key) => table.get(key) !== null);
  if (!has('world_network') && table.table('map', 'persistdata').get('seasonmanager'))
    throw new InputError(SINGLE_PLAYER);
  if (has('map', 'ents', 'world_network')) return 'world';
  if (has(...SETTINGS_KEYS) || /(worldgen|leveldata)override/i.test(fileName)) return 'settings';
  if (/modoverrides/i.test(fileName) || listsMods(table)) throw new InputError(MOD_OVERRIDES);
  if (has('session_id', 'server', 'enabled_mods')) {
    throw new InputError(`This is a shardindex, which lists a server’s options and holds no map. ${WHERE_WORLDS_ARE}`);
  }
  if (has('clock', 'seasons', 'character')) {
    throw new InputError(
      'This is a .meta file, which holds only a summary. The world is the file beside it with the same number and no extension.',
    );
  }
  if (has('prefab')) throw new InputError(PLAYER_FILE);
  throw new InputError(`This Lua data is neither a saved world nor world settings. ${WHERE_WORLDS_ARE}`);
}

function describeBareWord(line: number, lines: readonly string[]): string {
  return `Line ${line} (${quote(lines[line - 1].trim())}) has a word without quotes, which the game reads as nothing, so it is ignored.`;
}

function readTable(text: Uint8Array): Pick<GameFile, 'table' | 'warnings'> {
  const small = text.length < SMALL_FILE_BYTES ? new TextDecoder().decode(text) : null;
  if (small === null || looksLikeSave(small)) return { table: asTable(readLuaData(text)), warnings: [] };
  const { value, bareWordLines } = readHandWrittenLua(text);
  const lines = small.split(/\r\n?|\n/);
  return { table: asTable(value), warnings: bareWordLines.map((line) => describeBareWord(line, lines)) };
}

/** Reads one of the game's files, and tells which it is. Its name counts only where its contents do not tell. */
export function readGameFile(file: Uint8Array, fileName = ''): GameFile {
  const text = openEnvelope(file);
  try {
    const { table, warnings } = readTable(text);
    return { kind: identify(table, fileName), table, text, warnings };
  } catch (error) {
    throw error instanceof LuaFault ? new InputError(explain(error, text)) : error;
  }
}
