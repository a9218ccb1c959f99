import { InputError, quote } from '../scenario/input-error.ts';
import { openEnvelope, TRY_ANOTHER_COPY } from './envelope.ts';
import { readLuaData } from './lua-reader.ts';
import { LuaFault } from './lua-scanner.ts';
import { asTable, type LuaTable } from './lua-table.ts';

export const WHERE_WORLDS_ARE =
  'A world is the file with the highest ten-digit name, and no extension, in Cluster_N/Master/save/session/<16 letters and digits>/.';

export interface GameFile {
  readonly kind: 'world' | 'settings';
  readonly table: LuaTable;
}

const PLAYER_FILE = `This is a player’s save, not a world. ${WHERE_WORLDS_ARE}`;
/** Settings files and players' saves are far smaller, and worlds far larger. */
const SMALL_FILE_BYTES = 200_000;

function explain({ atEnd, line, found }: LuaFault, text: Uint8Array): string {
  const start = new TextDecoder().decode(text.subarray(0, SMALL_FILE_BYTES));
  const isSave = /savedata|world_network|topology|\bents ?=/.test(start);
  if (!isSave && /\bprefab ?=/.test(start) && /\b(inventory|hunger|skinner) ?=/.test(start)) return PLAYER_FILE;
  if (atEnd && /\b(return|local)\b/.test(start)) {
    return `This file is cut short: it ends in the middle of its data. ${isSave ? TRY_ANOTHER_COPY : 'Check for a missing brace or quote, or use a whole copy.'}`;
  }
  if (isSave || (text.length > SMALL_FILE_BYTES && /\w=\{/.test(start))) {
    return `This save is damaged: part of it has been overwritten, at line ${line}. ${TRY_ANOTHER_COPY}`;
  }
  if (text.includes(0) || !/\b(return|local|function)\b|\w ?[=(]/.test(start)) {
    return `This is not a saved world, a world-settings file or a Rookery scenario. ${WHERE_WORLDS_ARE}`;
  }
  return `Line ${line} (${quote(found)}) is Lua code or a typing mistake, not data. Rookery reads data and never runs code: mend that line, or use the file that the game wrote.`;
}

function identify(table: LuaTable): GameFile['kind'] {
  const has = (...keys: string[]): boolean => keys.some((key) => table.get(key) !== null);
  if (has('map', 'ents', 'world_network')) return 'world';
  if (has('overrides', 'override_enabled', 'misc', 'animals')) return 'settings';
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

/** Reads one of the game's files and tells, by its contents alone, which it is. */
export function readGameFile(file: Uint8Array): GameFile {
  const text = openEnvelope(file);
  try {
    const table = asTable(readLuaData(text));
    return { kind: identify(table), table };
  } catch (error) {
    throw error instanceof LuaFault ? new InputError(explain(error, text)) : error;
  }
}
