import { strToU8, zipSync } from 'fflate';
import { count } from '../scenario/input-error.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { TUNABLES, valueOf, type Tunable } from '../sim/tuning.ts';
import { luaLiteral } from './lua-writer.ts';

export interface Mod {
  readonly files: { readonly 'modinfo.lua': string; readonly 'modmain.lua': string };
  /** A line for each change that the mod makes. */
  readonly carried: readonly string[];
  /** A line for each change that the game cannot take through `TUNING`. */
  readonly leftOut: readonly string[];
}

export const WORLD_SETTINGS_WIN = 'A world setting other than "default" is applied after mods, and wins.';

export function writeMod({ name, tunables, commands }: Scenario): Mod {
  const changed = [...TUNABLES.values()].filter(({ id }) => id in tunables);
  const describe = (tunable: Tunable): string =>
    `${tunable.label} (${tunable.id}): ${tunable.default} -> ${valueOf(tunables, tunable)}`;
  const keyed = changed.filter((tunable) => tunable.gameKey);
  const leftOut = changed.filter((tunable) => !tunable.gameKey).map(describe);
  if (commands.length > 0) leftOut.push(count(commands.length, 'staged command'));

  const info = {
    name,
    description: `Sets ${count(keyed.length, 'tuning value')}, exported from Rookery.`,
    author: 'Rookery',
    version: '1.0',
    api_version: 10,
    dst_compatible: true,
    all_clients_require_mod: true,
  };
  const main = [
    `-- Exported from Rookery. ${WORLD_SETTINGS_WIN}`,
    ...keyed.flatMap((tunable) => [
      '',
      `-- ${describe(tunable)}`,
      `TUNING.${tunable.gameKey} = ${luaLiteral(valueOf(tunables, tunable))}`,
    ]),
    ...(leftOut.length > 0
      ? ['', '-- The game has no TUNING key for these changes, so this mod does not make them:']
      : []),
    ...leftOut.map((line) => `--   ${line}`),
  ];
  const files = {
    'modinfo.lua': Object.entries(info)
      .map(([key, value]) => `${key} = ${luaLiteral(value)}\n`)
      .join(''),
    'modmain.lua': `${main.join('\n')}\n`,
  };
  return { files, carried: keyed.map(describe), leftOut };
}

export function zipMod({ files }: Mod): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}
