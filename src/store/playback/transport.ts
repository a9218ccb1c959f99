import type { LoggedEvent } from '../../replay/event-log.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { MAP_VIEW } from '../../scenario/map-presets.ts';
import type { EventKind } from '../../sim/engine/event-kind.ts';
import { clamp, type Point } from '../../sim/engine/maths.ts';
import { ticksFor } from '../../sim/engine/time.ts';
import type { Plan } from '../../sim/simulation.ts';
import { shockLog } from '../../sim/systems/electrocution/names.ts';
import { iceLog } from '../../sim/systems/ice/slippery-feet.ts';
import { labTunables } from '../../sim/systems/lab/lab.ts';
import { migrationLog } from '../../sim/systems/migration/names.ts';
import { stormLog } from '../../sim/systems/moonstorms/names.ts';
import { penguinLog } from '../../sim/systems/penguins/names.ts';
import { playerLog } from '../../sim/systems/players/player.ts';
import { daysPerYear, ticksPerDay } from '../../sim/world/seasons.ts';
import { mapStore } from '../page/map-store.ts';
import { mainRun, playbackStore, playhead } from './playback-store.ts';
import { notify, statusStore } from '../page/status-store.ts';
import { timeSlice } from './time-slice.ts';

export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 5, 20, 100, 1000, Infinity];
const CLOSE_SPAN = 60;

export function lastTick({ isLab, tuning }: Plan): number {
  return isLab ? ticksFor(tuning.read(labTunables).length) : LIMITS.tick;
}

export function ticksPerYear({ tuning }: Plan): number {
  return daysPerYear(tuning) * ticksPerDay(tuning);
}

/** The end of the year that a tick falls in, counted from tick 0. */
export function yearEnd(plan: Plan, tick: number): number {
  return Math.min(lastTick(plan), Math.max(1, Math.ceil(tick / ticksPerYear(plan))) * ticksPerYear(plan));
}

export function seek(tick: number): void {
  playbackStore.setState({ wantedTick: clamp(Math.round(tick), 0, LIMITS.tick), recordsAhead: true, settled: false });
}

export function pauseAt(tick: number): void {
  playbackStore.setState({ playing: false });
  seek(tick);
}

export function togglePlaying(): void {
  playbackStore.setState(({ playing }) => ({ playing: !playing, fraction: 0, recordsAhead: true }));
}

export function stepBy(ticks: number): void {
  pauseAt(playhead() + ticks);
}

export function changeSpeed(notches: number): void {
  playbackStore.setState(({ speed }) => ({
    speed: SPEEDS[clamp(SPEEDS.indexOf(speed) + notches, 0, SPEEDS.length - 1)],
  }));
}

export function showWholeMap(): void {
  mapStore.setState({ view: MAP_VIEW });
}

export function lookAt({ x, z }: Point, follow?: number): void {
  mapStore.setState(({ view }) => ({ view: { x, z, span: Math.min(view.span || CLOSE_SPAN, CLOSE_SPAN), follow } }));
}

/** Some events show nothing until a little later, as a colony before its ice has formed. */
const TICKS_TO_SHOW = new Map([
  [penguinLog.colonyFounded, 180],
  [penguinLog.flockLanded, 75],
  [stormLog.stormStarted, 100],
  [stormLog.stormMoved, 100],
  [playerLog.playerJoined, 30],
  [shockLog.shock, 1],
  [iceLog.slip, 6],
]);

/** The tick of an event of this kind that would be on show now. */
function eventTickOnShow(kind: EventKind): number {
  return playbackStore.getState().tick - (TICKS_TO_SHOW.get(kind) ?? 0);
}

export function goToEvent({ tick, at, kind }: LoggedEvent): void {
  pauseAt(tick + (TICKS_TO_SHOW.get(kind) ?? 0));
  // Flocks and storms are seen from afar.
  if (kind === migrationLog.flockMoved || kind.id in stormLog)
    mapStore.setState(({ view }) => ({ view: { ...(at ?? view), span: 600 } }));
  else if (at) lookAt(at);
}

export function goToPreviousEvent(kind: EventKind): void {
  const [event] = mainRun()?.log.latest(eventTickOnShow(kind) - 1, (each) => each === kind, 1) ?? [];
  if (event) goToEvent(event);
  else notify(`There is no earlier "${kind.label}".`);
}

/** Searches up to a year ahead, recording as far as it has to. */
export async function goToNextEvent(kind: EventKind): Promise<void> {
  const run = mainRun();
  if (!run || statusStore.getState().working) return;
  const tick = eventTickOnShow(kind);
  const horizon = Math.min(lastTick(run.plan), tick + ticksPerYear(run.plan));
  const next = (): LoggedEvent | undefined => run.log.earliestAfter(tick, (each) => each === kind, 1).at(0);
  const stop = new AbortController();
  const cancel = (): void => stop.abort();
  while (!next() && run.reached < horizon && !stop.signal.aborted && run === mainRun()) {
    run.lookAhead(horizon, timeSlice());
    statusStore.setState({
      working: { label: 'Looking ahead', share: (run.reached - tick) / (horizon - tick), cancel },
    });
    await new Promise((resolve) => setTimeout(resolve));
  }
  statusStore.setState({ working: null });
  if (stop.signal.aborted || run !== mainRun()) return;
  const event = next();
  if (event) goToEvent(event);
  else notify(`There is no "${kind.label}" in the year ahead.`);
}
