import { createStore } from 'zustand/vanilla';
import { BLANK_SCENARIO, type Scenario } from '../../scenario/scenario.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import type { SavedAs } from '../storage/library.ts';

/** One run of a study, on screen in place of the scenario's own. */
export interface Watched {
  readonly seed: number;
  /** Null for the tuning being edited. */
  readonly tunables: Changes | null;
  readonly title: string;
}

/** The designer's work. */
export interface ScenarioState {
  /** False until the first scenario has been opened. */
  readonly isOpen: boolean;
  readonly scenario: Scenario;
  /** Counts the scenarios opened, so that what belongs to one does not outlive it. */
  readonly openings: number;
  /** The scenario as it would be if the control being dragged were released now. */
  readonly draft: Scenario | null;
  readonly watched: Watched | null;
  readonly past: readonly Scenario[];
  readonly future: readonly Scenario[];
  /** Where edits are saved in this browser. A link or a preset has no entry until its first edit. */
  readonly savedAs: SavedAs | null;
}

export const scenarioStore = createStore<ScenarioState>(() => ({
  isOpen: false,
  scenario: BLANK_SCENARIO,
  openings: 0,
  draft: null,
  watched: null,
  past: [],
  future: [],
  savedAs: null,
}));

/** A scenario that was just opened has nothing to undo or redo. */
export function wasEdited(state: ScenarioState, before: ScenarioState): boolean {
  return state.scenario !== before.scenario && state.past.length + state.future.length > 0;
}

/** Changes when the designer turns to another scenario, scene or world. */
export function settingKey({ openings, scenario }: ScenarioState): string {
  return JSON.stringify([openings, scenario.scene, scenario.world]);
}

/** A scenario as it plays: its own run, or the one being watched. */
export function asWatched(scenario: Scenario, watched: Watched | null): Scenario {
  if (!watched) return scenario;
  return { ...scenario, seed: watched.seed, tunables: watched.tunables ?? scenario.tunables, pinned: null };
}
