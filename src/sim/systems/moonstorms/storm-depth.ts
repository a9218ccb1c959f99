import { distanceToSegment, type Point } from '../../engine/maths.ts';
import { isOcean } from '../../world/terrain.ts';
import type { WorldMap } from '../../world/world-map.ts';

/**
 * The distance to the nearest edge of the given room that leads out of the storm: Infinity with no such edge, and 0 on
 * the ocean. Other rooms' edges do not count, so the level can jump between rooms, as it does in the game.
 */
export function stormDepth(map: WorldMap, storm: ReadonlySet<number>, room: number, at: Point): number {
  if (isOcean(map.data, at)) return 0;
  let depth = Infinity;
  for (const edge of map.room(room)?.edges ?? []) {
    if (!storm.has(edge.beyond)) depth = Math.min(depth, distanceToSegment(at, edge.from, edge.to));
  }
  return depth;
}
