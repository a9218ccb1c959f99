import type { VNode } from 'preact';
import type { Run } from '../../experiments/run.ts';
import { lerp } from '../../sim/engine/maths.ts';
import type { Metric } from '../../sim/engine/metric.ts';
import { CHARTED, metricTitle } from '../../sim/metrics.ts';
import { ticksPerDay } from '../../sim/world/seasons.ts';
import { seek } from '../../store/transport.ts';
import { cssOf, GOLD } from '../../view/colour.ts';
import { roughly } from '../../view/words.ts';
import { Plot } from '../parts/plot.tsx';
import { useTimeWindow, type TimeWindow } from '../timeline/window.ts';
import { useRuns } from '../use-store.ts';

export const SIDE_COLOURS = { A: '#7fd6c8', B: cssOf(GOLD) };
const POINTS = 280;

function Chart({ metric, runs, window }: { metric: Metric; runs: readonly Run[]; window: TimeWindow }): VNode {
  const perDay = ticksPerDay(runs[runs.length - 1].plan.tuning);
  const ticks = Array.from({ length: POINTS + 1 }, (_, i) => lerp(window.from, window.to, i / POINTS));
  const colours = Object.values(SIDE_COLOURS).slice(-runs.length);
  return (
    <figure>
      <figcaption data-tip={metric.help}>
        <span>{metricTitle(metric)}</span>
        {runs.map(({ world }, side) => (
          <b style={{ color: colours[side] }}>
            {runs.length > 1 && `${'AB'[side]} `}
            {roughly(metric.read(world))}
          </b>
        ))}
      </figcaption>
      <Plot
        title={`${metricTitle(metric)} over time`}
        xs={ticks.map((tick) => tick / perDay)}
        xUnit="d"
        lines={runs.map(({ samples }, side) => ({
          values: ticks.map((tick) => samples.valueAt(metric.id, tick)),
          colour: colours[side],
          style: side > 0 ? 'dashed' : undefined,
        }))}
        playhead={({ tick }) => tick / perDay}
        onPick={(days) => seek(days * perDay)}
      />
    </figure>
  );
}

/** Every metric over the timeline's span, in days since the start. Clicking one moves the playhead. */
export function Charts(): VNode {
  const runs = useRuns();
  const window = useTimeWindow();
  return (
    <div class="scroll charts" tabIndex={0} role="region" aria-label="Charts">
      {runs.length > 0 && CHARTED.map((metric) => <Chart metric={metric} runs={runs} window={window} />)}
    </div>
  );
}
