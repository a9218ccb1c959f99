import { FIRST_MORNING } from './dates.ts';
import { connectRooms, rasteriseRooms, type RoomOutline } from './rooms.ts';
import { TILE, TILE_SIZE } from './terrain.ts';
import { NO_MIGRATION, type WorldData } from './world-data.ts';

/** Square rooms, row by row. Each row is a region. */
function squareRooms(units: number, across: number): RoomOutline[] {
  const side = units / across;
  return Array.from({ length: across * across }, (_, index) => {
    const row = Math.floor(index / across);
    const x = (index % across) * side - units / 2;
    const z = row * side - units / 2;
    const polygon = [
      { x, z },
      { x: x + side, z },
      { x: x + side, z: z + side },
      { x, z: z + side },
    ];
    return { id: `Row ${row + 1}:${index}`, centre: { x: x + side / 2, z: z + side / 2 }, polygon, tags: [] };
  });
}

/** A square lawn with nothing on it, so many tiles and so many rooms across. */
export function flatLand(size: number, roomsAcross = 0): WorldData {
  const grid = { width: size, height: size, tiles: new Uint16Array(size * size).fill(TILE.forest) };
  const rooms = squareRooms(size * TILE_SIZE, roomsAcross);
  const polygons = rooms.map(({ polygon }) => polygon);
  return {
    kind: 'forest',
    build: 0,
    ...grid,
    roomGrid: rasteriseRooms(size, size, polygons),
    rooms: connectRooms(grid, rooms),
    date: FIRST_MORNING,
    colonies: [],
    penguins: [],
    migration: NO_MIGRATION,
    landmarks: [],
  };
}
