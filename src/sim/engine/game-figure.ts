// Where a tunable lives in the game's scripts, and how a mod reaches it there.

import { SECONDS_PER_DAY } from './time.ts';
import type { TunableValue } from './tunables.ts';
import type { Tuning } from './tuning.ts';

/** A moment at which the game hands a mod something that it has just built. */
export interface Hook {
  readonly script: string;
  readonly after: 'component' | 'prefab' | 'class';
  readonly names: readonly string[];
  /** Whether clients need the change too. */
  readonly onClients?: true;
  /** The function whose upvalues are searched: a path from `self` or `Prefabs`, or the penguin spawner's task. */
  readonly root?: `self.${string}` | `Prefabs.${string}` | 'spawner task';
}

export type Way =
  | { readonly kind: 'tuning' }
  | { readonly kind: 'field' | 'upvalue'; readonly hook: Hook }
  /** A file in `game-files/mod/recipes`. */
  | { readonly kind: 'recipe'; readonly file: string }
  /** It is folded into another tunable's figure. */
  | { readonly kind: 'folded'; readonly into: string };

type Group = Readonly<Record<string, number>>;

/** Beyond a limit the game crashes, hangs or ignores the figure. */
export interface Limit {
  /** What must hold, and what happens otherwise. */
  readonly reason: string;
  holds(own: Group): boolean;
}

interface Details {
  /** Its value in the game's units, one for each of its names. Left out, that is the tunable's own. */
  readonly value?: (value: number, own: Group, tuning: Tuning) => number | readonly number[];
  /** Whether it is also written when other tunables change that value. */
  readonly movesWithOthers?: true;
  readonly limits?: readonly Limit[];
  /** What a designer should know before changing it in the game. */
  readonly warning?: string;
  /** What the game does, where the tunable's default follows the documents. */
  readonly actual?: TunableValue;
}

export interface GameFigure extends Details {
  readonly script: string;
  readonly name: string;
  readonly way?: Way;
  /** Why a mod has no way to it. */
  readonly obstacle?: string;
}

export function tuningKey(name: string, details?: Details): GameFigure {
  return { script: 'tuning.lua', name, way: { kind: 'tuning' }, ...details };
}

export function gameField(hook: Hook, name: string, details?: Details): GameFigure {
  return { script: hook.script, name, way: { kind: 'field', hook }, ...details };
}

export function upvalue(hook: Hook, name: string, details?: Details): GameFigure {
  return { script: hook.script, name, way: { kind: 'upvalue', hook }, ...details };
}

export function recipe(file: string, script: string, name: string, details?: Details): GameFigure {
  return { script, name, way: { kind: 'recipe', file }, ...details };
}

export function unreachable(
  script: string,
  name: string,
  obstacle = 'it is a bare number inside a function',
  details?: Details,
): GameFigure {
  return { script, name, obstacle, ...details };
}

/** The `value` of a figure that is tuned in days, and that the game counts in seconds. */
export function secondsOf(days: number): number {
  return days * SECONDS_PER_DAY;
}

export function worldSetting(key: string): GameFigure {
  return unreachable('worldsettings_overrides.lua', key, 'it is a world setting, which the host chooses');
}

export function limit(reason: string, holds: Limit['holds']): Limit {
  return { reason, holds };
}

export function componentHook(name: string, root?: Hook['root']): Hook {
  return { script: `components/${name}.lua`, after: 'component', names: [name], root };
}

/** A prefab's locals are changed as the world is built, before any saved entity is. */
export function prefabLocals(prefab: string): Hook {
  return { script: `prefabs/${prefab}.lua`, after: 'prefab', names: ['world'], root: `Prefabs.${prefab}.fn` };
}

export function settingWins(setting: string): string {
  return `A world whose "${setting}" setting is not "default" overrides it.`;
}

export const OUTLIVES_THE_MOD = 'the change would be written into the player’s save, and outlive the mod';
