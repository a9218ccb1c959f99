import type { World } from './world.ts';

/** What charts, sweeps and the command line measure. */
export interface Metric<Id extends string = string> {
  readonly id: Id;
  readonly label: string;
  readonly unit?: string;
  readonly help: string;
  /** The groups of tunables that are its own, which a designer would change first. */
  readonly groups?: readonly string[];
  /** What it takes for it to be above 0, in words that follow "It needs". */
  readonly needs?: string;
  /** For one that only winter moves: whether to measure it once winter is over, or before its penguins leave. */
  readonly winter?: 'whole' | 'height';
  /** Whether the world keeps it, or the sum behind it, for components to add to. */
  readonly isTotal?: true;
  /** For a total that is sampled: every so many ticks, after the updates, it grows by what is taken. */
  readonly sampled?: { readonly period: number; take(world: World): number };
  read(world: World): number;
}

export function metric<Id extends string>(id: Id, rest: Omit<Metric, 'id'>): Metric<Id> {
  return { id, ...rest };
}

/** A metric that grows by `world.addTo`. */
export function runningTotal<Id extends string>(
  id: Id,
  words: Pick<Metric, 'label' | 'unit' | 'help' | 'groups' | 'needs' | 'winter'>,
): Metric<Id> {
  return {
    id,
    ...words,
    isTotal: true,
    read(world) {
      return world.totals[this.id];
    },
  };
}

/** Something that rises and falls, kept so that it costs nothing between two changes. */
export interface Level {
  now: number;
  since: number;
  /** Up to `since`: the level summed over ticks, and the ticks on which it was above 0. */
  sum: number;
  ticksAboveZero: number;
}

/** A metric's level, with its sums brought up to the present tick. */
export function levelOf(world: World, { id }: Metric): Level {
  const { now, since, sum, ticksAboveZero } = world.levels[id] ?? { now: 0, since: 0, sum: 0, ticksAboveZero: 0 };
  const ticks = world.tick - since;
  return { now, since: world.tick, sum: sum + now * ticks, ticksAboveZero: ticksAboveZero + (now > 0 ? ticks : 0) };
}

export function changeLevel(world: World, of: Metric, change: number): void {
  const level = levelOf(world, of);
  level.now += change;
  world.levels[of.id] = level;
}
