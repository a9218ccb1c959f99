import { createStore } from 'zustand/vanilla';
import { DEFAULT_REWIND_BYTES } from '../../replay/checkpoints.ts';
import type { Run } from '../../replay/run.ts';
import type { World } from '../../sim/engine/world.ts';
import type { Progress } from '../page/status-store.ts';

export interface PlaybackState {
  /** The scenario's run, after that of any tuning that plays beside it. It trails the scenario while that is being recomputed. */
  readonly runs: readonly Run[];
  /** The runs' worlds. They change in place, so this list is made anew each time that they do. */
  readonly worlds: readonly World[];
  readonly tick: number;
  /** How far time has gone towards the next tick. */
  readonly fraction: number;
  /** Where the playhead has been asked to go. */
  readonly wantedTick: number | null;
  readonly playing: boolean;
  readonly speed: number;
  /** Whether idle time is spent recording the year ahead. A still frame leaves it off, so that nothing changes. */
  readonly recordsAhead: boolean;
  readonly rewindBytes: number;
  /** Whether the runs show the scenario at the tick that was asked for. */
  readonly settled: boolean;
  readonly computing: Progress | null;
}

export const playbackStore = createStore<PlaybackState>(() => ({
  runs: [],
  worlds: [],
  tick: 0,
  fraction: 0,
  wantedTick: null,
  playing: false,
  speed: 1,
  recordsAhead: false,
  rewindBytes: DEFAULT_REWIND_BYTES,
  settled: false,
  computing: null,
}));

/** What panels last read: the worlds, and how far each run was recorded. It trails playback by a fifth of a second. */
export const readoutStore = createStore<{ worlds: readonly World[]; recorded: readonly number[] }>(() => ({
  worlds: [],
  recorded: [],
}));

/** The run of the scenario being edited. */
export function mainRun({ runs } = playbackStore.getState()): Run | undefined {
  return runs.at(-1);
}

/** Where the playhead is, or is on its way to. */
export function playhead({ wantedTick, tick } = playbackStore.getState()): number {
  return wantedTick ?? tick;
}

/** The main run, once it has reached the tick that was asked for. */
export function settledRun(): Promise<Run> {
  return new Promise((resolve) => {
    const unsubscribe = playbackStore.subscribe((state) => {
      const run = mainRun(state);
      if (!run || !state.settled) return;
      unsubscribe();
      resolve(run);
    });
  });
}
