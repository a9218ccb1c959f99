import { strFromU8 } from 'fflate';
import { fromBase64 } from '../scenario/bytes.ts';
import { InputError } from '../scenario/input-error.ts';
import { enforceLimit, LIMITS } from '../scenario/limits.ts';
import { checkGridSize, OTHER_WORLD } from '../scenario/world-codec.ts';
import type { Point } from '../sim/engine/maths.ts';
import { rasteriseRooms, type RoomOutline } from '../sim/world/rooms.ts';
import { TILE_SIZE, tileIndexAt } from '../sim/world/terrain.ts';
import type { Edge, Grid, Room, WorldData } from '../sim/world/world-data.ts';
import { TRY_ANOTHER_COPY } from './envelope.ts';
import type { LuaTable } from './lua-table.ts';
import { findNeighbours } from './neighbours.ts';

const GRID_HEADER_BYTES = 9;

function damaged(what: string): never {
  throw new InputError(`This save is damaged: ${what}. ${TRY_ANOTHER_COPY}`);
}

export function decodeGrid(base64: string, size: number, name: string): Uint16Array {
  const bytes = fromBase64(base64) ?? damaged(`part of its ${name} has been overwritten`);
  if (strFromU8(bytes.subarray(0, 4), true) !== 'VRSN') damaged(`its ${name} has no header`);
  if (bytes.length !== GRID_HEADER_BYTES + 2 * size) damaged(`its ${name} does not match the map’s width and height`);
  const words = bytes.subarray(GRID_HEADER_BYTES);
  const grid = new Uint16Array(size);
  for (let i = 0; i < size; i++) grid[i] = words[2 * i] | (words[2 * i + 1] << 8);
  return grid;
}

function readGrid(map: LuaTable): Grid {
  const width = map.number('width') ?? 0;
  const height = map.number('height') ?? 0;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) damaged('its map has no size');
  checkGridSize(width, height);
  const words = decodeGrid(map.string('tiles') ?? damaged('its map has no tiles'), width * height, 'tile grid');
  return { width, height, tiles: map.get('world_tile_map') ? words : words.map((word) => word & 0xff) };
}

function readPoint(pair: LuaTable, { width, height }: Grid): Point {
  const x = pair.number(1);
  const z = pair.number(2);
  if (x === undefined || z === undefined) damaged('a room has a point that is not two numbers');
  if (Math.abs(x) > width * TILE_SIZE || Math.abs(z) > height * TILE_SIZE) damaged('a room lies far outside the map');
  return { x, z };
}

function readOutline(node: LuaTable, id: string | undefined, grid: Grid): RoomOutline {
  const corners = node.table('poly').tables();
  enforceLimit(corners.length, LIMITS.cornersPerRoom, 'corners in one room', OTHER_WORLD);
  return {
    id: id ?? damaged('a room has no id'),
    centre: readPoint(node.table('cent'), grid),
    polygon: corners.map((corner) => readPoint(corner, grid)),
    tags: node.table('tags').strings(),
  };
}

/** The point that a room's polygon was grown from. */
function siteOf(node: LuaTable, { centre }: RoomOutline, grid: Grid): Point {
  const site = { x: node.number('x') ?? centre.x, z: node.number('y') ?? centre.z };
  return tileIndexAt(grid, site) < 0 ? centre : site;
}

function readEdges(topology: LuaTable, node: LuaTable, room: number, grid: Grid): Edge[] {
  const edges = node.table('validedges').numbers();
  return edges.flatMap((edge) => {
    const rooms = topology.table('edgeToNodes', edge).numbers();
    const ends = topology.table('flattenedEdges', edge).numbers();
    const beyond = rooms.find((number) => number !== room);
    const [from, to] = ends.map((point) => readPoint(topology.table('flattenedPoints', point), grid));
    return beyond && from && to ? [{ from, to, beyond }] : [];
  });
}

function readRooms(topology: LuaTable, grid: Grid, notes: string[]): Room[] {
  const nodes = topology.table('nodes').tables();
  enforceLimit(nodes.length, LIMITS.rooms, 'rooms in this world', OTHER_WORLD);
  const outlines = nodes.map((node, i) => readOutline(node, topology.table('ids').string(i + 1), grid));
  // Even an unplayed world has empty lists on its set-piece islands.
  if (nodes.every((node) => node.table('neighbours').get(1) === null)) {
    notes.push(
      'This world was never played, so it lists no neighbours. They were worked out as the game does on loading it.',
    );
    const sites = nodes.map((node, i) => siteOf(node, outlines[i], grid));
    return findNeighbours(grid, outlines, sites);
  }
  return nodes.map((node, i) => ({
    ...outlines[i],
    neighbours: node.table('neighbours').numbers(),
    edges: readEdges(topology, node, i + 1, grid),
  }));
}

function readRoomGrid(map: LuaTable, grid: Grid, rooms: readonly Room[], notes: string[]): Uint16Array {
  const stored = map.string('nodeidtilemap');
  const roomGrid = stored ? decodeGrid(stored, grid.tiles.length, 'room grid') : null;
  const misplaced = rooms.filter((room, i) => roomGrid?.[tileIndexAt(grid, room.centre)] !== i + 1);
  if (roomGrid && misplaced.length <= rooms.length / 2) return roomGrid;
  notes.push(
    `Its room grid ${roomGrid ? 'disagrees with its rooms' : 'is missing'}, as in old builds, and was rebuilt from the rooms’ outlines.`,
  );
  return rasteriseRooms(
    grid.width,
    grid.height,
    rooms.map((room) => room.polygon),
  );
}

/** The terrain and rooms of a save. Gaps that had to be filled are added to the notes. */
export function readMap(map: LuaTable, notes: string[]): Grid & Pick<WorldData, 'rooms' | 'roomGrid'> {
  const grid = readGrid(map);
  const rooms = readRooms(map.table('topology'), grid, notes);
  return { ...grid, rooms, roomGrid: readRoomGrid(map, grid, rooms, notes) };
}
