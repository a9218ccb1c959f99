import type { Entity } from '../../engine/entity.ts';
import { inSeconds } from '../../engine/quantities.ts';
import type { NumberSpec, Specs, Values } from '../../engine/tunables.ts';
import type { Changes } from '../../engine/tuning.ts';

/** Something that the lab can do to its subject, with its arguments declared like tunables. */
export interface Effect<S extends Specs = Specs> {
  readonly label: string;
  readonly group: string;
  readonly args: S;
  /** The game runs it on each machine for itself, so the lab plays it on the client too. */
  readonly local?: true;
  play(subject: Entity, args: Readonly<Record<string, unknown>>): void;
  /** For a tween: the arguments that would take it back to how the subject is now. */
  readonly back?: (subject: Entity) => Changes;
  /** The game's calls that do the same to `inst`. */
  lua(args: Readonly<Record<string, unknown>>): string[];
}

export function effect<const S extends Specs>(
  definition: Omit<Effect<S>, 'play' | 'lua'> & {
    play(subject: Entity, args: Values<S>): void;
    lua(args: Values<S>): string[];
  },
): Effect<S> {
  return definition as Effect<S>;
}

export function amountArg(label: string, usual: number, max: number, help: string, min = 0): NumberSpec {
  return { label, default: usual, min, max, help };
}

export function timeArg(label: string, usual: number, help: string): NumberSpec {
  return { label, ...inSeconds(usual, [0, 10]), help };
}

export function colourArgs(
  red: number,
  green: number,
  blue: number,
  help: string,
): Record<'red' | 'green' | 'blue', NumberSpec> {
  return {
    red: amountArg('Red', red, 1, help),
    green: amountArg('Green', green, 1, help),
    blue: amountArg('Blue', blue, 1, help),
  };
}

/** Lua that adds a component if it is missing, and calls it. */
export function luaCall(component: string, call: string): string[] {
  return [
    `if not inst.components.${component} then inst:AddComponent("${component}") end`,
    `inst.components.${component}:${call}`,
  ];
}

/** Lua that runs only once the user has given this local a value. */
export function luaIfGiven(local: string, lines: readonly string[]): string[] {
  return [`if ${local} then`, ...lines.map((line) => `    ${line}`), 'end'];
}
