import GUI from 'lil-gui';
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';

/**
 * Keeps a lil-gui in the element that the returned ref is given to. `build` fills it whenever the key changes, and
 * returns what brings it up to date with the scenario.
 */
export function useGui(key: string, build: (gui: GUI) => () => void): RefObject<HTMLDivElement | null> {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!holder.current) return;
    const gui = new GUI({ container: holder.current, title: '' });
    gui.$title.hidden = true;
    // Otherwise scrolling the panel changes whichever slider passes under the pointer.
    gui.domElement.addEventListener('wheel', (event) => event.stopPropagation(), true);
    const refresh = build(gui);
    refresh();
    const unsubscribe = scenarioStore.subscribe(refresh);
    return () => {
      unsubscribe();
      gui.destroy();
    };
  }, [key]);
  return holder;
}
