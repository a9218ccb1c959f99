import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { ticksPerDay } from '../../sim/world/seasons.ts';
import { panelStore } from '../../store/panel-store.ts';
import { mainRun, playbackStore, playhead, type PlaybackState } from '../../store/playback-store.ts';
import { lastTick, ticksPerYear } from '../../store/transport.ts';
import { useStore } from '../use-store.ts';

/** The ticks that the timeline and the charts show. */
export interface TimeWindow {
  readonly from: number;
  readonly to: number;
}

/** The page of time that holds the playhead. A page includes its last tick, so dragging to the end does not turn it. */
function timeWindow(state: PlaybackState, days: number | null): TimeWindow {
  const plan = mainRun(state)?.plan;
  if (!plan) return { from: 0, to: TICKS_PER_SECOND };
  if (plan.isLab) return { from: 0, to: lastTick(plan) };
  const length = days === null ? ticksPerYear(plan) : Math.ceil(days * ticksPerDay(plan.tuning));
  const from = Math.max(0, Math.ceil(playhead(state) / length) - 1) * length;
  return { from, to: from + length };
}

export function useTimeWindow(): TimeWindow {
  const days = useStore(panelStore, (state) => state.timelineDays);
  return useStore(playbackStore, (state) => timeWindow(state, days));
}

export function shareOf(tick: number, { from, to }: TimeWindow): number {
  return (tick - from) / (to - from);
}
