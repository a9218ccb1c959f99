import { createStore } from 'zustand/vanilla';
import { STAGE_VIEW } from '../scenario/map-presets.ts';
import type { View } from '../scenario/scenario.ts';
import type { Point } from '../sim/engine/maths.ts';
import { DEFAULT_OVERLAYS, type OverlayId } from './overlays.ts';

/** A colony goes by the id of its ice. */
export type Subject =
  | { readonly kind: 'entity' | 'flock' | 'colony' | 'room'; readonly id: number }
  | { readonly kind: 'region'; readonly id: string };

/** Something in one of the maps on screen. */
export type Selection = Subject & { readonly pane: number };

/** How the designer is looking at the map. Any change to it redraws the picture. */
export interface MapState {
  readonly view: View;
  readonly overlays: readonly OverlayId[];
  readonly selection: Selection | null;
  readonly hover: Selection | null;
  /** The points of a stroke or a route that is being drawn. */
  readonly sketch: readonly Point[];
}

export const mapStore = createStore<MapState>(() => ({
  view: STAGE_VIEW,
  overlays: DEFAULT_OVERLAYS,
  selection: null,
  hover: null,
  sketch: [],
}));
