import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import './valid-language.ts';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { playbackStore, type PlaybackState } from '../../store/playback/playback-store.ts';
import { FONT } from '../../view/labels.ts';
import { numberText } from '../../view/words.ts';
import { useSize } from './use-size.ts';

export interface Line {
  readonly values: readonly (number | null)[];
  readonly colour: string;
  readonly style?: 'dashed' | 'dotted line' | 'edge';
  readonly stepped?: boolean;
}

interface PlotProps {
  readonly title: string;
  readonly xs: readonly number[];
  readonly lines: readonly Line[];
  /** Shades between the two lines of style `edge`. The y axis then fits the band, and need not start at 0. */
  readonly band?: string;
  readonly xUnit?: string;
  /** Left out, the x axis fits the data. */
  readonly xRange?: readonly [number, number];
  /** Plots that are stacked can share the labels above the first. */
  readonly xLabels?: keyof typeof X_AXES;
  /** Where the playhead is on the x axis. It moves without the plot being redrawn. */
  readonly playhead?: (state: PlaybackState) => number;
  readonly onPick: (x: number) => void;
}

const AXIS: uPlot.Axis = {
  stroke: '#9aa7b2',
  font: `10px "${FONT}"`,
  gap: 2,
  ticks: { show: false },
  grid: { stroke: '#ffffff12', width: 1 },
};

const X_AXES: Record<'below' | 'above' | 'none', uPlot.Axis> = {
  below: { size: 20, gap: 5 },
  above: { size: 18, gap: 4, side: 0 },
  none: { size: 0 },
};

function shortNumber(value: number): string {
  return Math.abs(value) >= 10_000 ? `${numberText(value / 1000)}k` : numberText(value, 3);
}

function fromZero(_: uPlot, min: number, max: number): uPlot.Range.MinMax {
  return [Math.min(0, min), max > 0 ? max * 1.08 : 1];
}

function seriesFor({ colour, style, stepped }: Line): uPlot.Series {
  return {
    stroke: style === 'edge' ? 'transparent' : colour,
    width: 1.6,
    pxAlign: false,
    spanGaps: true,
    dash: style === 'dashed' ? [4, 3] : [],
    points: { show: style === 'dotted line', size: 8, fill: colour },
    paths: stepped ? uPlot.paths.stepped?.({ align: 1 }) : uPlot.paths.linear?.(),
  };
}

/** A uPlot chart that fills its box. */
export function Plot({
  title,
  xs,
  lines,
  band,
  xUnit = '',
  xRange,
  xLabels = 'below',
  playhead,
  onPick,
}: PlotProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot | null>(null);
  const latest = useRef({ playhead, onPick });
  latest.current = { playhead, onPick };
  const size = useSize(box);
  const data = [xs, ...lines.map((line) => line.values)] as uPlot.AlignedData;
  const shape = JSON.stringify([lines.map((line) => [line.colour, line.style]), xUnit, xLabels, xRange]);

  useLayoutEffect(() => {
    if (!box.current || size.width === 0) return;
    const edges = lines.flatMap((line, i) => (line.style === 'edge' ? i + 1 : []));
    const head = Object.assign(document.createElement('div'), { className: 'playhead', hidden: true });
    const moveHead = (state: PlaybackState): void => {
      const x = latest.current.playhead?.(state);
      head.hidden = x === undefined;
      if (x !== undefined) head.style.left = `${plot.valToPos(x, 'x')}px`;
    };
    const plot = new uPlot(
      {
        ...size,
        padding: [xLabels === 'above' ? 0 : 6, 14, xLabels === 'below' ? 0 : 6, 0],
        pxAlign: false,
        legend: { show: false },
        cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
        scales: { x: { time: false, ...(xRange && { range: [...xRange] }) }, y: band ? {} : { range: fromZero } },
        axes: [
          {
            ...AXIS,
            ...X_AXES[xLabels],
            space: 36,
            values: (_, splits) => splits.map((x) => (xLabels === 'none' ? '' : shortNumber(x) + xUnit)),
          },
          { ...AXIS, size: 38, space: xLabels === 'below' ? 20 : 12, values: (_, splits) => splits.map(shortNumber) },
        ],
        series: [{}, ...lines.map(seriesFor)],
        bands: band ? [{ series: [edges[0], edges[1]], fill: band }] : [],
        hooks: { draw: [() => moveHead(playbackStore.getState())] },
      },
      data,
      box.current,
    );
    plot.over.append(head);
    plot.over.addEventListener('click', ({ offsetX }) => latest.current.onPick(plot.posToVal(offsetX, 'x')));
    chart.current = plot;
    const unsubscribe = playbackStore.subscribe(moveHead);
    return () => {
      unsubscribe();
      plot.destroy();
    };
  }, [size, shape]);

  useLayoutEffect(() => chart.current?.setData(data));
  return <div class="plot" ref={box} role="img" aria-label={title} />;
}
