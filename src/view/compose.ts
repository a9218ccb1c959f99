import { locate, placesOf, type Command } from '../sim/commands.ts';
import { progress } from '../sim/engine/maths.ts';
import type { World } from '../sim/engine/world.ts';
import { Lab } from '../sim/systems/lab/lab.ts';
import { isCave } from '../sim/world/caves.ts';
import type { MapState, Selection } from '../store/page/map-store.ts';
import { panesOf } from '../store/playback/panes.ts';
import { ambientOf } from './ambient.ts';
import { Camera } from './camera.ts';
import { drawEntities } from './layers/entities.ts';
import { drawGuides } from './layers/guides.ts';
import { drawPointers } from './layers/pointers.ts';
import { isShown } from './overlay.ts';
import type { Picture, Frame } from './picture.ts';
import { OVERLAYS } from './systems.ts';

/** The zooms, in pixels per unit, between which markers give way to creatures. Half of each is only a smudge. */
const FAR_ZOOM = 2.9;
const NEAR_ZOOM = 2.95;
const SNOW_ON_THINGS = 0.05;
const PANE_GAP = 2;
const LEGEND_WIDTH = 280;

/** All that the picture depends on, besides the size of the canvas. */
export interface FrameInputs extends MapState {
  readonly worlds: readonly World[];
  readonly fraction: number;
  /** A paused world has not yet shown what a new command does, so these get a pin if they are at the playhead. */
  readonly pinnedCommands?: readonly Command[];
}

/** The panes side by side. They share the camera, which follows the last one's entity. */
export function framesOf(inputs: FrameInputs, canvas: { width: number; height: number }): Frame[] {
  const { view, flipped, sketch, guides, subject, fraction, pinnedCommands = [] } = inputs;
  const panes = panesOf(inputs.worlds);
  const width = (canvas.width - PANE_GAP * (panes.length - 1)) / panes.length;
  return panes.map(({ world, server }, pane) => {
    const time = world.tick + fraction;
    const camera = new Camera(
      view,
      { left: pane * (width + PANE_GAP), width, height: canvas.height },
      panes[panes.length - 1].server,
      time,
      inputs.where && width > 2.5 * LEGEND_WIDTH ? LEGEND_WIDTH : 0,
    );
    const farness = 1 - progress(camera.zoom, FAR_ZOOM, NEAR_ZOOM);
    const own = (selection: Selection | null): Selection | null => (selection?.pane === pane ? selection : null);
    const fresh = pinnedCommands.filter(({ tick }) => tick === world.tick && tick > 0);
    return {
      world,
      server,
      time,
      camera,
      flipped,
      sketch,
      guides,
      subject: server.root.get(Lab) ? subject : null,
      shading: world === inputs.worlds.at(-1) && world.map === inputs.shading?.map ? inputs.shading : null,
      isSnowy: !isCave(server) && server.state.snowlevel > SNOW_ON_THINGS,
      farness,
      ambient: ambientOf(server, farness),
      hover: own(inputs.hover),
      selection: own(inputs.selection),
      pins: fresh.flatMap((command) => placesOf(command).slice(0, 1)).map((place) => locate(place, world.map.stage)),
    };
  });
}

export function compose(picture: Picture, frame: Frame): void {
  const shown = [...OVERLAYS].flatMap(([id, overlay]) => (isShown(id, overlay, frame.flipped) ? overlay : []));
  picture.clear();
  for (const { ground } of shown) ground?.(picture, frame);
  drawEntities(picture, frame);
  for (const pass of ['air', 'marks', 'names'] as const) for (const overlay of shown) overlay[pass]?.(picture, frame);
  drawPointers(picture, frame);
  drawGuides(picture, frame);
}
