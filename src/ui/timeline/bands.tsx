import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { forecastCalendar, type Stretch } from '../../replay/calendar-forecast.ts';
import type { Run } from '../../replay/run.ts';
import { WARNING, type EventKind } from '../../sim/engine/event-kind.ts';
import type { Season } from '../../sim/engine/world-state.ts';
import { stormLog } from '../../sim/systems/moonstorms/names.ts';
import { penguinLog } from '../../sim/systems/penguins/names.ts';
import { riftLog } from '../../sim/systems/rifts/names.ts';
import { shareOf, type TimeWindow } from '../../store/playback/time-window.ts';
import { cssOf } from '../../view/colour.ts';
import { HAIL_COLOUR, RIFT_COLOUR } from '../../view/systems/rifts.ts';
import { capitalised } from '../../view/words.ts';
import { useRuns } from '../hooks.ts';
import { useSize, type Size } from '../parts/use-size.ts';

const SEASON_COLOURS: Record<Season, string> = {
  autumn: '#7a5530',
  winter: '#4a6884',
  spring: '#48703f',
  summer: '#7d6c26',
};
/** Marked whatever kind of event is chosen. */
const ALWAYS_MARKED = new Map([
  [penguinLog.colonyFounded, '#a9dcf5'],
  [stormLog.stormStarted, '#62e0d0'],
  [stormLog.stormMoved, '#62e0d0'],
  [WARNING, '#ff8a7a'],
]);
/** What lasts from one kind of event to another, and is drawn as a bar under the seasons. */
const SPELLS = [
  { from: riftLog.riftOpened, to: riftLog.riftClosed, colour: cssOf(RIFT_COLOUR), height: 3 },
  { from: riftLog.hailBegan, to: riftLog.hailEnded, colour: cssOf(HAIL_COLOUR), height: 9 },
];
const CHOSEN_EVENT = '#ffffff';
const EVENT_HEIGHT = 9;
const FULL_LABEL_WIDTH = 100;
const SHORT_LABEL_WIDTH = 54;

interface BandsProps {
  readonly run: Run;
  readonly window: TimeWindow;
  readonly chosen: EventKind | null;
}

function paintBands(
  pen: CanvasRenderingContext2D,
  { width, height }: Size,
  stretches: readonly Stretch[],
  { run, window, chosen }: BandsProps,
): void {
  const xOf = (tick: number): number => Math.round(shareOf(tick, window) * width);
  const fill = (colour: string, from: number, to: number, top: number, tall: number): void => {
    pen.fillStyle = colour;
    pen.fillRect(xOf(from), top, Math.max(1.5, xOf(to) - xOf(from)), tall);
  };
  for (const { from, to, season, isNight } of stretches) {
    fill(SEASON_COLOURS[season], from, to, 0, height - EVENT_HEIGHT);
    if (isNight) fill('#0a0e1870', from, to, 0, height - EVENT_HEIGHT);
  }
  if (run.reached > window.from) fill('#ffffff14', window.from, run.reached, height - EVENT_HEIGHT, EVENT_HEIGHT);
  for (const spell of SPELLS) {
    const ticks = run.log.earliestAfter(-1, (kind) => kind === spell.from || kind === spell.to, Infinity);
    ticks.forEach(({ kind, tick }, i) => {
      if (kind === spell.from)
        fill(spell.colour, tick, ticks.at(i + 1)?.tick ?? run.reached, height - spell.height, spell.height);
    });
  }
  for (let i = 0; i < run.log.length; i++) {
    const tick = run.log.tickAt(i);
    const kind = run.log.kindAt(i);
    const colour = kind === chosen ? CHOSEN_EVENT : ALWAYS_MARKED.get(kind);
    if (colour && tick >= window.from && tick <= window.to)
      fill(colour, tick, tick, height - EVENT_HEIGHT + 1, EVENT_HEIGHT - 1);
  }
}

/** A label where each season starts; where there is room, at each day too. */
function labelsFor(stretches: readonly Stretch[], window: TimeWindow, width: number): { text: string; left: number }[] {
  const days = stretches.filter(
    (stretch, i) => stretch.day !== stretches[i - 1]?.day || stretch.season !== stretches[i - 1].season,
  );
  const starts =
    width / days.length > FULL_LABEL_WIDTH ? days : days.filter((stretch, i) => stretch.season !== days[i - 1]?.season);
  const lefts = starts.map((stretch) => Math.max(0, shareOf(stretch.from, window)) * width);
  return starts.flatMap(({ season, day }, i) => {
    const room = (lefts[i + 1] ?? width) - lefts[i];
    return room < SHORT_LABEL_WIDTH
      ? []
      : { text: capitalised(season) + (room < FULL_LABEL_WIDTH ? '' : `, day ${day}`), left: lefts[i] };
  });
}

/** Seasons and nights, and below them a tick for each event as far as the run has been recorded. */
export function Bands(props: BandsProps): VNode {
  const { run, window } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const stretches = useMemo(
    () => forecastCalendar(run.plan, window.to).filter(({ to }) => to > window.from),
    [run, window.from, window.to],
  );
  useRuns();
  const recorded = Math.floor(100 * Math.min(1, shareOf(run.reached, window)));
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext('2d', { willReadFrequently: true });
    if (!pen) return;
    Object.assign(pen.canvas, { width: size.width * devicePixelRatio, height: size.height * devicePixelRatio });
    pen.scale(devicePixelRatio, devicePixelRatio);
    paintBands(pen, size, stretches, props);
  }, [stretches, size, props.chosen, run.log.length, recorded]);
  return (
    <div class="bands" aria-hidden="true" data-recorded={recorded}>
      <canvas ref={canvas} />
      {labelsFor(stretches, window, size.width).map(({ text, left }) => (
        <span style={{ left: `${left}px` }}>{text}</span>
      ))}
    </div>
  );
}
