import { Hasher } from '../engine/hasher.ts';
import { centreOf, distance, leastBy, ORIGIN, type Point } from '../engine/maths.ts';
import { coastRoute, type Route } from './coast.ts';
import { isBridge, isClosed, linkRegions, regionOf, stepsFrom, type RegionLinks } from './regions.ts';
import { findStage } from './stage.ts';
import { isLand, tileIndexAt } from './terrain.ts';
import { WallCells } from './wall-cells.ts';
import type { Room, WorldData } from './world-data.ts';

// The engine carries a map without knowing this folder, so `world.map` gets its full type here.
declare module '../engine/world.ts' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface MapOfWorld extends WorldMap {}
}

export interface Region {
  readonly name: string;
  /** The centre of its most central room, so that a marker there stands inside it. */
  readonly centre: Point;
  readonly rooms: readonly number[];
  readonly isBridge: boolean;
}

/** A world's unchanging geography. It is frozen, so every copy of a run shares it. */
export class WorldMap {
  readonly regions = new Map<string, Region>();
  readonly portal: Point;
  readonly stage: Point;
  readonly digest: string;
  readonly walls: WallCells;
  private readonly regionOfRoom: readonly string[];
  private readonly hops = new Map<string, ReadonlyMap<string, number>>();

  /** Worked out when first asked for, once for all the runs on this map. */
  private readonly found: { links?: RegionLinks; coast?: Route | null } = {};

  constructor(readonly data: WorldData) {
    this.regionOfRoom = data.rooms.map((room) => regionOf(room.id));
    for (const name of [...new Set(this.regionOfRoom)].sort()) this.regions.set(name, this.describeRegion(name));
    const portal = data.landmarks.find(({ kind }) => kind === 'portal' || kind === 'spawnpoint');
    this.stage = findStage(data, portal ?? ORIGIN);
    this.portal = portal ? { x: portal.x, z: portal.z } : this.stage;
    this.walls = new WallCells(data.walls ?? []);
    let tileSum = 0;
    for (let i = 0; i < data.tiles.length; i++) tileSum = (Math.imul(tileSum, 31) + data.tiles[i]) | 0;
    this.digest = new Hasher().add([data.width, tileSum, this.regionOfRoom]).hex();
    Object.freeze(this);
  }

  get links(): RegionLinks {
    this.found.links ??= linkRegions(this.data.rooms);
    return this.found.links;
  }

  /** The number of the room under a point, or 0. */
  roomNumberAt(point: Point): number {
    const index = tileIndexAt(this.data, point);
    const number = index < 0 ? 0 : this.data.roomGrid[index];
    return number <= this.data.rooms.length ? number : 0;
  }

  room(number: number): Room | undefined {
    return this.data.rooms[number - 1];
  }

  regionAt(point: Point): string | undefined {
    const number = this.roomNumberAt(point);
    return number === 0 ? undefined : this.regionOfRoom[number - 1];
  }

  neighboursOf(region: string): readonly string[] {
    return this.links.get(region) ?? [];
  }

  /** The fewest links between two regions, if they are connected. */
  hopsBetween(from: string, to: string): number | undefined {
    if (!this.links.has(from)) return undefined;
    const steps = this.hops.get(from) ?? stepsFrom([from], (region) => this.neighboursOf(region));
    this.hops.set(from, steps);
    return steps.get(to);
  }

  /** The way from the portal to the shore and round it.  */
  coastFromPortal(): Route | null {
    this.found.coast ??= coastRoute(this.data, this.portal);
    return this.found.coast;
  }

  private describeRegion(name: string): Region {
    const numbers = this.regionOfRoom.flatMap((region, i) => (region === name ? [i + 1] : []));
    const rooms = numbers.map((number) => this.data.rooms[number - 1]);
    const dry = rooms.filter((room) => !isClosed(room) && isLand(this.data, room.centre));
    const centres = (dry.length > 0 ? dry : rooms).map((room) => room.centre);
    const middle = centreOf(centres);
    const centre = leastBy(centres, (point) => distance(point, middle)) ?? middle;
    return { name, centre, rooms: numbers, isBridge: rooms.every(isBridge) };
  }
}
