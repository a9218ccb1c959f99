import { TICKS_PER_SECOND } from '../sim/engine/time.ts';
import { redo, undo } from '../store/scenario/edits.ts';
import { mapStore } from '../store/page/map-store.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { chooseTool, toolStore } from '../store/page/tool-store.ts';
import { changeSpeed, seek, showWholeMap, stepBy, togglePlaying } from '../store/playback/transport.ts';
import type { MapView } from '../view/map-view.ts';
import { copyLink } from './sharing.ts';
import { followSelection, zoomBy } from './viewing.ts';

export interface Shortcut {
  /** As they are written in the help. */
  readonly keys: readonly string[];
  readonly does: string;
  readonly run: (view: MapView) => void;
}

function searchTunables(): void {
  panelStore.setState({ sideTab: 'tune' });
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.side input[type=search]')?.focus());
}

export const SHORTCUTS: readonly Shortcut[] = [
  { keys: ['Space', 'K'], does: 'Play or pause', run: togglePlaying },
  { keys: ['.'], does: 'One tick on', run: () => stepBy(1) },
  { keys: [','], does: 'One tick back', run: () => stepBy(-1) },
  { keys: ['L'], does: 'Ten seconds on', run: () => stepBy(10 * TICKS_PER_SECOND) },
  { keys: ['J'], does: 'Ten seconds back', run: () => stepBy(-10 * TICKS_PER_SECOND) },
  { keys: ['R'], does: 'Restart', run: () => seek(0) },
  { keys: [']'], does: 'Faster', run: () => changeSpeed(1) },
  { keys: ['['], does: 'Slower', run: () => changeSpeed(-1) },
  { keys: ['M'], does: 'Whole map', run: showWholeMap },
  { keys: ['+', '='], does: 'Zoom in', run: (view) => zoomBy(view, 1) },
  { keys: ['-'], does: 'Zoom out', run: (view) => zoomBy(view, -1) },
  { keys: ['F'], does: 'Follow the selection, or a player', run: followSelection },
  { keys: ['Ctrl+Z'], does: 'Undo', run: undo },
  { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], does: 'Redo', run: redo },
  { keys: ['C'], does: 'Copy link', run: () => void copyLink() },
  { keys: ['/'], does: 'Search the controls', run: searchTunables },
  {
    keys: ['Escape'],
    does: 'Put the tool down, or clear the selection',
    run: () => (toolStore.getState().tool ? chooseTool(null) : mapStore.setState({ selection: null })),
  },
  { keys: ['?'], does: 'This help', run: () => panelStore.setState({ dialog: { kind: 'help' } }) },
];

const PUNCTUATION: Record<string, string> = { BracketLeft: '[', BracketRight: ']', Comma: ',', Period: '.' };

/** On a layout of another script, such as Russian, a key goes by its place. */
function latinKey({ key, code }: KeyboardEvent): string {
  if (!/^\p{L}$/u.test(key) || /\p{Script=Latin}/u.test(key)) return key;
  return PUNCTUATION[code] ?? code.replace(/^Key/, '');
}

function nameOfKey(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, shiftKey, altKey } = event;
  const key = latinKey(event);
  const name = key.length === 1 ? key.toUpperCase().replace(' ', 'Space') : key;
  // AltGr, which some keyboards need for brackets, reports as Ctrl+Alt.
  if ((ctrlKey || metaKey) && !altKey) return `Ctrl+${shiftKey ? 'Shift+' : ''}${name}`;
  return altKey && /^[A-Z]/.test(name) ? `Alt+${name}` : name;
}

/** Whether the control that has focus needs this key for itself. */
function isNeededBy(target: EventTarget | null, key: string, reachedByKeyboard: boolean): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches('input[inputmode=decimal]')) return /^[.,+-]$/.test(key);
  if (target.matches('input:not([type=checkbox], [type=range]), textarea'))
    return !key.startsWith('Ctrl+') || !target.matches('[type=search]');
  return key === 'Space' && reachedByKeyboard && target.matches('button, select, summary, [type=checkbox]');
}

/** Listens in the capture phase, because lil-gui keeps its key events to itself. */
export function startShortcuts(view: MapView): void {
  let reachedByKeyboard = true;
  addEventListener('pointerdown', () => (reachedByKeyboard = false), true);
  addEventListener(
    'keydown',
    (event) => {
      reachedByKeyboard ||= event.key === 'Tab';
      const key = nameOfKey(event);
      const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
      if (!shortcut || panelStore.getState().dialog || isNeededBy(event.target, key, reachedByKeyboard)) return;
      event.preventDefault();
      shortcut.run(view);
    },
    true,
  );
}
