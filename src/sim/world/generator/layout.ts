import { Delaunay } from 'd3-delaunay';
import { createNoise2D } from 'simplex-noise';
import { centreOf, distance, leastBy, type Point } from '../../engine/maths.ts';
import type { Random } from '../../engine/random.ts';
import { stepsFrom } from '../regions.ts';
import { TILE_SIZE } from '../terrain.ts';
import type { IslandSettings } from './island-tunables.ts';

export interface Cell {
  readonly centre: Point;
  readonly polygon: readonly Point[];
  readonly neighbours: Cell[];
}

export interface Layout {
  /** The mainland's cells, region by region. */
  readonly mainland: readonly (readonly Cell[])[];
  readonly lunar: readonly Cell[];
}

function cornersOf(polygon: Delaunay.Polygon): Point[] {
  return polygon.slice(1).map(([x, z]) => ({ x: Math.round(x * 10) / 10, z: Math.round(z * 10) / 10 }));
}

/** Voronoi cells over the whole map, relaxed once so that they are even but not regular. */
function scatterCells(count: number, half: number, random: Random): Cell[] {
  const voronoiOf = (points: Point[]) =>
    Delaunay.from(
      points,
      (point) => point.x,
      (point) => point.z,
    ).voronoi([-half, -half, half, half]);
  const scattered = Array.from({ length: count }, () => ({
    x: random.between(-half, half),
    z: random.between(-half, half),
  }));
  const relaxed = [...voronoiOf(scattered).cellPolygons()].map((polygon) => centreOf(cornersOf(polygon)));
  const voronoi = voronoiOf(relaxed);
  const cells = relaxed.map((centre, i): Cell => ({
    centre,
    polygon: cornersOf(voronoi.cellPolygon(i)),
    neighbours: [],
  }));
  cells.forEach((cell, i) => cell.neighbours.push(...[...voronoi.neighbors(i)].map((other) => cells[other])));
  return cells;
}

/** Grows one connected piece of land from the free cell nearest its heart, always by the cheapest cell at its edge. */
function grow(free: ReadonlySet<Cell>, heart: Point, size: number, cost: (cell: Cell) => number): Cell[] {
  const land = new Set<Cell>();
  const edge = new Map<Cell, number>();
  let next = leastBy(free, (cell) => distance(cell.centre, heart));
  while (next && land.size < size) {
    land.add(next);
    edge.delete(next);
    for (const cell of next.neighbours) if (free.has(cell) && !land.has(cell)) edge.set(cell, cost(cell));
    next = leastBy(edge, ([, price]) => price)?.[0];
  }
  return [...land];
}

/** Spreads capitals as far apart as they go, then gives each cell to the one that reaches it first. */
function divide(land: readonly Cell[], count: number): Cell[][] {
  const capitals = [land[0]];
  while (capitals.length < Math.min(count, land.length)) {
    const remoteness = (cell: Cell): number => Math.min(...capitals.map((each) => distance(each.centre, cell.centre)));
    capitals.push(leastBy(land, (cell) => -remoteness(cell)) ?? land[0]);
  }
  const regions = capitals.map((): Cell[] => []);
  const owners = new Map(capitals.map((capital, i) => [capital, i]));
  for (const [cell, owner] of owners) {
    regions[owner].push(cell);
    for (const next of cell.neighbours) if (!owners.has(next) && land.includes(next)) owners.set(next, owner);
  }
  return regions;
}

export function layOut(settings: IslandSettings, random: Random): Layout {
  const half = (settings.size * TILE_SIZE) / 2;
  const cells = scatterCells(Math.round(settings.rooms / settings.landShare), half, random);
  const free = new Set(
    cells.filter(({ polygon }) => polygon.every(({ x, z }) => Math.max(x, -x, z, -z) < half * 0.97)),
  );
  const noise = createNoise2D(() => random.next());
  const costFrom =
    (heart: Point, reach: number) =>
    ({ centre }: Cell): number => {
      const x = centre.x / reach;
      const z = centre.z / reach;
      return (
        distance(centre, heart) / reach +
        settings.raggedness * 0.6 * (noise(x * 1.7, z * 1.7) + 0.5 * noise(x * 4, z * 4))
      );
    };

  const corner = { x: random.sign() * half * 0.68, z: -half * 0.68 };
  const lunarRooms = Math.max(2, Math.round(settings.rooms * settings.lunarShare));
  const lunar = grow(free, corner, lunarRooms, costFrom(corner, half / 4));
  const strait = stepsFrom(lunar, (cell) => cell.neighbours, settings.rooms < 100 ? 1 : 2);
  for (const cell of strait.keys()) free.delete(cell);

  const heart = { x: -corner.x / 10, z: -corner.z / 10 };
  const mainland = grow(free, heart, settings.rooms - lunar.length, costFrom(heart, half));
  return { mainland: divide(mainland, settings.regions - 1), lunar };
}
