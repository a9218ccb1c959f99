import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { ticksPerDay } from '../../sim/world/calendar-rules.ts';
import { mainRun, type AppState } from '../../store/store.ts';
import { lastTick, ticksPerYear } from '../../store/transport.ts';

/** The ticks that the timeline and the charts show. */
export interface TimeWindow {
  readonly from: number;
  readonly to: number;
}

/** The page of time that holds the playhead. A page includes its last tick, so dragging to the end does not turn it. */
export function timeWindow(state: AppState): TimeWindow {
  const plan = mainRun(state)?.plan;
  if (!plan) return { from: 0, to: TICKS_PER_SECOND };
  if (plan.isLab) return { from: 0, to: lastTick(plan) };
  const length =
    state.timelineDays === null ? ticksPerYear(plan) : Math.ceil(state.timelineDays * ticksPerDay(plan.tuning));
  const from = Math.max(0, Math.ceil((state.goal ?? state.tick) / length) - 1) * length;
  return { from, to: from + length };
}

export function shareOf(tick: number, { from, to }: TimeWindow): number {
  return (tick - from) / (to - from);
}
