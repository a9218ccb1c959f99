import { between, distance, type Point } from '../sim/engine/maths.ts';
import type { RoomOutline } from '../sim/world/rooms.ts';
import { isClearLine } from '../sim/world/terrain.ts';
import type { Grid, Room } from '../sim/world/world-data.ts';

/** A side of one or more polygons, from the end that appears first among them all. */
interface Side {
  readonly from: Point;
  readonly to: Point;
  readonly rooms: Set<number>;
}

const SAMPLE_SPACING = 4;

/** Each room's sides, in the order of its polygon. Rooms that share a side get the same object. */
function sidesByRoom(outlines: readonly RoomOutline[]): Set<Side>[] {
  const ranks = new Map<string, number>();
  const rankOf = ({ x, z }: Point): number => {
    const rank = ranks.get(`${x} ${z}`) ?? ranks.size;
    ranks.set(`${x} ${z}`, rank);
    return rank;
  };
  const sides = new Map<string, Side>();
  return outlines.map(({ polygon }, index) => {
    const own = new Set<Side>();
    const corners = polygon.map((point) => ({ point, rank: rankOf(point) }));
    corners.forEach((corner, i) => {
      const [first, last] = [corner, corners[(i + 1) % corners.length]].sort((a, b) => a.rank - b.rank);
      if (first.rank === last.rank) return;
      const key = `${first.rank} ${last.rank}`;
      const side = sides.get(key) ?? { from: first.point, to: last.point, rooms: new Set() };
      side.rooms.add(index + 1);
      sides.set(key, side);
      own.add(side);
    });
    return own;
  });
}

/** As the game does on loading a new world: rooms are neighbours where a point of their shared side sees both sites. */
export function findNeighbours(grid: Grid, outlines: readonly RoomOutline[], sites: readonly Point[]): Room[] {
  const isOpen = ({ from, to, rooms }: Side): boolean => {
    if (rooms.size !== 2) return false;
    const count = Math.ceil(distance(from, to) / SAMPLE_SPACING);
    const samples = Array.from({ length: count }, (_, i) => between(from, to, i / count));
    return samples.some((sample) => [...rooms].every((room) => isClearLine(grid, sample, sites[room - 1])));
  };
  return sidesByRoom(outlines).map((sides, index) => {
    const open = [...sides].filter(isOpen);
    const edges = open.flatMap(({ from, to, rooms }) =>
      [...rooms].filter((room) => room !== index + 1).map((beyond) => ({ from, to, beyond })),
    );
    return { ...outlines[index], neighbours: [...new Set(edges.map(({ beyond }) => beyond))], edges };
  });
}
