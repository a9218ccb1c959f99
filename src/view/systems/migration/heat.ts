import { MigrationManager } from '../../../sim/systems/migration/migration-manager.ts';
import { paint } from '../../colour.ts';
import { washRegion } from '../../layers/regions.ts';
import type { Overlay } from '../../overlay.ts';
import type { Picture, Frame } from '../../picture.ts';

const COLOUR = 0xff6a3d;

function drawHeat(picture: Picture, frame: Frame): void {
  const { world, camera, farness } = frame;
  const times = world.root.get(MigrationManager)?.timeByRegion() ?? new Map<string, number>();
  const most = Math.max(...times.values());
  const total = [...times.values()].reduce((sum, time) => sum + time, 0);
  for (const [region, time] of times) {
    const centre = world.map.regions.get(region)?.centre;
    if (time === 0 || !centre || farness === 0) continue;
    washRegion(picture, frame, region, paint(COLOUR, (0.8 * farness * time) / most));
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

export const HEAT_OVERLAY: Overlay = {
  label: 'Where flocks stay',
  colour: COLOUR,
  help: 'Regions glow by their share of all the flocks’ time so far.',
  isOffAtFirst: true,
  ground: drawHeat,
};
