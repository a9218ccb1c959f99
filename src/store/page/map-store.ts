import { createStore } from 'zustand/vanilla';
import type { Shading } from '../../experiments/maps/colours.ts';
import { STAGE_VIEW } from '../../scenario/map-presets.ts';
import type { View, WhereChoice } from '../../scenario/scenario.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import type { Point } from '../../sim/engine/maths.ts';
import type { World } from '../../sim/engine/world.ts';
import { WorldMap } from '../../sim/world/world-map.ts';

/** A colony goes by the id of its ice. */
export type Selectable =
  | { readonly kind: 'entity' | 'flock' | 'colony' | 'room'; readonly id: number }
  | { readonly kind: 'region'; readonly id: string };

/** Something in one of the maps on screen. */
export type Selection = Selectable & { readonly pane: number };

/** How the designer is looking at the map. Any change to it redraws the picture. */
export interface MapState {
  readonly view: View;
  /** The overlays that differ from the usual, so that old links get any that are added later. */
  readonly flipped: readonly string[];
  /** Null for "Now". */
  readonly where: WhereChoice | null;
  /** That map's pixels so far, and the ground that they are of. */
  readonly shading: (Shading & { readonly map: WorldMap }) | null;
  readonly selection: Selection | null;
  readonly hover: Selection | null;
  /** The points of a stroke or a route that is being drawn. */
  readonly sketch: readonly Point[];
  /** The tunables whose distances are drawn, because their control is in use. */
  readonly guides: readonly string[];
  /** The designer's own picture, which the lab shows in place of the penguin. */
  readonly subject: ImageBitmap | null;
}

export const mapStore = createStore<MapState>(() => ({
  view: STAGE_VIEW,
  flipped: [],
  where: null,
  shading: null,
  selection: null,
  hover: null,
  sketch: [],
  guides: [],
  subject: null,
}));

export function selectedEntity(world: World, item: Selectable | null): Entity | undefined {
  return item?.kind === 'entity' || item?.kind === 'colony' ? world.entities.get(item.id) : undefined;
}

export function flipOverlay(id: string): void {
  mapStore.setState(({ flipped }) => ({
    flipped: flipped.includes(id) ? flipped.filter((each) => each !== id) : [...flipped, id].sort(),
  }));
}
