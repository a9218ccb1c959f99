import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { StoreApi } from 'zustand/vanilla';
import { shallow } from 'zustand/vanilla/shallow';
import type { Run } from '../experiments/run.ts';
import { getState, store, type AppState } from '../store/store.ts';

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

export function useApp<Part>(select: (state: AppState) => Part): Part {
  return useStore(store, select);
}

/** The runs on screen, for a panel that reads their worlds. It renders again a few times a second while they change. */
export function useRuns(): readonly Run[] {
  useApp(({ pulse, runs }) => [pulse, runs]);
  return getState().runs;
}

export function useIsLab(): boolean {
  return useApp(({ scenario }) => scenario.world.kind === 'lab');
}
