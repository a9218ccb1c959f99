import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { StoreApi } from 'zustand/vanilla';
import { shallow } from 'zustand/vanilla/shallow';
import type { Run } from '../replay/run.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { playbackStore, readoutStore } from '../store/playback/playback-store.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { timeWindow, type TimeWindow } from '../store/playback/time-window.ts';

/** Part of a store's state. The component renders again when that part changes, compared one level deep. */
export function useStore<State, Part>(source: StoreApi<State>, select: (state: State) => Part): Part {
  const [, render] = useReducer((count: number, _: void) => count + 1, 0);
  const shown = useRef({ select, part: select(source.getState()) });
  shown.current = { select, part: select(source.getState()) };
  useLayoutEffect(() => {
    const check = (state: State): void => {
      if (!shallow(shown.current.select(state), shown.current.part)) render();
    };
    check(source.getState());
    return source.subscribe(check);
  }, [source]);
  return shown.current.part;
}

/** The runs on screen, for a panel that reads their worlds. It renders again a few times a second while they change. */
export function useRuns(): readonly Run[] {
  useStore(readoutStore, (readout) => [readout]);
  const [runs] = useStore(playbackStore, (state) => [state.runs]);
  return runs;
}

export function useIsLab(): boolean {
  return useStore(scenarioStore, ({ scenario }) => scenario.world.kind === 'lab');
}

export function useTimeWindow(): TimeWindow {
  useStore(panelStore, timeWindow);
  useStore(scenarioStore, timeWindow);
  return useStore(playbackStore, timeWindow);
}
