import type { IconNode } from 'lucide';
import { type Action, type Command, type Thing, THINGS } from '../sim/commands.ts';
import type { Point } from '../sim/engine/maths.ts';
import { World } from '../sim/engine/world.ts';
import type { ToolOptions } from '../store/page/tool-store.ts';

export interface ToolField {
  readonly label: string;
  /** For a typed field, whose kind it also gives. */
  readonly initial?: string | number;
  choices?(world: World): { readonly value: string | number; readonly label: string }[];
}

export interface ToolUse {
  /** The first of the points. */
  readonly at: Point;
  readonly points: readonly Point[];
  readonly options: ToolOptions;
  readonly world: World;
  /** Those that the scenario already has. */
  readonly commands: readonly Command[];
}

/** A command that needs no place, and so comes from a button on the tool's card. */
export interface ToolButton {
  readonly group: string;
  readonly label: string;
  readonly isOn?: boolean;
  readonly action: Action;
  /** Left out, it is the playhead. */
  readonly tick?: number;
}

export interface Tool {
  readonly label: string;
  readonly hint: string;
  readonly icon: IconNode;
  /** A stroke ends when the pointer lifts; a line goes on until it is finished. */
  readonly gesture?: 'stroke' | 'line';
  /** The option that says how far apart a stroke's points are. */
  readonly spacedBy?: string;
  readonly needsLand?: true;
  readonly fields?: Readonly<Record<string, ToolField>>;
  /** The command, or why there is none. */
  act?(use: ToolUse): Action | string;
  buttons?(world: World, options: ToolOptions): ToolButton[];
}

export function placing(thing: Thing, icon: IconNode): Tool {
  const { noun, hint } = THINGS[thing];
  return { label: `Place a ${noun}`, hint, icon, act: ({ at }) => ({ type: 'place', thing, at }) };
}

export function placingOnLand(thing: Thing, icon: IconNode): Tool {
  return { ...placing(thing, icon), needsLand: true };
}

export function pointing(
  type: 'growStorm' | 'openRift' | 'lightning' | 'mutate' | 'kill',
  words: Pick<Tool, 'label' | 'hint' | 'icon'>,
): Tool {
  return { ...words, act: ({ at }) => ({ type, at }) };
}

/** A tool's options as they stand. A choice that the world no longer offers falls back to the first. */
export function optionsOf({ fields = {} }: Tool, world: World, chosen: ToolOptions): ToolOptions {
  const entries = Object.entries(fields).map(([key, { initial, choices }]) => {
    const values = choices?.(world).map(({ value }) => value);
    if (!values) return [key, chosen[key] ?? initial];
    return [key, values.includes(chosen[key]) ? chosen[key] : values.at(0)];
  });
  return Object.fromEntries(entries);
}
