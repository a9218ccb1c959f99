import { hashWorld } from '../sim/engine/hash.ts';
import type { World } from '../sim/engine/world.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { statusStore } from '../store/page/status-store.ts';

/** Hashing takes a while, so each list of worlds is hashed once. */
const hashes = new WeakMap<readonly World[], string>();

/** Leaves the first frames to the map. */
const HEAD_START_MS = 300;

let onReady = (): void => {};

/** A moment after the first screen is drawn. */
export const FIRST_SCREEN = new Promise<void>((resolve) => {
  onReady = () => {
    setTimeout(resolve, HEAD_START_MS);
    onReady = () => {};
  };
});

/** Sets `data-ready` on the html element once all is drawn; when paused, `data-tick` and `data-hash` say what was. */
export function publishReadiness(isDrawn: boolean): void {
  const { settled, playing, worlds } = playbackStore.getState();
  const { dataset } = document.documentElement;
  const world = worlds.at(-1);
  const isReady = isDrawn && settled && statusStore.getState().loading.length === 0;
  if (world && isReady && !playing && !scenarioStore.getState().draft) {
    if (!hashes.has(worlds)) hashes.set(worlds, hashWorld(world));
    dataset.tick = String(world.tick);
    dataset.hash = hashes.get(worlds);
  } else {
    delete dataset.tick;
    delete dataset.hash;
  }
  if (isReady) onReady();
  if (isReady) dataset.ready = 'true';
  else delete dataset.ready;
}
