import { AppWindow, FileJson, Film, Image } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { playbackStore } from '../../store/playback/playback-store.ts';
import { statusStore } from '../../store/page/status-store.ts';
import type { MapView } from '../../view/map-view.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/fields.tsx';
import { deliver, exportPage, makeScenarioFile } from '../sharing.ts';
import { useStore } from '../use-store.ts';
import { ModExport } from './mod-export.tsx';

const LENGTH_CHOICES = [1, 3, 5, 10, 20, 30, 60].map((value) => ({ value, label: `${value} s` }));
const SPEED_CHOICES = [0.25, 1, 5, 20, 100, 1000].map((value) => ({ value, label: `${value}×` }));

function makePicture(view: MapView): Promise<Blob | null> {
  const { worlds, fraction } = playbackStore.getState();
  view.drawClean(worlds, fraction);
  return new Promise<Blob | null>((resolve) => view.canvas.toBlob(resolve)).finally(() => view.redraw());
}

export function Exports({ view }: { view: MapView }): VNode {
  const isWorking = useStore(statusStore, ({ working }) => working !== null);
  const isBusy = useStore(playbackStore, ({ settled }) => !settled) || isWorking;
  const [clip, setClip] = useState({ seconds: 5, speed: 1 });
  const makeClip = async (): Promise<ArrayBuffer | null> =>
    (await import('../../view/clip.ts')).recordClip(view, clip.seconds, clip.speed);
  return (
    <>
      <h3>To the game</h3>
      <ModExport />
      <h3>To a colleague</h3>
      <div class="row">
        <Button icon={AppWindow} primary onClick={exportPage}>
          One file
        </Button>
        <span class="quiet">Rookery itself, with this scenario, world and moment. It opens offline in a browser.</span>
      </div>
      <div class="row">
        <Button icon={FileJson} onClick={() => deliver('.rookery.json', makeScenarioFile)}>
          Scenario file
        </Button>
        <span class="quiet">Readable JSON, with the world included.</span>
      </div>
      <div class="row">
        <Button
          icon={Image}
          disabled={isBusy || !view.canDraw}
          onClick={() => deliver('.png', () => makePicture(view))}
        >
          Picture
        </Button>
        <span class="quiet">The view as a PNG.</span>
      </div>
      <div class="row wraps">
        <Button icon={Film} disabled={isBusy || !view.canDraw} onClick={() => deliver('.webm', makeClip)}>
          Video clip
        </Button>
        <span class="quiet">From the playhead:</span>
        <Select
          label="Length"
          value={clip.seconds}
          choices={LENGTH_CHOICES}
          onChange={(seconds) => setClip({ ...clip, seconds })}
        />
        <Select
          label="Clip speed"
          value={clip.speed}
          choices={SPEED_CHOICES}
          onChange={(speed) => setClip({ ...clip, speed })}
        />
      </div>
    </>
  );
}
