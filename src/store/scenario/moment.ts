import { makeLink } from '../../scenario/link.ts';
import type { Opened } from '../../scenario/scenario.ts';
import { mapStore } from '../page/map-store.ts';
import { playbackStore, playhead } from '../playback/playback-store.ts';
import { asWatched, scenarioStore } from './scenario-store.ts';

function toTenths(value: number): number {
  return Math.round(value * 10) / 10;
}

/** What is on screen: the scenario, or the run being watched, with the present tick and view. */
export function presentMoment(): Opened {
  const { view, flipped, where } = mapStore.getState();
  const { scenario, watched } = scenarioStore.getState();
  const rounded = {
    ...view,
    x: toTenths(view.x),
    z: toTenths(view.z),
    span: toTenths(view.span),
    overlays: flipped.length > 0 ? flipped : undefined,
    where: where ?? undefined,
  };
  return {
    scenario: asWatched(scenario, watched),
    tick: playhead(),
    view: rounded,
    paused: !playbackStore.getState().playing,
  };
}

export function linkTo(opened: Opened): string {
  return makeLink(opened, location.href);
}
