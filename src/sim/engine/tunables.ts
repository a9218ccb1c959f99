import type { GameFigure } from './game-figure.ts';
import type { Tuning } from './tuning.ts';

export type TunableValue = number | boolean | string;

interface Described {
  readonly label: string;
  readonly help: string;
  /** Left out, it is a choice of the sandbox, where the game's answer lies in its art or its engine. */
  readonly inGame?: GameFigure;
  /** Part of a scene's set-up, such as who is there and when, as against a figure that is tuned. */
  readonly setUp?: true;
}

export interface NumberSpec extends Described {
  readonly default: number;
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
  readonly whole?: true;
  /** For a figure that the game works out from others: how, in words. It follows them until it is set. */
  readonly follows?: string;
  readonly derive?: (own: Readonly<Record<string, number>>, tuning: Tuning) => number;
}

export interface SwitchSpec extends Described {
  readonly default: boolean;
}

export interface ChoiceSpec extends Described {
  readonly default: string;
  readonly options: readonly string[];
}

export type Spec = NumberSpec | SwitchSpec | ChoiceSpec;
export type Specs = Readonly<Record<string, Spec>>;

type ValueOf<S> = S extends { options: readonly (infer Option)[] } ? Option : S extends NumberSpec ? number : boolean;
export type Values<S extends Specs> = { readonly [Key in keyof S]: ValueOf<S[Key]> };

/** How a group is laid out in the control panel. */
export interface Layout<Key extends string = string> {
  /** The few that a designer wants first. The rest are folded away. */
  readonly main?: readonly Key[];
  /** A least and a most, which share a row and cannot be dragged across each other. */
  readonly pairs?: readonly (readonly [least: Key, most: Key])[];
}

/** One control that multiplies several tunables, and keeps their proportions. Scenarios store the members. */
export interface Scale {
  readonly id: string;
  readonly label: string;
  readonly help: string;
  /** The folder that it leads. */
  readonly group: string;
  readonly members: readonly string[];
  /** Those of the members that go along with it, but do not tell its factor. A scenario from before them has them unscaled. */
  readonly followers?: readonly string[];
  /** In multiples of the game's values. */
  readonly min: number;
  readonly max: number;
  /** Whether the game needs the members whole. */
  readonly rounds?: true;
}

export interface TunableGroup<Id extends string = string, S extends Specs = Specs> {
  readonly id: Id;
  readonly title: string;
  readonly specs: S;
  readonly layout: Layout;
}

/** Declares a system's tunables. `world.read` gives their values, and `<id>.<key>` is the id of each for good. */
export function tunables<Id extends string, const S extends Specs>(
  id: Id,
  title: string,
  specs: S,
  layout: Layout<keyof S & string> = {},
): TunableGroup<Id, S> {
  return { id, title, specs, layout };
}

/** What a spec accepts, in words that follow "must be". */
export function describeRange(spec: Spec): string {
  if ('options' in spec) return `one of ${spec.options.join(', ')}`;
  if ('min' in spec) return `a ${spec.whole ? 'whole ' : ''}number from ${spec.min} to ${spec.max}`;
  return 'true or false';
}

export function accepts(spec: Spec, value: unknown): value is TunableValue {
  if ('options' in spec) return typeof value === 'string' && spec.options.includes(value);
  if (!('min' in spec)) return typeof value === 'boolean';
  return (
    typeof value === 'number' && value >= spec.min && value <= spec.max && (!spec.whole || Number.isInteger(value))
  );
}

export function defaultsOf<S extends Specs>(specs: S): Values<S> {
  return Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, spec.default])) as Values<S>;
}
