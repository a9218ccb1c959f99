import { MigrationManager } from '../../sim/systems/migration/migration-manager.ts';
import { isLandTile, TILE_SIZE, tileCentre } from '../../sim/world/terrain.ts';
import { OVERLAYS } from '../../store/overlays.ts';
import { paint } from '../colour.ts';
import { perMap } from '../per-map.ts';
import type { Picture, Scene } from '../picture.ts';
import { solidVertex } from '../strokes.ts';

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
    const [west, north] = [centre.x - TILE_SIZE / 2, centre.z - TILE_SIZE / 2];
    const own = strips.get(map.regionAt(centre) ?? '');
    const last = own?.at(-1);
    if (last?.east === west && last.north === north) last.east += TILE_SIZE;
    else own?.push({ west, east: west + TILE_SIZE, north });
  });
  return strips;
});

export function washRegion({ floor }: Picture, { world, camera }: Scene, region: string, colour: number): void {
  for (const { west, east, north } of stripsOf(world.map).get(region) ?? []) {
    const [left, right] = [camera.screenX(west), camera.screenX(east)];
    const [top, bottom] = [camera.screenY(north), camera.screenY(north + TILE_SIZE)];
    solidVertex(floor, left, top, colour);
    solidVertex(floor, right, top, colour);
    solidVertex(floor, right, bottom, colour);
    solidVertex(floor, left, bottom, colour);
  }
}

export function drawHeat(picture: Picture, scene: Scene): void {
  const { world, camera, farness } = scene;
  const times = world.root.get(MigrationManager)?.timeByRegion() ?? new Map<string, number>();
  const most = Math.max(...times.values());
  const total = [...times.values()].reduce((sum, time) => sum + time, 0);
  for (const [region, time] of times) {
    const centre = world.map.regions.get(region)?.centre;
    if (time === 0 || !centre || farness === 0) continue;
    washRegion(picture, scene, region, paint(OVERLAYS.heat.colour, (0.8 * farness * time) / most));
    const text = `${Math.round((100 * time) / total)}%`;
    picture.labels.push({
      text,
      style: 'count',
      x: camera.screenX(centre.x),
      y: camera.screenY(centre.z) - 22,
      alpha: farness,
    });
  }
}
