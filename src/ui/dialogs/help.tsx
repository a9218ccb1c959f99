import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { MEGABYTE } from '../../scenario/limits.ts';
import { readPageFile } from '../../store/page/page-kind.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { playbackStore } from '../../store/playback/playback-store.ts';
import { showError } from '../../store/page/status-store.ts';
import { numberText } from '../../view/words.ts';
import { useRuns } from '../hooks.ts';
import { Select } from '../parts/fields.tsx';
import { SHORTCUTS } from '../shortcuts.ts';

const MEMORY_CHOICES = [0, 32, 64, 128, 256, 512, 1024].map((size) => ({
  value: size * MEGABYTE,
  label: `${size} MB`,
}));

function showNotices(): Promise<void> {
  return readPageFile('THIRD-PARTY.txt').then(
    (text) => panelStore.setState({ dialog: { kind: 'text', title: 'Third-party notices', text } }),
    (error) => showError('The notices cannot be shown', error),
  );
}

export function Help(): VNode {
  const cap = useStore(playbackStore, ({ rewindBytes }) => rewindBytes);
  const used = useRuns().reduce((sum, run) => sum + run.checkpoints.bytes, 0);
  return (
    <>
      <p>
        What you see follows from a scenario and a tick, so a link replays it exactly. A tick is 1/30 s, a day is 8
        minutes, and a tile is 4 units wide. With a tool in hand, drag with the right button to pan.
      </p>
      <h3>Keyboard shortcuts</h3>
      <dl class="shortcuts">
        {SHORTCUTS.map(({ keys, does }) => (
          <div>
            <dt>
              {keys.map((key) => (
                <kbd>{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <h3>Rewind</h3>
      <div class="row">
        <Select
          label="Memory for copies of the world"
          value={cap}
          choices={MEMORY_CHOICES}
          onChange={(rewindBytes) => playbackStore.setState({ rewindBytes })}
        />
        <span class="quiet">About {numberText(used / MEGABYTE, 0)} MB is in use. Less makes seeking slower.</span>
      </div>
      <p class="quiet">
        Rookery is unofficial, and holds none of the game’s art or code. Your files never leave this browser.{' '}
        <button type="button" class="link" onClick={showNotices}>
          Third-party notices
        </button>
      </p>
    </>
  );
}
