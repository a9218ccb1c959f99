import type { EventKind } from './event-kind.ts';
import type { Point } from './maths.ts';
import type { Metric } from './metric.ts';
import { Tuning } from './tuning.ts';
import { World } from './world.ts';

// The maps that a system declares: where its things can happen, and where they do.

export interface MapWords<Id extends string> {
  readonly id: Id;
  readonly label: string;
  readonly help: string;
  /** The metric that tells of the same thing. */
  readonly metric: Metric;
}

/** What the rules say of one spot. */
export interface Ruling {
  /** "later" is for ground that is ruled out only by something that will pass. */
  readonly allows: 'now' | 'later' | 'never';
  readonly reason: string;
}

/** The rules, with all that they need of a world at one moment. */
export interface GroundJudge {
  rulingAt(point: Point): Ruling;
}

/** Where something can happen, worked out from the rules. */
export interface RuleMap<Id extends string = string> extends MapWords<Id> {
  /** All that its judge depends on besides the map, as plain data. */
  inputsOf(world: World, tuning: Tuning): unknown;
  judge(world: World, tuning: Tuning): GroundJudge;
}

export interface Disc extends Point {
  readonly radius: number;
}

/** How a run is watched. A period is in ticks. */
type Watching =
  /** Counts a kind of event. Each is shown over the ground within `nearby` of it. */
  | { readonly counts: EventKind; readonly nearby: number }
  | { readonly period: number; discs(world: World): readonly Disc[] }
  | { readonly period: number; rooms(world: World): readonly number[] };

/** Where something does happen, over many runs. Watching for it never changes a run. */
export type RunMap<Id extends string = string> = MapWords<Id> &
  Watching & {
    readonly unit: string;
    /** Whether it happens in a small part of the map. */
    readonly isLocal?: true;
  };
