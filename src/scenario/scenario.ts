import { placesOf, type Command } from '../sim/commands.ts';
import type { Place } from '../sim/engine/command.ts';
import type { TunableValue } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import type { MetricId } from '../sim/metrics.ts';
import { expandScales } from '../sim/scales.ts';
import { isDerived, TUNABLES, type GroupId } from '../sim/tuning.ts';
import type { WorldData } from '../sim/world/world-data.ts';

/** The layout of links and files. A new version needs frozen samples, and may only add fields. */
export const FORMAT_VERSION = 3;
/** Raised by any correction that can change how an existing scenario comes out. */
export const RULES_VERSION = 3;

export interface SavedWorldRef {
  readonly kind: 'saved';
  /** Taken of the part of a save that format 1 held. It never changes, so every link finds its save by it. */
  readonly fingerprint: string;
  /** Taken of the save's whole text, so it tells apart saves that differ elsewhere. Format 1 has none. */
  readonly digest?: string;
  readonly name: string;
}

export type WorldRef = { readonly kind: 'generated' } | { readonly kind: 'lab' } | SavedWorldRef;

/** A world from the game, with the data that a scenario only refers to. */
export interface SavedWorld extends SavedWorldRef {
  readonly data: WorldData;
}

/** A range in which a metric's mean over seeds should lie at the end of a run. */
export interface Goal {
  readonly metric: MetricId;
  readonly low: number;
  readonly high: number;
  /** How long that run is. Left out, it is what suits the scene and the metric. */
  readonly days?: number;
}

/** A goal that is a share of the metric's present mean, such as 0.5 for half. */
export interface RelativeGoal extends Pick<Goal, 'metric' | 'days'> {
  readonly share: number;
}

export type WantedGoal = Goal | RelativeGoal;

/** An alternative that is kept beside the tuning being edited. */
export interface Variant {
  readonly name: string;
  readonly note: string;
  /** A whole tuning, with its set-up. */
  readonly tunables: Changes;
}

/** Everything that decides a run. The start date is the `start` group of tunables. */
export interface Scenario {
  readonly name: string;
  readonly seed: number;
  readonly world: WorldRef;
  readonly tunables: Changes;
  /** In order of their ticks. */
  readonly commands: readonly Command[];
  /** A whole tuning that plays side by side with `tunables`. */
  readonly pinned: Changes | null;
  /** The preset whose set-up it has. It tells the designer's edits from the scene's, and never affects a run. */
  readonly scene?: string;
  readonly goals?: readonly Goal[];
  /** Why it was made, for whoever opens it. */
  readonly note?: string;
  readonly variants?: readonly Variant[];
  /** The place in `variants` of the one that `tunables` is, counted from 0. */
  readonly editing?: number;
  /** What the baseline has in place of the game's values: a save's own settings, or a tuning that was made the baseline. */
  readonly baseline?: Changes;
  /** The digest of the picture that the lab shows as its subject. It never affects a run. */
  readonly picture?: string;
}

/** A map of where things can happen, or do, that lies over the ground. */
export interface WhereChoice {
  readonly map: string;
  /** For a map of runs: the tuning whose map is taken from it, as the baseline or a variant's place. */
  readonly against?: 'baseline' | number;
}

/** What the designer's viewport shows. */
export interface View extends Place {
  /** How many units it is high. 0 fits the whole map. */
  readonly span: number;
  /** The id of an entity to keep in the middle. */
  readonly follow?: number;
  readonly overlays?: readonly string[];
  readonly where?: WhereChoice;
}

/** A scenario as it was opened, and where to look first. */
export interface Opened {
  readonly scenario: Scenario;
  readonly savedWorld?: SavedWorld;
  /** The bytes of the scenario's picture. */
  readonly pictureData?: Uint8Array;
  readonly tick?: number;
  readonly view?: View;
  readonly paused?: boolean;
  /** In a preset, the tunables that come first in the control panel. */
  readonly folder?: GroupId;
  /** Things that the user should be told. */
  readonly notes?: readonly string[];
}

export const BLANK_SCENARIO: Scenario = {
  name: 'Untitled',
  seed: 1,
  world: { kind: 'generated' },
  tunables: {},
  commands: [],
  pinned: null,
};

/** Only what is set, in the order of declaration, so that equal tunings are equal text. */
export function tidyChanges(values: Readonly<Record<string, TunableValue>>): Changes {
  const given = [...TUNABLES.values()].filter(({ id }) => id in values);
  const changed = given.filter((tunable) => isDerived(tunable) || values[tunable.id] !== tunable.default);
  return Object.fromEntries(changed.map(({ id }) => [id, values[id]]));
}

/** Whether a world is the one that a scenario refers to. */
export function isWorldFor(wanted: WorldRef, world: SavedWorldRef): boolean {
  if (wanted.kind !== 'saved' || wanted.fingerprint !== world.fingerprint) return false;
  return !wanted.digest || !world.digest || wanted.digest === world.digest;
}

/** Tells every saved world from every other. */
export function keyOf({ fingerprint, digest }: SavedWorldRef): string {
  return digest ? `${fingerprint}-${digest}` : fingerprint;
}

export function referenceTo({ kind, fingerprint, digest, name }: SavedWorldRef): SavedWorldRef {
  return { kind, fingerprint, ...(digest && { digest }), name };
}

/** A tuning with some more values, which may be those of scales. */
export function changedBy(tuning: Changes, values: Changes): Changes {
  return tidyChanges({ ...tuning, ...expandScales(values, tuning) });
}

export function withTunables(scenario: Scenario, values: Changes): Scenario {
  return { ...scenario, tunables: changedBy(scenario.tunables, values) };
}

/** Changes every tuning that a scenario holds in the same way. */
export function withEachTuning(scenario: Scenario, change: (tuning: Changes) => Changes): Scenario {
  const variants = scenario.variants?.map((variant) => ({ ...variant, tunables: change(variant.tunables) }));
  return {
    ...scenario,
    tunables: change(scenario.tunables),
    pinned: scenario.pinned && change(scenario.pinned),
    ...(variants && { variants }),
  };
}

/** Puts tunables back to their defaults, or to following their sources. */
export function withoutTunables(scenario: Scenario, ids: readonly string[]): Scenario {
  const kept = Object.entries(scenario.tunables).filter(([id]) => !ids.includes(id));
  return { ...scenario, tunables: Object.fromEntries(kept) };
}

export function withCommands(scenario: Scenario, commands: readonly Command[]): Scenario {
  return { ...scenario, commands: commands.toSorted((a, b) => a.tick - b.tick) };
}

/** Moves a scenario to a saved world, which brings its own date. Commands tied to the old map's places are dropped. */
export function withWorld(scenario: Scenario, world: SavedWorldRef): Scenario {
  const undated = (changes: Changes): Changes =>
    Object.fromEntries(Object.entries(changes).filter(([id]) => !id.startsWith('start.')));
  const travels = (command: Command): boolean =>
    command.type !== 'effect' && placesOf(command).every((place) => place.from === 'stage');
  return {
    ...withEachTuning(scenario, undated),
    world: referenceTo(world),
    commands: scenario.commands.filter(travels),
  };
}

/** Side A of a comparison, as a scenario of its own. */
export function pinnedSide(scenario: Scenario): Scenario | null {
  return scenario.pinned && { ...scenario, tunables: scenario.pinned, pinned: null };
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
