import { distance, type Point } from '../engine/maths.ts';
import { isLand, someAlong, TILE_SIZE } from './terrain.ts';
import type { Edge, Grid, Room } from './world-data.ts';

export type RoomOutline = Omit<Room, 'neighbours' | 'edges'>;

function sidesOf(polygon: readonly Point[]): [Point, Point][] {
  return polygon
    .map((point, i): [Point, Point] => [point, polygon[(i + 1) % polygon.length]])
    .filter(([from, to]) => from.x !== to.x || from.z !== to.z);
}

/** Where a line of constant z crosses a polygon's sides, from west to east. */
function crossingsOf(sides: readonly [Point, Point][], z: number): number[] {
  const crossings: number[] = [];
  for (const [from, to] of sides) {
    if (from.z > z !== to.z > z) crossings.push(from.x + ((z - from.z) * (to.x - from.x)) / (to.z - from.z));
  }
  return crossings.sort((a, b) => a - b);
}

function firstColumnFrom(x: number, width: number): number {
  return Math.min(width, Math.max(0, Math.ceil(x / TILE_SIZE + width / 2)));
}

function fillPolygon(grid: Uint16Array, width: number, polygon: readonly Point[], value: number): void {
  const height = grid.length / width;
  const sides = sidesOf(polygon);
  const rows = polygon.map((point) => point.z / TILE_SIZE + height / 2);
  const lastRow = Math.min(height - 1, Math.max(...rows));
  for (let row = Math.max(0, Math.ceil(Math.min(...rows))); row <= lastRow; row++) {
    const crossings = crossingsOf(sides, (row - height / 2) * TILE_SIZE);
    for (let i = 0; i + 1 < crossings.length; i += 2) {
      const first = firstColumnFrom(crossings[i], width);
      const end = firstColumnFrom(crossings[i + 1], width);
      grid.fill(value, row * width + first, row * width + end);
    }
  }
}

/** Gives each tile to the highest-numbered room whose polygon holds its centre. */
export function rasteriseRooms(width: number, height: number, polygons: readonly (readonly Point[])[]): Uint16Array {
  const grid = new Uint16Array(width * height);
  for (const [index, polygon] of polygons.entries()) fillPolygon(grid, width, polygon, index + 1);
  return grid;
}

export interface Border {
  readonly from: Point;
  readonly to: Point;
  /** The numbers of the one or two rooms that have this side. */
  readonly rooms: number[];
}

/** Every side of every room, once. */
export function bordersOf(rooms: readonly Pick<Room, 'polygon'>[]): Border[] {
  const borders = new Map<string, Border>();
  for (const [index, room] of rooms.entries()) {
    for (const [from, to] of sidesOf(room.polygon)) {
      const key = [`${from.x},${from.z}`, `${to.x},${to.z}`].sort().join();
      const border = borders.get(key) ?? { from, to, rooms: [] };
      if (border.rooms.length < 2 && !border.rooms.includes(index + 1)) border.rooms.push(index + 1);
      borders.set(key, border);
    }
  }
  return [...borders.values()];
}

function canBeCrossed(grid: Grid, { from, to }: Border): boolean {
  const scale = TILE_SIZE / distance(from, to);
  const dx = (to.z - from.z) * scale;
  const dz = (from.x - to.x) * scale;
  return someAlong(
    from,
    to,
    ({ x, z }) => isLand(grid, { x: x + dx, z: z + dz }) && isLand(grid, { x: x - dx, z: z - dz }),
  );
}

/** Makes neighbours of rooms that share a side with land on both hands. Generated islands rest on this rule. */
export function connectRooms(grid: Grid, outlines: readonly RoomOutline[]): Room[] {
  const edges = outlines.map((): Edge[] => []);
  for (const border of bordersOf(outlines)) {
    if (border.rooms.length < 2 || !canBeCrossed(grid, border)) continue;
    const { from, to, rooms } = border;
    edges[rooms[0] - 1].push({ from, to, beyond: rooms[1] });
    edges[rooms[1] - 1].push({ from, to, beyond: rooms[0] });
  }
  return outlines.map(({ id, centre, polygon, tags }, i) => ({
    id,
    centre,
    polygon,
    tags,
    neighbours: [...new Set(edges[i].map((edge) => edge.beyond))].sort((a, b) => a - b),
    edges: edges[i],
  }));
}
