import type { Room } from './world-data.ts';

export function regionOf(roomId: string): string {
  const [first, second] = roomId.split(/[:/]/);
  return first === 'StaticLayoutIsland' && second !== undefined ? second : first;
}

export function isClosed(room: Room): boolean {
  return /COVE|BLOCKER_BLANK_|LOOP_BLANK/.test(room.id);
}

export function isBridge(room: Room): boolean {
  return room.id.includes('REGION_LINK_SUB_');
}

export type RegionLinks = ReadonlyMap<string, readonly string[]>;

/**
 * Each region's neighbours, both sorted. The game finds them by a depth-first walk from every room, and that order
 * matters: plain adjacency gives an extra link on some real worlds.
 */
export function linkRegions(rooms: readonly Room[]): RegionLinks {
  const names = [...new Set(rooms.map((room) => regionOf(room.id)))].sort();
  const region = rooms.map((room) => names.indexOf(regionOf(room.id)));
  const closed = rooms.map(isClosed);
  const bridge = rooms.map(isBridge);
  const exits = rooms.map((room) => room.neighbours.map((number) => number - 1).filter((next) => !closed[next]));
  const pair = (a: number, b: number): number => Math.min(a, b) * names.length + Math.max(a, b);

  // Walking from every room costs the square of their number, so it stops once every link that a walk could make is made.
  const possible = new Set<number>();
  rooms.forEach((_, from) => {
    for (const to of stepsFrom([from], (room) => (room === from || bridge[room] ? exits[room] : [])).keys()) {
      if (region[to] !== region[from]) possible.add(pair(region[from], region[to]));
    }
  });

  const linked = new Set<number>();
  const markedBy = new Int32Array(rooms.length).fill(-1);
  // A stack of our own, as a large world would overflow the call stack.
  for (let start = 0; start < rooms.length && linked.size < possible.size; start++) {
    const trail = [{ room: start, label: region[start], exitsTried: 0 }];
    while (trail.length > 0) {
      const here = trail[trail.length - 1];
      const next = exits[here.room].at(here.exitsTried);
      here.exitsTried++;
      if (next === undefined) trail.pop();
      if (next === undefined || markedBy[next] === start) continue;
      markedBy[next] = start;
      if (here.label !== region[next]) linked.add(pair(here.label, region[next]));
      trail.push({ room: next, label: bridge[next] ? here.label : region[next], exitsTried: 0 });
    }
  }
  return new Map(names.map((name, a) => [name, names.filter((_, b) => linked.has(pair(a, b)))]));
}

/** The fewest steps from the starts to everything that they reach, nearest first. */
export function stepsFrom<T>(
  starts: readonly T[],
  neighboursOf: (node: T) => Iterable<T>,
  limit = Infinity,
): Map<T, number> {
  const steps = new Map(starts.map((start) => [start, 0]));
  for (const [node, count] of steps) {
    if (count >= limit) break;
    for (const next of neighboursOf(node)) if (!steps.has(next)) steps.set(next, count + 1);
  }
  return steps;
}
