import { X } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { playbackStore } from '../store/playback/playback-store.ts';
import { Button } from './parts/button.tsx';
import { useStore } from './use-store.ts';

const SEEN_KEY = 'rookery:hints-seen';

const HINTS = [
  'Drag a slider on the right: the world changes at once.',
  'Click a creature to see why it does what it does.',
  'Open Goals below, and say what you want: Rookery finds the values.',
  'Drop a saved world on the page to tune on your own map.',
  'Scrub the timeline, then Copy link to share that moment.',
];

function wereSeen(): boolean {
  try {
    return localStorage.getItem(SEEN_KEY) !== null;
  } catch {
    return false;
  }
}

/** A few pointers for a first visit. A still frame shows none, so that screenshots are of the scene alone. */
export function Hints(): VNode | null {
  const [index, setIndex] = useState(() => (wereSeen() ? HINTS.length : 0));
  const isLive = useStore(playbackStore, ({ recordsAhead }) => recordsAhead);
  const finish = (): void => {
    setIndex(HINTS.length);
    try {
      localStorage.setItem(SEEN_KEY, '1');
    } catch {
      // With storage blocked they come back on the next visit, which does no harm.
    }
  };
  if (!isLive || index === HINTS.length) return null;
  const isLast = index === HINTS.length - 1;
  return (
    <div class="hint" role="note" aria-label="Hint">
      <span class="quiet">
        {index + 1}/{HINTS.length}
      </span>
      <span>{HINTS[index]}</span>
      <Button onClick={isLast ? finish : () => setIndex(index + 1)}>{isLast ? 'Done' : 'Next'}</Button>
      <Button icon={X} label="Dismiss the hints" onClick={finish} />
    </div>
  );
}
