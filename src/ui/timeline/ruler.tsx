import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { panTimeline, shareOf, type TimeWindow } from '../../store/playback/time-window.ts';
import { numberText, roundDownNicely } from '../../view/words.ts';
import { useSize } from '../parts/use-size.ts';

const WIDEST_GAP = 120;
const LABEL_ROOM = 26;

/** Seconds for a short stretch, and days for a long one. */
export function unitFor({ from, to }: TimeWindow, perDay: number): { ticks: number; name: string } {
  return to - from > perDay || from > 4 * perDay
    ? { ticks: perDay, name: 'd' }
    : { ticks: TICKS_PER_SECOND, name: 's' };
}

/** Time since the start. Dragging it pans the timeline. */
export function Ruler({ window, perDay }: { window: TimeWindow; perDay: number }): VNode {
  const strip = useRef<HTMLDivElement>(null);
  const lastX = useRef(0);
  const width = useSize(strip).width || 1;
  const unit = unitFor(window, perDay);
  const step = unit.ticks * roundDownNicely(((window.to - window.from) / unit.ticks) * Math.min(1, WIDEST_GAP / width));
  const first = Math.ceil(window.from / step);
  const ticks = Array.from({ length: Math.floor(window.to / step) - first + 1 }, (_, i) => (first + i) * step);
  return (
    <div
      class="ruler"
      ref={strip}
      data-tip="Time since the start. Drag to pan; scroll to zoom."
      onPointerDown={({ currentTarget, pointerId, clientX }) => {
        currentTarget.setPointerCapture(pointerId);
        lastX.current = clientX;
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId)) panTimeline((lastX.current - clientX) / width);
        lastX.current = clientX;
      }}
    >
      {ticks
        .filter((tick) => (1 - shareOf(tick, window)) * width > LABEL_ROOM)
        .map((tick) => (
          <span style={{ left: `${100 * shareOf(tick, window)}%` }}>
            {numberText(tick / unit.ticks, 4)} {unit.name}
          </span>
        ))}
    </div>
  );
}
