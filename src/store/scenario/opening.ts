import { notesOnWorld } from '../../scenario/older/saves.ts';
import { upgradedView } from '../../scenario/older/views.ts';
import { usualView } from '../../scenario/presets.ts';
import type { Opened, Scenario, View } from '../../scenario/scenario.ts';
import { tuningsOf, withTuningsNamed } from '../../scenario/variants.ts';
import { flushAddress, pushAddress } from '../storage/address-bar.ts';
import type { SavedAs } from '../storage/library.ts';
import { mapStore } from '../page/map-store.ts';
import { linkTo, presentMoment } from './moment.ts';
import { panelStore } from '../page/panel-store.ts';
import { storePicture } from '../storage/pictures.ts';
import { playbackStore } from '../playback/playback-store.ts';
import { scenarioStore } from './scenario-store.ts';
import { notify } from '../page/status-store.ts';
import { loadStoredWorld, savedWorldOf } from '../storage/stored-worlds.ts';
import { toolStore } from '../page/tool-store.ts';

/** Where a still frame starts: far enough in for shadows to have appeared and honey to have been laid. */
const STILL_FRAME_TICK = 150;

interface OpenOptions {
  /** Whether the address named it, and so stays as it was given. */
  readonly fromAddress?: boolean;
  /** The entry in the library that its edits go on being saved to. */
  readonly savedAs?: SavedAs | null;
  /** Whether it is the designer's own, and so needs no introduction. */
  readonly isOwn?: boolean;
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** Points the map at a view, and forgets what was selected, held or zoomed in on. */
export function showView({ overlays = [], where, ...view }: View): void {
  mapStore.setState({
    view,
    flipped: overlays,
    where: where ?? null,
    selection: null,
    hover: null,
    sketch: [],
    guides: [],
  });
  toolStore.setState({ tool: null });
  panelStore.setState(({ sideTab }) => ({
    sideTab: sideTab && 'tune',
    search: '',
    timeline: { from: 0, ticks: null },
  }));
}

function proposesSomething(scenario: Scenario): boolean {
  return Boolean(scenario.note) || tuningsOf(scenario).length > 1;
}

/** Replaces the open scenario. If it needs a world that this browser lacks, the user is asked for that instead. */
export async function open(opened: Opened, options: OpenOptions = {}): Promise<void> {
  const { fromAddress = false, savedAs = null, isOwn = savedAs !== null } = options;
  const { paused, notes = [] } = opened;
  const scenario = withTuningsNamed(opened.scenario);
  if (!(await loadStoredWorld(scenario))) {
    panelStore.setState({ dialog: { kind: 'needsWorld', opened } });
    return;
  }

  if (scenario.picture && opened.pictureData) void storePicture(scenario.picture, opened.pictureData);

  const holdsStill = !paused && prefersStillness();
  playbackStore.setState({
    runs: [],
    worlds: [],
    settled: false,
    tick: 0,
    wantedTick: opened.tick ?? (holdsStill ? STILL_FRAME_TICK : 0),
    playing: !paused && !holdsStill,
    recordsAhead: !paused,
    speed: 1,
  });
  flushAddress();
  scenarioStore.setState(({ openings }) => ({
    isOpen: true,
    openings: openings + 1,
    scenario,
    draft: null,
    watched: null,
    past: [],
    future: [],
    savedAs,
  }));

  showView(upgradedView(opened.view ?? usualView(scenario.world)));
  const showsProposal = !isOwn && proposesSomething(scenario);
  panelStore.setState({ dialog: null, showsProposal, ...(showsProposal && { sideTab: 'tune' }) });

  // A new history entry lets Back return to what was open.
  if (!fromAddress) pushAddress({ savedAs }, linkTo({ scenario, view: presentMoment().view }));

  const savedWorld = savedWorldOf(scenario);
  const remarks = [...new Set([...notes, ...(savedWorld ? notesOnWorld(savedWorld) : [])])];
  if (remarks.length > 0) notify('About this scenario', remarks);
  if (holdsStill) notify('Paused, because your system asks for less motion. Press Play to run it.');
}
