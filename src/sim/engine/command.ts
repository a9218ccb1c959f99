import type { Point } from './maths.ts';
import type { Changes } from './tuning.ts';
import type { World } from './world.ts';

/** A point on the map, or an offset from its stage, which suits any world. */
export interface Place extends Point {
  readonly from?: 'stage';
}

type Shape =
  | { readonly kind: 'name' | 'place' | 'places' | 'flag' | 'table' }
  | { readonly kind: 'number' | 'whole'; readonly min: number; readonly max: number }
  | { readonly kind: 'choice'; readonly options: readonly string[] };

/** What one field of a command accepts. An optional one that is left out takes its fallback, if it has one. */
export type Field<Value = unknown> = Shape & { readonly optional?: true; readonly fallback?: Value };

export const NAME: Field<string> = { kind: 'name' };
export const PLACE: Field<Place> = { kind: 'place' };
export const PLACES: Field<readonly Place[]> = { kind: 'places' };
export const FLAG: Field<boolean> = { kind: 'flag' };
export const TABLE: Field<Changes> = { kind: 'table' };

export function numberField(min: number, max: number): Field<number> {
  return { kind: 'number', min, max };
}

export function wholeField(min: number, max: number): Field<number> {
  return { kind: 'whole', min, max };
}

export function choiceField<Option extends string>(options: readonly Option[]): Field<Option> {
  return { kind: 'choice', options };
}

export function optionalField<Value>(field: Field<Value>, fallback?: Value): Field<Value> {
  return { ...field, optional: true, fallback };
}

/** Something that a designer can do to the world. Players go by name and creatures by place, which outlast a retuning. */
export interface CommandKind<Args = object> {
  readonly fields: { readonly [Key in keyof Args]: Field<Args[Key]> };
  /** The most entities that it can have alive at once, if that is more than one, or than one for each of its points. */
  mostEntities?(args: Args): number;
  /** Whether it acts on whichever creature is near its place. */
  readonly findsCreatures?: true;
  /** Its `at` and `points` arrive as points of the map. */
  perform(world: World, args: Args): void;
}

export function command<Args>(kind: CommandKind<Args>): CommandKind<Args> {
  return kind;
}

/** Why a command could do nothing. An edit earlier in the run can cause that, so it is logged and not thrown on. */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
