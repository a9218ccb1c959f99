import { LIMITS } from '../../scenario/limits.ts';
import { sceneOf } from '../../scenario/scenes.ts';
import { clamp, lerp } from '../../sim/engine/maths.ts';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { ticksPerDay } from '../../sim/world/seasons.ts';
import { panelStore } from '../page/panel-store.ts';
import { mainRun, playbackStore, playhead } from './playback-store.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { lastTick, ticksPerYear } from './transport.ts';

/** The ticks that the timeline and the charts show. */
export interface TimeWindow {
  readonly from: number;
  readonly to: number;
}

const SHORTEST = TICKS_PER_SECOND;

export function timeWindow(): TimeWindow {
  const plan = mainRun()?.plan;
  if (!plan) return { from: 0, to: SHORTEST };
  if (plan.isLab) return { from: 0, to: lastTick(plan) };
  const { from, ticks } = panelStore.getState().timeline;
  const days = sceneOf(scenarioStore.getState().scenario)?.days;
  return { from, to: from + (ticks ?? (days ? Math.ceil(days * ticksPerDay(plan.tuning)) : ticksPerYear(plan))) };
}

export function shareOf(tick: number, { from, to }: TimeWindow): number {
  return (tick - from) / (to - from);
}

function startAt(from: number): void {
  panelStore.setState(({ timeline }) => ({ timeline: { ...timeline, from: clamp(Math.round(from), 0, LIMITS.tick) } }));
}

/** By a share of its width. */
export function panTimeline(share: number): void {
  const { from, to } = timeWindow();
  startAt(from + share * (to - from));
}

/** Zooms in by a factor, about a place from 0 to 1 that stays put. */
export function zoomTimeline(factor: number, about: number): void {
  const { from, to } = timeWindow();
  const ticks = clamp(Math.round((to - from) / factor), SHORTEST, LIMITS.tick);
  panelStore.setState({ timeline: { from: Math.max(0, Math.round(lerp(from, to, about) - about * ticks)), ticks } });
}

/** A page includes its last tick, so dragging to the end does not turn it. */
function turnToPlayhead(): void {
  const { from, to } = timeWindow();
  const length = to - from;
  startAt(Math.max(0, Math.ceil(playhead() / length) - 1) * length);
}

/** With null it fits the scene. */
export function setTimelineLength(ticks: number | null): void {
  panelStore.setState({ timeline: { from: 0, ticks } });
  turnToPlayhead();
}

/** Turns the page when the playhead leaves it or jumps. A designer who has panned away from it is left there. */
export function followPlayhead(): void {
  playbackStore.subscribe((state, before) => {
    const { from, to } = timeWindow();
    const isShown = (tick: number): boolean => tick >= from && tick <= to;
    const hasJumped =
      state.runs !== before.runs || (state.wantedTick !== null && state.wantedTick !== before.wantedTick);
    if (!isShown(playhead(state)) && (hasJumped || isShown(playhead(before)))) turnToPlayhead();
  });
}
