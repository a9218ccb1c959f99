import { strToU8, zipSync } from 'fflate';
import { count } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { makeLink } from '../../scenario/link.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { Hasher } from '../../sim/engine/hasher.ts';
import { checkGameLimits } from '../../sim/game-limits.ts';
import { valueOf } from '../../sim/tuning.ts';
import { luaLiteral } from '../lua-writer.ts';
import { writeChangeSheet } from './change-sheet.ts';
import { findGameChanges, listValues, type GameChange } from './changes.ts';
import { writeModmain } from './modmain.ts';

export interface Mod {
  /** The name for its folder in the game's `mods`. */
  readonly folder: string;
  readonly files: { readonly 'modinfo.lua': string; readonly 'modmain.lua': string; readonly 'CHANGES.md': string };
  /** A line for each change that the mod makes. */
  readonly carried: readonly string[];
  /** A line for each change to a figure of the game that the mod does not make, with the reason. */
  readonly leftOut: readonly string[];
  /** What else the carried changes do in the game. */
  readonly warnings: readonly string[];
}

function folderFor(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  // The folder is a mod's identity, so names in other scripts must not all get the same one.
  const stem = words?.join('-').slice(0, 40) ?? new Hasher().add(name).hex().slice(0, 6);
  return `rookery-${stem}`;
}

function linkFor(scenario: Scenario): string {
  const link = makeLink({ scenario });
  return link.length <= LIMITS.linkBytes ? link : makeLink({ scenario: { ...scenario, commands: [] } });
}

export function versionOf(modmain: string): string {
  return `1.0.${new Hasher().add(modmain).words()[0] % 100_000}`;
}

/** The last line of a modinfo.lua. It marks the mod as Rookery's for other such mods, and shows any edit to the three files. */
export function markFor(modinfo: string, modmain: string, changeSheet: string): string {
  return `rookery = "${new Hasher().add([modinfo, modmain, changeSheet]).hex()}"\n`;
}

function writeModinfo(name: string, changes: number, modmain: string): string {
  const info = {
    name,
    description: `Sets ${count(changes, 'tuning value')}, exported from Rookery.`,
    author: 'Rookery',
    // The game compares versions, and so turns away a player whose copy has other values.
    version: versionOf(modmain),
    api_version: 10,
    dst_compatible: true,
    all_clients_require_mod: true,
  };
  return Object.entries(info)
    .map(([key, value]) => `${key} = ${luaLiteral(value)}\n`)
    .join('');
}

function listWarnings(changes: readonly GameChange[]): string[] {
  const warnings = new Set(changes.flatMap(({ figure }) => figure.warning ?? []));
  return [...warnings].map((warning) => {
    const labels = changes.filter(({ figure }) => figure.warning === warning).map(({ tunable }) => tunable.label);
    return `${labels.join('; ')}: ${warning}`;
  });
}

export function writeMod(scenario: Scenario): Mod {
  const { name, tunables } = scenario;
  const { safe, broken } = checkGameLimits(tunables);
  const describe = ({ tunable, figure }: GameChange): string => {
    const before = listValues([figure.actual ?? tunable.default]);
    return `${tunable.label} (${tunable.id}): ${before} -> ${listValues([valueOf(tunables, tunable)])}`;
  };
  const reasonFor = ({ tunable, figure }: GameChange): string =>
    broken.get(tunable.id) ?? `A mod cannot set it: ${figure.obstacle}.`;
  const changed = findGameChanges(tunables).filter(({ tunable }) => tunable.id in tunables);
  const carried = changed.filter(({ tunable, figure }) => figure.way && !broken.has(tunable.id));
  const link = linkFor(scenario);
  const modmain = writeModmain(safe, link);
  const modinfo = writeModinfo(name, carried.length, modmain);
  const changeSheet = writeChangeSheet(scenario, link);
  return {
    folder: folderFor(name),
    files: {
      'modinfo.lua': modinfo + markFor(modinfo, modmain, changeSheet),
      'modmain.lua': modmain,
      'CHANGES.md': changeSheet,
    },
    carried: carried.map(describe),
    leftOut: changed
      .filter((change) => !carried.includes(change))
      .map((change) => `${describe(change)}. ${reasonFor(change)}`),
    warnings: listWarnings(carried),
  };
}

export function zipMod({ folder, files }: Mod): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, strToU8(text)])));
}

/** How to switch a mod on, once it is in a folder of this name. */
export function instructionsFor(folder: string): string[] {
  return [
    `Put the folder ${folder} in the game’s mods folder. Every player needs the same copy.`,
    'Switch on only one mod from Rookery at a time. Of two, one stands down and says so in the log.',
    'For a hosted game: Host Game, Mods, Server Mods, and tick it.',
    `For a dedicated server: add [${luaLiteral(folder)}] = { enabled = true } to the table in modoverrides.lua, in each shard’s folder, caves included.`,
  ];
}
