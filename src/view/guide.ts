import type { Point } from '../sim/engine/maths.ts';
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
  return {
    around: (world) =>
      [...world.entities.values()].flatMap((entity) => (prefabs.includes(entity.prefab) ? entity.position : [])),
  };
}

/** The same guide for several tunables of a group. */
export function guidesFor(group: GroupId, keys: readonly string[], guide: Guide): Record<string, Guide> {
  return Object.fromEntries(keys.map((key) => [`${group}.${key}`, guide]));
}
