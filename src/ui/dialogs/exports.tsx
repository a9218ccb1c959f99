import { FileJson, Film, Image, Package } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { WORLD_SETTINGS_WIN, writeMod, zipMod } from '../../game-files/mod.ts';
import { presentMoment } from '../../store/moment.ts';
import { playbackStore } from '../../store/playback-store.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import { showError, statusStore } from '../../store/status-store.ts';
import { savedWorldOf } from '../../store/stored-worlds.ts';
import type { MapView } from '../../view/map-view.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/fields.tsx';
import { download } from '../sharing.ts';
import { useStore } from '../use-store.ts';

const LENGTH_CHOICES = [1, 3, 5, 10, 20, 30, 60].map((value) => ({ value, label: `${value} s` }));
const SPEED_CHOICES = [0.25, 1, 5, 20, 100, 1000].map((value) => ({ value, label: `${value}×` }));

/** Runs an export, and downloads what it makes, unless it was cancelled. */
async function deliver(extension: string, make: () => Promise<BlobPart | null>): Promise<void> {
  try {
    const contents = await make();
    if (contents) download(contents, extension);
  } catch (error) {
    showError('The export failed', error);
  }
}

async function makeScenarioFile(): Promise<string> {
  const { writeScenarioFile } = await import('../../scenario/scenario-file.ts');
  return writeScenarioFile({ ...presentMoment(), savedWorld: savedWorldOf(scenarioStore.getState().scenario) });
}

function makePicture(view: MapView): Promise<Blob | null> {
  const { worlds, fraction } = playbackStore.getState();
  view.drawClean(worlds, fraction);
  return new Promise<Blob | null>((resolve) => view.canvas.toBlob(resolve)).finally(() => view.redraw());
}

function Listing({ title, lines }: { title: string; lines: readonly string[] }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <div>
      <p>{title}</p>
      <ul class="bullets quiet">
        {lines.map((line) => (
          <li>{line}</li>
        ))}
      </ul>
    </div>
  );
}

export function Exports({ view }: { view: MapView }): VNode {
  const mod = writeMod(useStore(scenarioStore, ({ scenario }) => scenario));
  const isWorking = useStore(statusStore, ({ working }) => working !== null);
  const isBusy = useStore(playbackStore, ({ settled }) => !settled) || isWorking;
  const [clip, setClip] = useState({ seconds: 5, speed: 1 });
  const makeClip = async (): Promise<ArrayBuffer | null> =>
    (await import('../../view/clip.ts')).recordClip(view, clip.seconds, clip.speed);
  return (
    <>
      <h3>To the game</h3>
      {mod.carried.length === 0 && (
        <p class="quiet">No tunable with a game key has been changed, so the mod would set nothing.</p>
      )}
      <Listing title="The mod sets:" lines={mod.carried} />
      <Listing title="The game has no TUNING key for these, so they stay behind:" lines={mod.leftOut} />
      <div class="row">
        <Button icon={Package} primary onClick={() => deliver('-mod.zip', async () => zipMod(mod).slice())}>
          Export mod
        </Button>
        <span class="quiet">Unpack it into a new folder in the game’s mods folder. {WORLD_SETTINGS_WIN}</span>
      </div>
      <h3>To a colleague</h3>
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
