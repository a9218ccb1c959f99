import type { CommandKind } from './command.ts';
import type { ComponentKind } from './component.ts';
import type { Entity } from './entity.ts';
import type { EventKind } from './event-kind.ts';
import type { Point } from './maths.ts';
import type { Metric } from './metric.ts';
import type { Prefab } from './names.ts';
import type { Scale, TunableGroup } from './tunables.ts';
import type { RuleMap, RunMap } from './where.ts';
import type { World, WorldSetup } from './world.ts';

/** The parts of a tick in which components update. `systems.ts` has their order. */
export type TickStage = 'tweens' | 'ground' | 'movement' | 'looks' | 'camera';

/** Something that a designer can put on the map. */
export interface Placeable {
  readonly noun: string;
  readonly hint: string;
  /** The most entities that it can have alive at once, at the extremes of the tunables. Left out, it is 1. */
  readonly mostEntities?: number;
  place(world: World, at: Point): void;
}

/** What a system is told of a lean run, so that it can stay out of it. */
export interface Demand extends Pick<WorldSetup, 'tuning' | 'map'> {
  readonly measured: readonly string[];
  /** Whether the scenario has any of this system's commands, or places any of its things. */
  readonly isCommanded: boolean;
}

/** For a system on which no metric depends. */
export function onlyShows(): boolean {
  return false;
}

/** All that one system brings. The keys of its things and commands are stored in scenarios, so they never change. */
export interface System {
  readonly id: string;
  /** Left out, it runs on maps alone. */
  readonly runsIn?: 'lab' | 'both';
  /** Whether the metrics of a lean run can depend on it. Left out, they always can. */
  isNeeded?(demand: Demand): boolean;
  readonly tunables?: readonly TunableGroup[];
  readonly scales?: readonly Scale[];
  readonly prefabs?: Readonly<Record<string, Prefab>>;
  readonly things?: Readonly<Record<string, Placeable>>;
  readonly commands?: Readonly<Record<string, CommandKind>>;
  readonly metrics?: readonly Metric[];
  /** Charted like metrics, but they describe a moment and are no outcome of a run. */
  readonly readings?: readonly Metric[];
  readonly ruleMaps?: readonly RuleMap[];
  readonly runMaps?: readonly RunMap[];
  readonly events?: Readonly<Record<string, EventKind>>;
  /** Its components that have an `onUpdate`. */
  readonly updates?: Partial<Record<TickStage, readonly ComponentKind[]>>;
  /** The first step in making a world: managers that the rest rely on. */
  prepare?(world: World): void;
  /** The second: what stands at each kind of the map's landmarks. */
  readonly landmarks?: Readonly<Record<string, (world: World, landmark: Point) => void>>;
  /** The last: who else is there from the start. */
  populate?(world: World): void;
  equipPlayer?(player: Entity): void;
}

export function system<const Declared extends System>(declared: Declared): Declared {
  return declared;
}

/** What a world is told of the systems that run in it. It must be frozen, as copies share it. */
export interface Rules {
  readonly systems: readonly System[];
  readonly updateOrder: readonly ComponentKind[];
  /** The ids of the running totals. */
  readonly totals: readonly string[];
  readonly sampled: readonly Metric[];
  /** Whether creatures are seen, or found by their place: by a command, or to be put to sleep. */
  readonly findsCreatures: boolean;
}
