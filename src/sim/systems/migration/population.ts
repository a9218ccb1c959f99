import type { Entity } from '../../engine/entity.ts';
import type { Random } from '../../engine/random.ts';
import type { World } from '../../engine/world.ts';

/** A flock. The documents call it a population group, and its regions "nodes". */
export interface Population {
  readonly uid: number;
  readonly type: string;
  readonly entities: Entity[];
  currentNode: string;
  readonly migrationPath: string[];
  readonly recentlyVisitedNodes: string[];
  migrateTimer: number;
  /** Whether something, such as a player to follow, holds its timer. */
  held: boolean;
  /** When it last moved, so that the view can show the flight. */
  movedAt: number;
}

/** A species' rules. They are shared by every copy of a world, so each is handed the world that it is asked about. */
export interface MigrationData {
  readonly type: string;
  getMaxGroupPopulation(world: World): number;
  getMigrateTime(world: World): number;
  getMigrateTimeMult(world: World): number;
  /** How many regions a flock plans ahead, under either name. */
  readonly numPathNodes?: number;
  readonly num_path_nodes?: number;
  canPopulationGroupMigrate?(world: World, population: Population): boolean;
  updatePopulationMigrationPath?(world: World, population: Population): void;
}

export function pathLengthOf(rules: MigrationData): number {
  const length = rules.numPathNodes ?? rules.num_path_nodes;
  if (length === undefined) throw new Error(`The species "${rules.type}" needs numPathNodes.`);
  return length;
}

export function pathEnd({ migrationPath, currentNode }: Population): string {
  return migrationPath.at(-1) ?? currentNode;
}

export function streamFor(world: World, type: string): Random {
  return world.random(`migration ${type}`);
}

/** Adds one of the choices to the path, if there are any. */
export function extendPath(world: World, population: Population, choices: readonly string[]): void {
  const next = choices.length > 0 ? streamFor(world, population.type).pick(choices) : undefined;
  if (next !== undefined) population.migrationPath.push(next);
}
