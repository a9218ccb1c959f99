import { locate, placesOf } from '../sim/commands.ts';
import { progress } from '../sim/engine/maths.ts';
import type { Pane } from '../store/panes.ts';
import type { AppState, Selection } from '../store/store.ts';
import { ambientOf } from './ambient.ts';
import { Camera } from './camera.ts';
import { drawEntities } from './layers/entities.ts';
import { drawFlocks } from './layers/flocks.ts';
import { drawGameCamera } from './layers/game-camera.ts';
import { drawHeat } from './layers/heat.ts';
import { drawColonies, drawPlayers } from './layers/markers.ts';
import { drawPenguinSearch } from './layers/penguin-search.ts';
import { drawPointers } from './layers/pointers.ts';
import { drawLinks, drawRegionNames, drawRooms } from './layers/regions.ts';
import { drawScenery } from './layers/scenery.ts';
import { drawStorm } from './layers/storm.ts';
import { drawArena } from './layers/arena.ts';
import type { Picture, Scene } from './picture.ts';
import type { OverlayId } from '../store/overlays.ts';

type Layer = (picture: Picture, scene: Scene) => void;

/** In drawing order, each with the switch that shows it. */
const LAYERS: readonly (readonly [OverlayId | 'always', Layer])[] = [
  ['heat', drawHeat],
  ['rooms', drawRooms],
  ['scenery', drawScenery],
  ['storms', drawStorm],
  ['always', drawArena],
  ['always', drawEntities],
  ['links', drawLinks],
  ['camera', drawGameCamera],
  ['flocks', drawFlocks],
  ['colonies', drawColonies],
  ['players', drawPlayers],
  ['search', drawPenguinSearch],
  ['labels', drawRegionNames],
  ['always', drawPointers],
];

/** The zooms, in pixels per unit, between which markers give way to creatures. */
const FAR_ZOOM = 2.6;
const NEAR_ZOOM = 3.8;
const PANE_GAP = 2;

export type Outlook = Pick<
  AppState,
  'view' | 'overlays' | 'selection' | 'hover' | 'sketch' | 'fraction' | 'scenario' | 'playing'
>;

/** The panes side by side. They share the camera, which follows the last one's entity. */
export function scenesOf(panes: readonly Pane[], outlook: Outlook, canvas: { width: number; height: number }): Scene[] {
  const { view, overlays, sketch, fraction, scenario, playing } = outlook;
  const width = (canvas.width - PANE_GAP * (panes.length - 1)) / panes.length;
  return panes.map(({ world, server }, pane) => {
    const time = world.tick + fraction;
    const camera = new Camera(
      view,
      { left: pane * (width + PANE_GAP), width, height: canvas.height },
      panes[panes.length - 1].server,
      time,
    );
    const farness = 1 - progress(camera.zoom, FAR_ZOOM, NEAR_ZOOM);
    const own = (selection: Selection | null): Selection | null => (selection?.pane === pane ? selection : null);
    // A paused world has not yet shown what a new command does, so a pin marks its place.
    const fresh = playing ? [] : scenario.commands.filter(({ tick }) => tick === world.tick && tick > 0);
    return {
      world,
      server,
      time,
      camera,
      overlays,
      sketch,
      farness,
      ambient: ambientOf(server, farness),
      hover: own(outlook.hover),
      selection: own(outlook.selection),
      pins: fresh.flatMap((command) => placesOf(command).slice(0, 1)).map((place) => locate(place, world.map.stage)),
    };
  });
}

export function compose(picture: Picture, scene: Scene): void {
  picture.clear();
  for (const [overlay, draw] of LAYERS)
    if (overlay === 'always' || scene.overlays.includes(overlay)) draw(picture, scene);
}
