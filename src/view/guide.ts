import { Entity } from '../sim/engine/entity.ts';
import { distance, leastBy, type Point } from '../sim/engine/maths.ts';
import type { World } from '../sim/engine/world.ts';
import type { GroupId } from '../sim/tuning.ts';

/** How a distance on the ground is drawn. */
export interface Guide {
  /** What it is measured from. The one nearest the middle of the view is used. */
  readonly around: (world: World) => readonly Point[];
  /** For a distance in one direction. Left out, it is a circle. */
  readonly towards?: Point;
}

export function aroundAny(...prefabs: string[]): Guide {
  return { around: (world) => entitiesOf(world, ...prefabs).map(({ position }) => position) };
}

/** The same guide for several tunables of a group. */
export function guidesFor(group: GroupId, keys: readonly string[], guide: Guide): Record<string, Guide> {
  return Object.fromEntries(keys.map((key) => [`${group}.${key}`, guide]));
}

export function entitiesOf(world: World, ...prefabs: string[]): Entity[] {
  return [...world.entities.values()].filter(({ prefab }) => prefabs.includes(prefab));
}

/** The player who is nearest to any such thing. */
export function playerNearest(...prefabs: string[]): (world: World) => Entity | undefined {
  return (world) => {
    const things = entitiesOf(world, ...prefabs);
    return leastBy(world.players, (player) => Math.min(1e9, ...things.map((thing) => distance(thing, player))));
  };
}
