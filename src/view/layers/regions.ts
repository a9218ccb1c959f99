import { between, distance, progress, type Point } from '../../sim/engine/maths.ts';
import { regionOf } from '../../sim/world/regions.ts';
import { bordersOf } from '../../sim/world/rooms.ts';
import { isLand, isLandTile, TILE_SIZE, tileCentre } from '../../sim/world/terrain.ts';
import { CELLS } from '../art/catalogue.ts';
import { INK, paint, PAPER } from '../colour.ts';
import { perMap } from '../per-map.ts';
import type { Picture, Frame } from '../picture.ts';
import { line, solidVertex } from '../strokes.ts';
import { regionName } from '../words.ts';

interface Stretch {
  readonly from: Point;
  readonly to: Point;
  readonly partsRegions: boolean;
}

const SAMPLE_SPACING = 2;

/** The parts of the rooms' shared sides that lie on land. */
const dryBorders = perMap(({ data }): Stretch[] =>
  bordersOf(data.rooms).flatMap(({ from, to, rooms }) => {
    const regions = new Set(rooms.map((number) => regionOf(data.rooms[number - 1].id)));
    const steps = rooms.length < 2 ? -1 : Math.ceil(distance(from, to) / SAMPLE_SPACING);
    const stretches: Stretch[] = [];
    let start: Point | null = null;
    for (let step = 0; step <= steps; step++) {
      const point = between(from, to, step / steps);
      const goesOn = step < steps && isLand(data, between(from, to, (step + 0.5) / steps));
      if (start && !goesOn) stretches.push({ from: start, to: point, partsRegions: regions.size > 1 });
      start = goesOn ? (start ?? point) : null;
    }
    return stretches;
  }),
);

export function drawRooms({ floor }: Picture, { world, camera }: Frame): void {
  // They belong to the map. Close up, among the creatures, they would look like stray lines.
  const strength = 1 - progress(camera.zoom, 2, 4);
  if (strength === 0) return;
  const thin = { colour: paint(INK, 0.15 * strength), width: 0.8 };
  const heavy = { colour: paint(INK, 0.45 * strength), width: 1.2 };
  for (const { from, to, partsRegions } of dryBorders(world.map))
    line(floor, camera, from, to, partsRegions ? heavy : thin);
}

export function drawLinks({ marks }: Picture, { world, camera, farness }: Frame): void {
  if (farness === 0) return;
  const { regions, links } = world.map;
  const stroke = { colour: paint(PAPER, 0.6 * farness), width: 1.1, dash: 3 };
  for (const [name, { centre }] of regions) {
    const neighbours = links.get(name) ?? [];
    for (const other of neighbours)
      if (name < other) line(marks, camera, centre, regions.get(other)?.centre ?? centre, stroke);
    if (neighbours.length > 0)
      marks.square(CELLS.disc, camera.screenX(centre.x), camera.screenY(centre.z), 5, paint(PAPER, farness));
  }
}

const NUDGES = [0, 20, -20, 32, -32];

export function drawRegionNames({ labels }: Picture, { world, camera }: Frame): void {
  const alpha = 1 - progress(camera.zoom, 5, 8);
  if (alpha === 0) return;
  const { regions, data } = world.map;
  const named = [...regions.values()].filter((region) => !region.isBridge && isLand(data, region.centre));
  for (const { name, centre } of named.sort((a, b) => b.rooms.length - a.rooms.length)) {
    const x = camera.screenX(centre.x);
    const y = camera.screenY(centre.z) + 12;
    const staysInside = (nudge: number): boolean =>
      nudge === 0 || world.map.regionAt(camera.groundAt(x, y + nudge)) === name;
    labels.push({ text: regionName(name), style: 'name', x, y, alpha, nudges: NUDGES.filter(staysInside) });
  }
}

interface Strip {
  readonly west: number;
  east: number;
  readonly north: number;
}

/** Each region's land, as strips one tile high. */
const stripsOf = perMap((map): Map<string, Strip[]> => {
  const strips = new Map([...map.regions.keys()].map((name): [string, Strip[]] => [name, []]));
  map.data.tiles.forEach((tile, index) => {
    if (!isLandTile(tile)) return;
    const centre = tileCentre(map.data, index);
    const west = centre.x - TILE_SIZE / 2;
    const north = centre.z - TILE_SIZE / 2;
    const own = strips.get(map.regionAt(centre) ?? '');
    const last = own?.at(-1);
    if (last?.east === west && last.north === north) last.east += TILE_SIZE;
    else own?.push({ west, east: west + TILE_SIZE, north });
  });
  return strips;
});

export function lightRegion({ decals }: Picture, { world, camera }: Frame, region: string, colour: number): void {
  for (const { west, east, north } of stripsOf(world.map).get(region) ?? []) {
    const left = camera.screenX(west);
    const right = camera.screenX(east);
    const top = camera.screenY(north);
    const bottom = camera.screenY(north + TILE_SIZE);
    solidVertex(decals, left, top, colour);
    solidVertex(decals, right, top, colour);
    solidVertex(decals, right, bottom, colour);
    solidVertex(decals, left, bottom, colour);
  }
}
