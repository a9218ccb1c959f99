import { messageOf } from './scenario/input-error.ts';
import { IS_EMBEDDED } from './store/page/page-kind.ts';
import { followAddress } from './store/storage/address.ts';
import { startFrameLoop } from './store/playback/frame-loop.ts';
import { mapFor } from './store/playback/maps.ts';
import { followPicture } from './store/storage/pictures.ts';
import { Playback } from './store/playback/playback.ts';
import { followScenes } from './store/scenario/scenes.ts';
import { whileLoading } from './store/page/status-store.ts';
import { followPlayhead } from './store/playback/time-window.ts';
import { followOutcomes } from './store/studies/outcome-store.ts';
import { followWhere } from './store/where/where-store.ts';
import { mountApp } from './ui/app.tsx';
import { FIRST_SCREEN, publishReadiness } from './ui/readiness.ts';
import { MapInput } from './view/map-input.ts';
import { MapView } from './view/map-view.ts';

function start(): void {
  const view = new MapView();
  new MapInput(view);
  mountApp(view);
  followScenes();
  followPicture();
  followPlayhead();
  followWhere();
  if (!IS_EMBEDDED) followOutcomes(FIRST_SCREEN);

  startFrameLoop(new Playback(mapFor), () => {
    view.drawIfChanged();
    publishReadiness(view.isCurrent);
  });

  void whileLoading(view.start());
  void whileLoading(followAddress());
}

const notStarted = document.getElementById('not-started');
try {
  start();
  notStarted?.remove();
} catch (error) {
  notStarted?.replaceChildren(`Rookery cannot start in this browser: ${messageOf(error)}`);
  notStarted?.removeAttribute('style');
}
