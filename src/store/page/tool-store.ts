import { createStore } from 'zustand/vanilla';
import { LIMITS } from '../../scenario/limits.ts';
import { distance, type Point } from '../../sim/engine/maths.ts';
import { mapStore } from './map-store.ts';

export type ToolOptions = Readonly<Record<string, string | number>>;

/** With no tool in hand, a click selects. Tools share an option that has the same key. */
export const toolStore = createStore<{ readonly tool: string | null; readonly options: ToolOptions }>(() => ({
  tool: null,
  options: {},
}));

export function chooseTool(tool: string | null): void {
  toolStore.setState({ tool });
  mapStore.setState({ sketch: [], hover: null });
}

export function setToolOptions(more: ToolOptions): void {
  toolStore.setState(({ options }) => ({ options: { ...options, ...more } }));
}

/** Adds a point to what is being drawn, unless it is within `spacing` of the last. */
export function extendSketch({ x, z }: Point, spacing = 0): void {
  const { sketch } = mapStore.getState();
  const point = { x: Math.round(x * 10) / 10, z: Math.round(z * 10) / 10 };
  const last = sketch.at(-1);
  if (sketch.length < LIMITS.pointsPerCommand && (!last || distance(last, point) > spacing))
    mapStore.setState({ sketch: [...sketch, point] });
}
