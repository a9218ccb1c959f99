import { isLandTile } from '../sim/world/terrain.ts';
import type { WorldData } from '../sim/world/world-data.ts';
import { WorldMap } from '../sim/world/world-map.ts';

export interface WorldDescription {
  readonly build: number;
  readonly width: number;
  readonly height: number;
  readonly rooms: number;
  readonly landTiles: number;
  readonly season: string;
  readonly remainingDaysInSeason: number | null;
  readonly day: number;
  readonly colonies: readonly { readonly x: number; readonly z: number; readonly mutated: boolean }[];
  /** The rooms under its moonstorm, sorted. */
  readonly storm: readonly number[] | null;
  readonly structures: number;
  /** The pieces of wall, fence and gate that stand. */
  readonly walls: number;
  /** The stage of its lunar rift. */
  readonly rift: number | null;
  /** Each region's neighbours. */
  readonly regions: Readonly<Record<string, readonly string[]>>;
  readonly regionOrder: readonly string[];
  /** The links between each pair of regions, in `regionOrder`; null where there is no way. */
  readonly hops: readonly (readonly (number | null)[])[];
}

export function describeWorld(data: WorldData): WorldDescription {
  const map = new WorldMap(data);
  const regionOrder = [...map.links.keys()];
  const round = (value: number): number => Number(value.toFixed(2));
  return {
    build: data.build,
    width: data.width,
    height: data.height,
    rooms: data.rooms.length,
    landTiles: data.tiles.filter(isLandTile).length,
    season: data.date.season,
    remainingDaysInSeason: data.date.remainingDays,
    day: data.date.cycles + 1,
    colonies: data.colonies.map(({ x, z, mutated }) => ({ x: round(x), z: round(z), mutated })),
    storm: data.storm?.length ? data.storm.toSorted((a, b) => a - b) : null,
    structures: data.landmarks.filter(({ kind }) => kind === 'structure').length,
    walls: data.walls?.filter(({ stands }) => stands).length ?? 0,
    rift: data.rift?.stage ?? null,
    regions: Object.fromEntries(map.links),
    regionOrder,
    hops: regionOrder.map((from) => regionOrder.map((to) => map.hopsBetween(from, to) ?? null)),
  };
}
