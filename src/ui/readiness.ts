import { hashWorld } from '../sim/engine/hash.ts';
import { getState, mainRun } from '../store/store.ts';

let hashedRevision = -1;

/** Sets `data-ready` on the html element once all is drawn; when paused, `data-tick` and `data-hash` say what was. */
export function publishReadiness(isDrawn: boolean): void {
  const { settled, loading, playing, draft, revision } = getState();
  const page = document.documentElement;
  const world = mainRun()?.world;
  const isReady = isDrawn && settled && loading === 0;
  if (!isReady || playing || draft || !world) {
    hashedRevision = -1;
    delete page.dataset.tick;
    delete page.dataset.hash;
  } else if (revision !== hashedRevision) {
    hashedRevision = revision;
    Object.assign(page.dataset, { tick: world.tick, hash: hashWorld(world) });
  }
  if (isReady) page.dataset.ready = 'true';
  else delete page.dataset.ready;
}
