import { distance, leastBy, type Point, square, sumOf } from '../../sim/engine/maths.ts';
import type { RunMap } from '../../sim/engine/where.ts';
import { isLand, isLandTile, TILE_SIZE } from '../../sim/world/terrain.ts';
import { WorldMap } from '../../sim/world/world-map.ts';
import { type Box, boxAround, cellUnder, centreOfCell, type GroundField, fieldOverTiles } from './field.ts';
import { centreOfSquare, type Tally } from './tally.ts';

/** What is shown of squares is made no larger than this many cells on a side. */
const MOST_CELLS = 900;

export interface RegionHeat {
  readonly name: string;
  readonly value: number;
}

/** A run in which something happened at a place. */
export interface Sighting extends Point {
  /** Its place among the runs. */
  readonly run: number;
  readonly tick: number;
}

/** The mean of some runs' tallies, less that of another tuning's on the same seeds. */
export class Heat {
  private readonly means = new Map<number, number>();

  constructor(
    readonly runMap: RunMap,
    readonly map: WorldMap,
    readonly runs: readonly Tally[],
    readonly otherRuns: readonly Tally[] = [],
  ) {
    runs.forEach((tally, run) => {
      const other = otherRuns.at(run);
      for (const key of new Set([...tally.keys(), ...(other?.keys() ?? [])])) {
        const gap = (tally.get(key)?.amount ?? 0) - (other?.get(key)?.amount ?? 0);
        if (gap !== 0) this.means.set(key, (this.means.get(key) ?? 0) + gap / runs.length);
      }
    });
  }

  /** What the values of `shown` count. */
  get shownUnit(): string {
    const { runMap } = this;
    return 'nearby' in runMap ? `${runMap.unit} within ${runMap.nearby} units` : runMap.unit;
  }

  /** What the values of `regions` count. */
  get regionUnit(): string {
    return 'discs' in this.runMap ? 'units² covered, on average' : this.runMap.unit;
  }

  /** For each tile: its count, or its share of the time. */
  overTiles(): GroundField {
    const { data } = this.map;
    const field = fieldOverTiles(data);
    if ('rooms' in this.runMap) {
      const byRoom = Float64Array.from({ length: data.rooms.length + 1 }, (_, room) => this.means.get(room) ?? 0);
      for (let tile = 0; tile < data.roomGrid.length; tile++) field.values[tile] = byRoom[data.roomGrid[tile]] ?? 0;
      return field;
    }
    const squaresInCell = 'discs' in this.runMap ? square(TILE_SIZE) : 1;
    for (const [key, mean] of this.means) field.values[cellUnder(field, centreOfSquare(key))] += mean / squaresInCell;
    return field;
  }

  /** For the eye: on land alone, as fine as it can be, and with each event spread over the ground near it. */
  shown(): GroundField {
    const field = 'rooms' in this.runMap || this.means.size === 0 ? this.overTiles() : this.overSquares();
    field.values.forEach((value, index) => {
      if (value !== 0 && !isLand(this.map.data, centreOfCell(field, index))) field.values[index] = 0;
    });
    return field;
  }

  /** Those with any, the furthest from 0 first. A share of the time is the mean over a region's land. */
  regions(): RegionHeat[] {
    const sums = new Map<string, number>();
    const add = (name: string | undefined, value: number): void => {
      if (name !== undefined) sums.set(name, (sums.get(name) ?? 0) + value);
    };
    if ('rooms' in this.runMap) {
      const land = landByRoom(this.map);
      for (const { name, rooms } of this.map.regions.values()) {
        const whole = sumOf(rooms.map((room) => land[room]));
        if (whole > 0) add(name, sumOf(rooms.map((room) => land[room] * (this.means.get(room) ?? 0))) / whole);
      }
    } else {
      for (const [key, mean] of this.means) add(this.map.regionAt(centreOfSquare(key)), mean);
    }
    const regions = [...sums].map(([name, value]) => ({ name, value })).filter(({ value }) => Math.abs(value) > 1e-9);
    return regions.sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  }

  /** Of the runs that had it at a point: the one that had it nearest, or longest. */
  sightingAt(point: Point, runs = this.runs): Sighting | undefined {
    const { runMap } = this;
    const room = this.map.roomNumberAt(point);
    const sightings = runs.flatMap((tally, run) =>
      [...tally].flatMap(([key, { amount, tick }]) => {
        if ('rooms' in runMap) return key === room ? { ...point, run, tick, rank: -amount } : [];
        const at = centreOfSquare(key);
        const isNear = distance(at, point) <= ('nearby' in runMap ? runMap.nearby : 0) + TILE_SIZE;
        return isNear ? { ...at, run, tick, rank: distance(at, point) - amount } : [];
      }),
    );
    return leastBy(sightings, ({ rank }) => rank);
  }

  /** Around the squares that have any, in one region or in all. Null for a map of rooms, and where there are none. */
  bounds(margin: number, region?: string): Box | null {
    const centres = 'rooms' in this.runMap ? [] : [...this.means.keys()].map(centreOfSquare);
    const within = centres.filter((centre) => region === undefined || this.map.regionAt(centre) === region);
    return within.length > 0 ? boxAround(within, margin) : null;
  }

  private overSquares(): GroundField {
    const nearby = 'nearby' in this.runMap ? this.runMap.nearby : 0;
    const { west, east, north, south } = boxAround([...this.means.keys()].map(centreOfSquare), nearby + 1.5);
    const cell = Math.ceil(Math.max(east - west, south - north, (MOST_CELLS * nearby) / 10) / MOST_CELLS);
    const width = Math.ceil((east - west) / cell);
    const height = Math.ceil((south - north) / cell);
    const field = { x: west, z: north, cell, width, height, values: new Float64Array(width * height) };
    const reach = Math.floor(nearby / cell);
    for (const [key, mean] of this.means) {
      const middle = cellUnder(field, centreOfSquare(key));
      for (let row = -reach; row <= reach; row++) {
        const across = Math.floor(Math.sqrt(square(nearby / cell) - square(row)));
        for (let column = -across; column <= across; column++)
          field.values[middle + row * width + column] += nearby > 0 ? mean : mean / square(cell);
      }
    }
    return field;
  }
}

function landByRoom({ data }: WorldMap): Uint32Array {
  const land = new Uint32Array(data.rooms.length + 1);
  for (let tile = 0; tile < data.tiles.length; tile++) if (isLandTile(data.tiles[tile])) land[data.roomGrid[tile]]++;
  return land;
}
