import { usualView } from '../scenario/presets.ts';
import type { Opened } from '../scenario/scenario.ts';
import { notify } from './notices.ts';
import { overlaysFrom } from './overlays.ts';
import { getState, setState } from './store.ts';
import { recallWorld } from './world-memory.ts';

/** Far enough in for shadows to have appeared and honey to have been laid. */
const TELLING_TICK = 150;

function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** Replaces the open scenario. If it needs a world that this browser lacks, the user is asked for that instead. */
export async function open(opened: Opened, beforeSwitch?: () => void): Promise<void> {
  const { scenario, notes = [] } = opened;
  if (!(await recallWorld(scenario))) {
    setState({ dialog: { kind: 'needsWorld', opened } });
    return;
  }
  const { overlays, ...view } = opened.view ?? usualView(scenario.world);
  const holdsStill = prefersStillness() && !opened.paused;
  beforeSwitch?.();
  setState({
    scenario,
    draft: null,
    past: [],
    future: [],
    openings: getState().openings + 1,
    runs: [],
    settled: false,
    tick: 0,
    goal: opened.tick ?? (holdsStill ? TELLING_TICK : 0),
    playing: !opened.paused && !holdsStill,
    scouting: !opened.paused,
    speed: 1,
    view,
    folder: opened.folder ?? getState().folder,
    overlays: overlaysFrom(overlays),
    selection: null,
    hover: null,
    tool: 'select',
    sketch: [],
    dialog: null,
  });
  if (notes.length > 0) notify('About this scenario', notes);
  if (holdsStill) notify('Paused, because your system asks for less motion. Press Play to run it.');
}
