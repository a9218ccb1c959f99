import { valueAt } from '../../experiments/maps/field.ts';
import type { Point } from '../../sim/engine/maths.ts';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { mapStore } from '../page/map-store.ts';
import { playbackStore } from '../playback/playback-store.ts';
import { seek } from '../playback/transport.ts';
import { prefersStillness } from '../scenario/opening.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { whereStore } from './where-store.ts';

const LEAD_TICKS = 2 * TICKS_PER_SECOND;
/** In units: how much is in view around a spot, and around a room. */
const SPANS = { spot: 60, room: 600 };

/** Plays a run in which the map's thing happened at a point, from just before. */
export function watchHotSpot(point: Point): void {
  const shown = whereStore.getState().heat;
  const value = shown ? valueAt(shown.field, point) : 0;
  if (!shown || value === 0) return;
  const { heat, tunings } = shown;
  // Where the other tuning has more, it is one of its runs.
  const sighting = heat.sightingAt(point, value > 0 ? heat.runs : heat.otherRuns);
  if (!sighting) return;
  const { x, z, run, tick } = sighting;
  const seed = scenarioStore.getState().scenario.seed + run;
  mapStore.setState({ where: null, view: { x, z, span: 'rooms' in heat.runMap ? SPANS.room : SPANS.spot } });
  scenarioStore.setState({
    watched: { seed, tunables: tunings[value > 0 ? 0 : 1], title: `${heat.runMap.label} here · Seed ${seed}` },
  });
  seek(tick - LEAD_TICKS);
  playbackStore.setState({ playing: !prefersStillness(), speed: 1 });
}
