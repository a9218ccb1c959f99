import { followAddress } from './store/address.ts';
import { startFrameLoop } from './store/frame-loop.ts';
import { mapFor } from './store/maps.ts';
import { followPicture } from './store/pictures.ts';
import { Playback } from './store/playback.ts';
import { followScenes } from './store/scenes.ts';
import { whileLoading } from './store/status-store.ts';
import { followPlayhead } from './store/time-window.ts';
import { mountApp } from './ui/app.tsx';
import { publishReadiness } from './ui/readiness.ts';
import { MapInput } from './view/map-input.ts';
import { MapView } from './view/map-view.ts';

const view = new MapView();
new MapInput(view);
mountApp(view);
followScenes();
followPicture();
followPlayhead();

startFrameLoop(new Playback(mapFor), () => {
  view.drawIfChanged();
  publishReadiness(view.isCurrent);
});

void whileLoading(view.start());
void whileLoading(followAddress());
