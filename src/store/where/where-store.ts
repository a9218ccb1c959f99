import { createStore } from 'zustand/vanilla';
import type { Ramp } from '../../experiments/maps/colours.ts';
import type { GroundField } from '../../experiments/maps/field.ts';
import type { Heat, RegionHeat } from '../../experiments/maps/heat.ts';
import { Survey } from '../../experiments/maps/survey.ts';
import { MAP_VIEW } from '../../scenario/map-presets.ts';
import type { View } from '../../scenario/scenario.ts';
import type { Point } from '../../sim/engine/maths.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import type { RuleMap, RunMap } from '../../sim/engine/where.ts';
import { mapStore } from '../page/map-store.ts';
import { showError, whileLoading } from '../page/status-store.ts';

export interface ShownSurvey {
  readonly survey: Survey;
  /** The baseline's share of the land, if its rules differ. */
  readonly baselineShare: number | null;
}

export interface ShownHeat {
  readonly heat: Heat;
  readonly field: GroundField;
  readonly ramp: Ramp;
  readonly regions: readonly RegionHeat[];
  readonly days: number;
  /** What was run: the present tuning, and any that is taken from it. */
  readonly tunings: readonly Changes[];
}

/** What the map that lies over the ground has found so far. */
interface WhereState {
  readonly survey: ShownSurvey | null;
  readonly heat: ShownHeat | null;
  /** Whether it is whole, and of the scenario as it is. */
  readonly isCurrent: boolean;
  readonly problem: string | null;
  /** The ground under the pointer, and its place on the canvas. */
  readonly pointer: { readonly at: Point; readonly x: number; readonly y: number } | null;
}

export const whereStore = createStore<WhereState>(() => ({
  survey: null,
  heat: null,
  isCurrent: false,
  problem: null,
  pointer: null,
}));

/** In units, around what a map has in a small part of the world. */
const MARGIN = 10;

/** Null for a map of the whole world, and for one that has nothing there. */
export function closeViewOf(heat: Heat, region?: string): View | null {
  const box = heat.runMap.isLocal ? heat.bounds(MARGIN, region) : null;
  if (!box) return null;
  const { west, east, north, south } = box;
  return { x: (west + east) / 2, z: (north + south) / 2, span: Math.max(east - west, south - north) };
}

/** Brings it into view too: the whole world at once, or its own part once that is known, unless the designer has moved on. */
export function chooseWhere(chosen: RuleMap | RunMap): void {
  const view = 'isLocal' in chosen ? mapStore.getState().view : MAP_VIEW;
  const unsubscribe = whereStore.subscribe(({ heat, isCurrent }) => {
    if (!isCurrent) return;
    unsubscribe();
    const close = heat?.heat.runMap === chosen && closeViewOf(heat.heat);
    if (close && mapStore.getState().view === view) mapStore.setState({ view: close });
  });
  mapStore.setState(({ where }) => ({ where: { map: chosen.id, against: where?.against }, view }));
}

export function forgetWhere(): void {
  whereStore.setState({ survey: null, heat: null, isCurrent: false, problem: null });
  mapStore.setState({ shading: null });
}

/** The code that makes the maps is fetched when one is first chosen. */
export function followWhere(): void {
  const unsubscribe = mapStore.subscribe(({ where }) => {
    if (!where) return;
    unsubscribe();
    whileLoading(import('./refresh.ts').then(({ keepWhereFresh }) => keepWhereFresh())).catch((error) =>
      showError('That map cannot be shown', error),
    );
  });
}
