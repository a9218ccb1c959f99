import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useStore } from 'zustand';
import type { Run } from '../../replay/run.ts';
import type { Metric } from '../../sim/engine/metric.ts';
import { CHARTED, metricTitle } from '../../sim/metrics.ts';
import { ticksPerDay } from '../../sim/world/seasons.ts';
import { currentPanes } from '../../store/playback/panes.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import type { TimeWindow } from '../../store/playback/time-window.ts';
import { seek } from '../../store/playback/transport.ts';
import { cssOf, GOLD } from '../../view/colour.ts';
import { roughly } from '../../view/words.ts';
import { useRuns, useScene, useTimeWindow } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { Plot, type Line } from '../parts/plot.tsx';
import { unitFor } from '../timeline/ruler.tsx';
import { rangeText } from './result-words.ts';

/** Of a tuning that plays beside the present one, and of that one. */
const SIDE_COLOURS = ['#7fd6c8', cssOf(GOLD)];
const GOAL_COLOUR = '#7fd67f33';
/** A run's samples in a window, and its exact value at the playhead, so that the line meets the number above it. */
function pointsOf({ samples, world }: Run, metric: Metric, { from, to }: TimeWindow): Map<number, number> {
  const all = samples.of(metric.id);
  const first = Math.max(
    0,
    all.findLastIndex(({ tick }) => tick <= from),
  );
  const shown = all.slice(first, all.findLastIndex(({ tick }) => tick < to) + 2);
  const points = new Map(shown.map(({ tick, value }) => [tick, value]));
  return world.tick >= from && world.tick <= to ? points.set(world.tick, metric.read(world)) : points;
}

function Chart({ metric, runs, window }: { metric: Metric; runs: readonly Run[]; window: TimeWindow }): VNode {
  const unit = unitFor(window, ticksPerDay(runs[runs.length - 1].plan.tuning));
  const points = runs.map((run) => pointsOf(run, metric, window));
  const ticks = [...new Set([window.from, window.to, ...points.flatMap((each) => [...each.keys()])])].sort(
    (a, b) => a - b,
  );
  const colours = SIDE_COLOURS.slice(-runs.length);

  const goal = useStore(scenarioStore, ({ scenario }) => scenario.goals?.find((each) => each.metric === metric.id));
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
          <b
            style={{ color: colours[side] }}
            data-tip={`${currentPanes().at(side)?.title ?? 'This run'}, at the playhead`}
          >
            {roughly(metric.read(world))}
          </b>
        ))}
      </figcaption>
      <Plot
        title={`${metricTitle(metric)} over time`}
        xs={ticks.map((tick) => tick / unit.ticks)}
        xUnit={unit.name}
        xRange={[window.from / unit.ticks, window.to / unit.ticks]}
        lines={[
          ...edges,
          ...points.map((values, side): Line => ({
            values: ticks.map((tick) => values.get(tick) ?? null),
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
