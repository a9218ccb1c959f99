import { mapStore } from '../store/map-store.ts';
import { mainRun } from '../store/playback-store.ts';
import { notify } from '../store/status-store.ts';
import { lookAt } from '../store/transport.ts';
import type { MapView } from '../view/map-view.ts';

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
