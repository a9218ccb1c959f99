import { createStore } from 'zustand/vanilla';
import { DEFAULT_REWIND_BYTES } from '../experiments/checkpoints.ts';
import type { Run } from '../experiments/run.ts';
import { STAGE_VIEW } from '../scenario/map-presets.ts';
import { BLANK_SCENARIO, type Opened, type Scenario, type View } from '../scenario/scenario.ts';
import type { Point } from '../sim/engine/maths.ts';
import type { GroupId } from '../sim/tuning.ts';
import { DEFAULT_OVERLAYS, type OverlayId } from './overlays.ts';
import { DEFAULT_TOOL_OPTIONS, type ToolId, type ToolOptions } from './tool-options.ts';

/** A colony goes by the id of its ice. */
export type Subject =
  | { readonly kind: 'entity' | 'flock' | 'colony' | 'room'; readonly id: number }
  | { readonly kind: 'region'; readonly id: string };

/** Something in one of the maps on screen. */
export type Selection = Subject & { readonly pane: number };

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly title: string;
  readonly lines: readonly string[];
}

export interface Progress {
  readonly label: string;
  /** From 0 to 1, or null when it is not known. */
  readonly share: number | null;
  readonly cancel?: () => void;
}

export interface WorldChoice {
  readonly label: string;
  /** Newest first. */
  readonly saves: readonly { readonly name: string; readonly read: () => Promise<void> }[];
}

export type Dialog =
  | { readonly kind: 'help' | 'library' | 'export' }
  | { readonly kind: 'text'; readonly title: string; readonly text: string }
  | { readonly kind: 'needsWorld'; readonly opened: Opened; readonly choices?: readonly WorldChoice[] }
  | { readonly kind: 'chooseWorld'; readonly choices: readonly WorldChoice[] };

export type SideTab = 'tune' | 'inspect' | 'layers';
export type DockTab = 'events' | 'commands' | 'charts' | 'penguins' | 'compare' | 'sweep';

export interface AppState {
  readonly scenario: Scenario;
  /** The scenario as it would be if the control being dragged were released now. */
  readonly draft: Scenario | null;
  readonly past: readonly Scenario[];
  readonly future: readonly Scenario[];
  /** Counts the scenarios opened, as against edited. */
  readonly openings: number;

  /** The scenario's run, after side A's in a comparison. It trails the scenario while that is being recomputed. */
  readonly runs: readonly Run[];
  readonly tick: number;
  /** How far time has gone towards the next tick. */
  readonly fraction: number;
  /** Where the playhead has been asked to go. */
  readonly goal: number | null;
  readonly playing: boolean;
  readonly speed: number;
  /** Whether idle time is spent recording the year ahead. A still frame leaves it off, so that nothing changes. */
  readonly scouting: boolean;
  readonly rewindBytes: number;
  /** Whether the runs show the scenario at the tick that was asked for. */
  readonly settled: boolean;
  /** Runs change in place; this changes with every change to the worlds on screen. */
  readonly revision: number;
  /** This does the same a few times a second, for panels, and also as more is recorded. */
  readonly pulse: number;

  readonly view: View;
  readonly overlays: readonly OverlayId[];
  readonly selection: Selection | null;
  readonly hover: Selection | null;
  readonly tool: ToolId;
  readonly toolOptions: ToolOptions;
  /** The points of a stroke or a route that is being drawn. */
  readonly sketch: readonly Point[];

  readonly sideTab: SideTab | null;
  /** The tunables that come first in the control panel. */
  readonly folder: GroupId;
  readonly dockTab: DockTab | null;
  readonly toolsOpen: boolean;
  /** How many days the timeline and the charts span; null is a year. */
  readonly timelineDays: number | null;
  readonly dialog: Dialog | null;
  readonly notices: readonly Notice[];
  readonly computing: Progress | null;
  readonly working: Progress | null;
  /** How many parts of the page are still on their way. */
  readonly loading: number;
}

export const store = createStore<AppState>(() => ({
  scenario: BLANK_SCENARIO,
  draft: null,
  past: [],
  future: [],
  openings: 0,
  runs: [],
  tick: 0,
  fraction: 0,
  goal: null,
  playing: false,
  speed: 1,
  scouting: false,
  rewindBytes: DEFAULT_REWIND_BYTES,
  settled: false,
  revision: 0,
  pulse: 0,
  view: STAGE_VIEW,
  overlays: DEFAULT_OVERLAYS,
  selection: null,
  hover: null,
  tool: 'select',
  toolOptions: DEFAULT_TOOL_OPTIONS,
  sketch: [],
  sideTab: 'tune',
  folder: 'penguins',
  dockTab: null,
  toolsOpen: true,
  timelineDays: null,
  dialog: null,
  notices: [],
  computing: null,
  working: null,
  loading: 0,
}));

export const { getState, setState } = store;

/** The run of the scenario being edited: side B in a comparison. */
export function mainRun(state = getState()): Run | undefined {
  return state.runs.at(-1);
}

/** Keeps the page from being called ready until something has arrived. */
export async function whileLoading<T>(arrival: Promise<T>): Promise<T> {
  setState(({ loading }) => ({ loading: loading + 1 }));
  try {
    return await arrival;
  } finally {
    setState(({ loading }) => ({ loading: loading - 1 }));
  }
}
