import { createNoise2D } from 'simplex-noise';
import { centreOf, pointAt, type Point } from '../../engine/maths.ts';
import { Random } from '../../engine/random.ts';
import { blur } from '../blur.ts';
import { FIRST_MORNING } from '../dates.ts';
import { connectRooms, rasteriseRooms } from '../rooms.ts';
import { findStage } from '../stage.ts';
import { isLand, TILE } from '../terrain.ts';
import { NO_MIGRATION, type Grid, type Landmark, type Room, type WorldData } from '../world-data.ts';
import { LUNAR_BIOME, mainlandBiome, type Biome } from './biomes.ts';
import { islandSeed, type IslandSettings } from './island-tunables.ts';
import { layOut } from './layout.ts';

/** The sea wears the rooms' straight sides back to a coast, and the biomes bleed into each other. */
function paintTiles(size: number, roomGrid: Uint16Array, biomes: readonly Biome[], random: Random): Uint16Array {
  const noise = createNoise2D(() => random.next());
  const depthInland = new Float32Array(roomGrid.length);
  for (let index = 0; index < roomGrid.length; index++) depthInland[index] = Math.min(roomGrid[index], 1);
  blur(depthInland, size, 3);
  blur(depthInland, size, 2);
  const tiles = new Uint16Array(roomGrid.length).fill(TILE.coastal);
  for (let index = 0; index < tiles.length; index++) {
    const room = roomGrid[index];
    if (room === 0) continue;
    const x = index % size;
    const z = Math.floor(index / size);
    const broad = noise(x / 17, z / 17);
    const fine = noise(z / 7, x / 7);
    if (depthInland[index] < 0.74 + 0.15 * broad + 0.06 * fine) continue;
    const nearbyRoom = roomGrid[index + Math.round(3 * broad) * size + Math.round(2 * fine)] || room;
    const biome = biomes[nearbyRoom - 1];
    tiles[index] = broad + 0.4 * fine > 0.75 ? biome.patches : biome.ground;
  }
  return tiles;
}

/** A hive, a buzzard spawner and a colony share the stage with the portal, so that the first screen has something of each. */
function settle(
  grid: Grid,
  rooms: readonly Room[],
  settings: IslandSettings,
  random: Random,
): Pick<WorldData, 'landmarks' | 'colonies' | 'penguins'> {
  const centres = rooms
    .filter((room) => !room.tags.includes('not_mainland') && isLand(grid, room.centre))
    .map((room) => room.centre);
  const stage = findStage(grid, { x: centreOf(centres).x || 0, z: Math.max(0, ...centres.map(({ z }) => z)) });
  const onStage = (x: number, z: number): Point => ({ x: stage.x + x, z: stage.z + z });
  const scatter = (kind: Landmark['kind'], count: number, first: Point): Landmark[] =>
    Array.from({ length: count }, (_, i) => ({ kind, ...(i === 0 ? first : (random.pick(centres) ?? first)) }));
  const rookery = onStage(-9, 3);
  const birds = settings.colonyBirds;
  return {
    landmarks: [
      { kind: 'portal', ...onStage(0, -4) },
      ...scatter('buzzardspawner', settings.buzzardSpawners, onStage(2, 1)),
      ...scatter('beequeenhive', settings.hives, onStage(12, 1)),
    ],
    colonies: birds > 0 ? [{ ...rookery, mutated: false, numSpawned: birds }] : [],
    penguins: Array.from({ length: birds }, () => ({
      ...pointAt(rookery, random.angle(), random.between(1, 5)),
      colony: 1,
      mutated: false,
    })),
  };
}

export function generateWorld(seed: number, settings: IslandSettings): WorldData {
  const random = new Random(islandSeed(settings, seed), 'island');
  const { mainland, lunar } = layOut(settings, random);
  const firstFamily = random.integer(0, 4);
  const plots = [...mainland, lunar].flatMap((cells, i) => {
    const biome = cells === lunar ? LUNAR_BIOME : mainlandBiome(i + firstFamily);
    return cells.map(({ centre, polygon }, n) => ({
      biome,
      outline: { id: `${biome.name}:${n}`, centre, polygon, tags: biome.tags },
    }));
  });
  const { size } = settings;
  const outlines = plots.map((plot) => plot.outline);
  const biomes = plots.map((plot) => plot.biome);
  const polygons = outlines.map((outline) => outline.polygon);
  const roomGrid = rasteriseRooms(size, size, polygons);
  const grid = { width: size, height: size, tiles: paintTiles(size, roomGrid, biomes, random) };
  const rooms = connectRooms(grid, outlines);
  return {
    kind: 'forest',
    build: 0,
    ...grid,
    roomGrid,
    rooms,
    date: FIRST_MORNING,
    migration: NO_MIGRATION,
    ...settle(grid, rooms, settings, random),
  };
}
