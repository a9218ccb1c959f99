import { locate } from '../sim/commands.ts';
import { tunableWithId, valueOf } from '../sim/tuning.ts';
import { mapStore, selectedEntity } from '../store/page/map-store.ts';
import { mainRun } from '../store/playback/playback-store.ts';
import { notify } from '../store/page/status-store.ts';
import { lookAt } from '../store/playback/transport.ts';
import { anchorOf } from '../view/layers/guides.ts';
import type { MapView } from '../view/map-view.ts';
import { GUIDES } from '../view/systems.ts';

const ZOOM_STEP = 1.6;

export function zoomBy({ camera }: MapView, steps: number): void {
  if (camera) mapStore.setState({ view: camera.zoomed(ZOOM_STEP ** steps) });
}

/** Follows the selected entity, or else each player in turn. Following the same again lets it go. */
export function followSelection({ camera }: MapView): void {
  const { selection, view } = mapStore.getState();
  const world = mainRun()?.world;
  if (!world || !camera) return;
  const selected = selection?.kind === 'entity' ? world.entities.get(selection.id) : undefined;
  const next = selected ?? world.players[world.players.findIndex(({ id }) => id === view.follow) + 1];
  if (next && next.id !== view.follow) lookAt(next, next.id);
  else if (view.follow !== undefined) mapStore.setState({ view: camera.panned(0, 0) });
  else notify('There is nobody to follow. Click a creature first.');
}

const FRAME_MARGIN = 2.7;
const CLOSEST_FRAME = 10;

/** Moves the map so that some guides fit, and the game's values too. */
export function frameGuides(ids: readonly string[]): void {
  const world = mainRun()?.world;
  const guide = GUIDES.get(ids[0]);
  if (!world || !guide) return;
  const { view, selection } = mapStore.getState();
  const watched = selectedEntity(world, selection) ?? world.entities.get(view.follow ?? NaN);
  const { x, z } = anchorOf(guide, world, watched ?? locate(view, world.map.stage));
  const lengths = ids
    .map(tunableWithId)
    .flatMap((tunable) => [tunable.default, valueOf(world.tuning.changes, tunable)]);
  mapStore.setState({ view: { x, z, span: Math.max(CLOSEST_FRAME, FRAME_MARGIN * Math.max(...lengths.map(Number))) } });
}
