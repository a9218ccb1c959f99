import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Run } from '../../replay/run.ts';
import { lerp } from '../../sim/engine/maths.ts';
import type { Metric } from '../../sim/engine/metric.ts';
import { CHARTED, METRIC_IDS, metricTitle } from '../../sim/metrics.ts';
import { ticksPerDay } from '../../sim/world/seasons.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import { findWhatMatters } from '../../store/studies.ts';
import type { TimeWindow } from '../../store/time-window.ts';
import { seek } from '../../store/transport.ts';
import { cssOf, GOLD } from '../../view/colour.ts';
import { roughly } from '../../view/words.ts';
import { rangeText } from '../goals/typed-goal.ts';
import { Button } from '../parts/button.tsx';
import { Plot, type Line } from '../parts/plot.tsx';
import { useScene } from '../preset-bar.tsx';
import { unitFor } from '../timeline/ruler.tsx';
import { useRuns, useStore, useTimeWindow } from '../use-store.ts';

export const SIDE_COLOURS = { A: '#7fd6c8', B: cssOf(GOLD) };
const GOAL_COLOUR = '#7fd67f33';
const POINTS = 280;

function Chart({ metric, runs, window }: { metric: Metric; runs: readonly Run[]; window: TimeWindow }): VNode {
  const unit = unitFor(window, ticksPerDay(runs[runs.length - 1].plan.tuning));
  const ticks = Array.from({ length: POINTS + 1 }, (_, i) => lerp(window.from, window.to, i / POINTS));
  const colours = Object.values(SIDE_COLOURS).slice(-runs.length);
  const id = METRIC_IDS.find((each) => each === metric.id);
  const goal = useStore(scenarioStore, ({ scenario }) => scenario.goals?.find((each) => each.metric === id));
  const edges = [goal?.high, goal?.low].flatMap((bound): Line[] =>
    bound === undefined ? [] : [{ values: ticks.map(() => bound), colour: GOAL_COLOUR, style: 'edge' }],
  );
  return (
    <figure>
      <figcaption data-tip={metric.help}>
        <span>
          {metricTitle(metric)}
          {goal && `, goal ${rangeText(goal)}`}
        </span>
        {runs.map(({ world }, side) => (
          <b style={{ color: colours[side] }}>
            {runs.length > 1 && `${'AB'[side]} `}
            {roughly(metric.read(world))}
          </b>
        ))}
        {id && (
          <button
            type="button"
            class="link"
            aria-label={`What matters for: ${metric.label}`}
            onClick={() => void findWhatMatters(id)}
          >
            What matters?
          </button>
        )}
      </figcaption>
      <Plot
        title={`${metricTitle(metric)} over time`}
        xs={ticks.map((tick) => tick / unit.ticks)}
        xUnit={unit.name}
        lines={[
          ...edges,
          ...runs.map(({ samples }, side): Line => ({
            values: ticks.map((tick) => samples.valueAt(metric.id, tick)),
            colour: colours[side],
            style: side > 0 ? 'dashed' : undefined,
          })),
        ]}
        band={goal && GOAL_COLOUR}
        playhead={({ tick }) => tick / unit.ticks}
        onPick={(time) => seek(time * unit.ticks)}
      />
    </figure>
  );
}

/** What moves in the scene, over the timeline's span. Clicking a chart moves the playhead. */
export function Charts(): VNode {
  const runs = useRuns();
  const window = useTimeWindow();
  const own = useScene()?.charts;
  const [showsAll, setShowsAll] = useState(false);
  const shown = own && !showsAll ? own.flatMap((id) => CHARTED.filter((metric) => metric.id === id)) : CHARTED;
  return (
    <div class="scroll charts" tabIndex={0} role="region" aria-label="Charts">
      {runs.length > 0 && shown.map((metric) => <Chart key={metric.id} metric={metric} runs={runs} window={window} />)}
      {own && (
        <div class="padded stack other-charts">
          {shown.length === 0 && <p class="quiet">Nothing that is measured moves in this scene.</p>}
          <Button pressed={showsAll} onClick={() => setShowsAll(!showsAll)}>
            All charts
          </Button>
        </div>
      )}
    </div>
  );
}
