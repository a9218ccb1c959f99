import { AppWindow, FileJson, Film, Image, Link } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useStore } from 'zustand';
import { playbackStore } from '../../store/playback/playback-store.ts';
import { statusStore } from '../../store/page/status-store.ts';
import { edit } from '../../store/scenario/edits.ts';
import type { MapView } from '../../view/map-view.ts';
import { useScenario } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { NoteField, Select } from '../parts/fields.tsx';
import { copyLink, deliver, exportPage, limitsOfLink, makeScenarioFile } from '../sharing.ts';
import { ModExport } from './mod-export.tsx';

const LENGTH_CHOICES = [1, 3, 5, 10, 20, 30, 60].map((value) => ({ value, label: `${value} s` }));
const SPEED_CHOICES = [0.25, 1, 5, 20, 100, 1000].map((value) => ({ value, label: `${value}×` }));

function makePicture(view: MapView): Promise<Blob | null> {
  const { worlds, fraction } = playbackStore.getState();
  view.drawClean(worlds, fraction);
  return new Promise<Blob | null>((resolve) => view.canvas.toBlob(resolve)).finally(() => view.redraw());
}

/** The way that will work for the other person comes first. */
function ToColleague(): VNode {
  const scenario = useScenario();
  const limits = limitsOfLink(scenario);
  const link = (
    <div class="row way" key="link">
      <Button icon={Link} primary={limits.length === 0} onClick={() => void copyLink()}>
        Copy link
      </Button>
      <span class="quiet">
        {limits.join(' ') || 'It opens on your note, your changes and their outcomes, at this moment.'}
      </span>
    </div>
  );
  const file = (
    <div class="row way" key="file">
      <Button icon={AppWindow} primary={limits.length > 0} onClick={exportPage}>
        One file
      </Button>
      <span class="quiet">Works for anyone, offline: Rookery itself, with this scenario, world and moment.</span>
    </div>
  );
  return (
    <>
      <NoteField
        label="Note"
        placeholder="Why are you sending this? Whoever opens it reads this first."
        value={scenario.note ?? ''}
        onChange={(note) => edit((before) => ({ ...before, note }))}
      />
      {limits.length === 0 ? [link, file] : [file, link]}
    </>
  );
}

export function Share({ view }: { view: MapView }): VNode {
  const isWorking = useStore(statusStore, ({ working }) => working !== null);
  const isBusy = useStore(playbackStore, ({ settled }) => !settled) || isWorking;
  const [clip, setClip] = useState({ seconds: 5, speed: 1 });
  const makeClip = async (): Promise<ArrayBuffer | null> =>
    (await import('../../view/clip.ts')).recordClip(view, clip.seconds, clip.speed);
  return (
    <>
      <h3>To a colleague</h3> <ToColleague /> <h3>To the game</h3> <ModExport /> <h3>As a file</h3>
      <div class="row way">
        <Button icon={FileJson} onClick={() => deliver('.rookery.json', makeScenarioFile)}>
          Scenario file
        </Button>
        <span class="quiet">Readable JSON, with the world included.</span>
      </div>
      <div class="row way">
        <Button
          icon={Image}
          disabled={isBusy || !view.canDraw}
          onClick={() => deliver('.png', () => makePicture(view))}
        >
          Picture
        </Button>
        <span class="quiet">The view as a PNG.</span>
      </div>
      <div class="row wraps way">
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
