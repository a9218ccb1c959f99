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
  // The walks cost the square of the rooms, so they run over flat arrays: all exits in a row, and where each room's end.
  const exitLists = rooms.map((room) => room.neighbours.map((number) => number - 1).filter((next) => !closed[next]));
  const exits = Int32Array.from(exitLists.flat());
  const ends = new Int32Array(rooms.length + 1);
  exitLists.forEach((list, room) => (ends[room + 1] = ends[room] + list.length));
  const linked = new Uint8Array(names.length * names.length);
  const markedBy = new Int32Array(rooms.length).fill(-1);
  // A stack of our own, as a large world would overflow the call stack.
  const [nextExit, lastExit, labels] = [0, 0, 0].map(() => new Int32Array(rooms.length + 1));

  function walkFrom(start: number): void {
    [nextExit[0], lastExit[0], labels[0]] = [ends[start], ends[start + 1], region[start]];
    for (let depth = 0; depth >= 0;) {
      let exit = nextExit[depth];
      while (exit < lastExit[depth] && markedBy[exits[exit]] === start) exit++;
      if (exit === lastExit[depth]) {
        depth--;
        continue;
      }
      const room = exits[exit];
      const label = labels[depth];
      markedBy[room] = start;
      linked[label * names.length + region[room]] = 1;
      nextExit[depth++] = exit + 1;
      nextExit[depth] = ends[room];
      lastExit[depth] = ends[room + 1];
      labels[depth] = bridge[room] ? label : region[room];
    }
  }

  for (let start = 0; start < rooms.length; start++) walkFrom(start);
  const areLinked = (a: number, b: number): boolean =>
    a !== b && linked[a * names.length + b] + linked[b * names.length + a] > 0;
  return new Map(names.map((name, a) => [name, names.filter((_, b) => areLinked(a, b))]));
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
