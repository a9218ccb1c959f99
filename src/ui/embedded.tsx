import { Pause, Play } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { linkTo, presentMoment } from '../store/scenario/moment.ts';
import { IS_PICTURE_ONLY } from '../store/page/page-kind.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { togglePlaying } from '../store/playback/transport.ts';
import type { MapView } from '../view/map-view.ts';
import { Dialogs } from './dialogs/dialogs.tsx';
import { useRuns, useScenario, useTimeWindow } from './hooks.ts';
import { Canvas, PaneTitles } from './map-area.tsx';
import { Notices, StatusLine } from './messages.tsx';
import { Button } from './parts/button.tsx';
import { Scrubber } from './timeline/timeline.tsx';
import { WhereSwitch } from './where/where-switch.tsx';

function PlayBar(): VNode {
  const playing = useStore(playbackStore, (state) => state.playing);
  const window = useTimeWindow();
  const { name } = useScenario();
  useRuns();
  return (
    <footer class="timeline">
      <Button icon={playing ? Pause : Play} primary label={playing ? 'Pause' : 'Play'} onClick={togglePlaying} />
      <div class="track">
        <Scrubber window={window} />
      </div>
      <StatusLine />
      <a class="link" target="_blank" href={linkTo(presentMoment())} title={name}>
        Open in Rookery
      </a>
    </footer>
  );
}

/** The map or the lab alone, for a wiki or a screenshot test. It still says what went wrong, and asks for a missing world. */
export function Embedded({ view }: { view: MapView }): VNode {
  return (
    <main class="app embedded">
      <div class="map">
        <Canvas view={view} />
        {!IS_PICTURE_ONLY && <PaneTitles />} <WhereSwitch />
      </div>
      <Notices onlyErrors={IS_PICTURE_ONLY} />
      {!IS_PICTURE_ONLY && <PlayBar />}
      <Dialogs view={view} />
    </main>
  );
}
