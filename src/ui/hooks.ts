import { useStore } from 'zustand';
import { Run } from '../replay/run.ts';
import type { Preset } from '../scenario/presets.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { sceneOf } from '../scenario/scenes.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { mainRun, playbackStore, readoutStore } from '../store/playback/playback-store.ts';
import { timeWindow, type TimeWindow } from '../store/playback/time-window.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';

/** The runs on screen, for a panel that reads their worlds. It renders again a few times a second while they change. */
export function useRuns(): readonly Run[] {
  useStore(readoutStore);
  return useStore(playbackStore, ({ runs }) => runs);
}

export function useScenario(): Scenario {
  return useStore(scenarioStore, ({ scenario }) => scenario);
}

export function useIsLab(): boolean {
  return useStore(scenarioStore, ({ scenario }) => scenario.world.kind === 'lab');
}

export function useScene(): Preset | undefined {
  return useStore(scenarioStore, ({ scenario }) => sceneOf(scenario));
}

export function useTimeWindow(): TimeWindow {
  useStore(panelStore, ({ timeline }) => timeline);
  useStore(playbackStore, mainRun);
  useScene();
  return timeWindow();
}
