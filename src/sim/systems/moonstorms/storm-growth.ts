import { Tuning } from '../../engine/tuning.ts';
import { isOcean } from '../../world/terrain.ts';
import { WorldMap } from '../../world/world-map.ts';
import { stormTunables } from './tunables.ts';

const SHUNNED_TAGS = { lunacyarea: 'this room is lunar', sandstorm: 'this room has sandstorms' };

/** Why a storm cannot take a room, or null if it can. */
export function obstacleInRoom(map: WorldMap, number: number): string | null {
  const room = map.room(number);
  if (!room) return 'this is no room';
  for (const [tag, reason] of Object.entries(SHUNNED_TAGS)) if (room.tags.includes(tag)) return reason;
  return isOcean(map.data, room.centre) ? 'the middle of this room is sea' : null;
}

/** The rooms of a storm that spreads from one, depth first, or none if they are too few. It marks all that it tries. */
export function spreadFrom(map: WorldMap, tuning: Tuning, first: number, marked = new Set<number>()): number[] {
  const { minRooms, maxRooms, spread } = tuning.read(stormTunables);
  const taken: number[] = [];
  const enter = (room: number, stepsLeft: number): void => {
    if (taken.length >= maxRooms || marked.has(room) || obstacleInRoom(map, room)) return;
    marked.add(room);
    taken.push(room);
    if (stepsLeft > 0) for (const { beyond } of map.room(room)?.edges ?? []) enter(beyond, stepsLeft - 1);
  };
  enter(first, spread);
  return taken.length < Math.min(minRooms, maxRooms) ? [] : taken;
}
