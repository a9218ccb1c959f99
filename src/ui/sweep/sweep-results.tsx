import type { VNode } from 'preact';
import { nearestToTarget, typicalRow, type Estimate, type PointSummary } from '../../experiments/statistics.ts';
import type { Sweep } from '../../experiments/sweep.ts';
import { leastBy, progress } from '../../sim/engine/maths.ts';
import { METRICS, metricTitle, type MetricId } from '../../sim/metrics.ts';
import { TUNABLES } from '../../sim/tuning.ts';
import { openRow } from '../../store/sweeps.ts';
import { cssOf, GOLD } from '../../view/colour.ts';
import { figure, placesFor } from '../../view/words.ts';
import { Plot } from '../parts/plot.tsx';

export interface Results {
  readonly sweep: Sweep;
  readonly points: readonly PointSummary[];
  readonly metric: MetricId;
}

const LINE_COLOUR = cssOf(GOLD);
const OPEN_TIP = 'Opens the run that came closest to this mean';

export function withMargin({ mean, margin }: Estimate): string {
  const places = placesFor(mean);
  return figure(mean, places) + (margin === null ? '' : ` ± ${figure(margin, places)}`);
}

function meaningOf({ mean, margin }: Estimate): string {
  if (margin === 0 && mean === 0) return 'the same on every seed';
  return Math.abs(mean) > (margin ?? Infinity) ? 'a real difference' : 'could be luck';
}

function Verdict({ difference }: { difference: Estimate }): VNode {
  return (
    <>
      {difference.mean > 0 && '+'}
      {withMargin(difference)}
      <small>{meaningOf(difference)}</small>
    </>
  );
}

function axisLabel({ axes }: Sweep, index: number): string {
  return TUNABLES.get(axes[index].id)?.label ?? '';
}

function openPoint({ sweep, metric }: Results, point: PointSummary | undefined): void {
  if (point) void openRow(sweep, typicalRow(point, metric));
}

export function LineResults(results: Results): VNode {
  const { sweep, metric } = results;
  const points = results.points.toSorted((a, b) => a.values[0] - b.values[0]);
  const edge = (side: number): number[] => points.map(({ mean, margin }) => mean + side * (margin ?? 0));
  return (
    <div class="split">
      <figure>
        <figcaption>
          {metricTitle(METRICS[metric])} by {axisLabel(sweep, 0).toLowerCase()} (95% band)
        </figcaption>
        <Plot
          title={`${metricTitle(METRICS[metric])} by ${axisLabel(sweep, 0)}`}
          xs={points.map(({ values }) => values[0])}
          lines={[
            { values: edge(1), colour: LINE_COLOUR, style: 'edge' },
            { values: edge(-1), colour: LINE_COLOUR, style: 'edge' },
            { values: edge(0), colour: LINE_COLOUR, style: 'dotted line' },
          ]}
          band={`${LINE_COLOUR}38`}
          onPick={(x) =>
            openPoint(
              results,
              leastBy(points, ({ values }) => Math.abs(values[0] - x)),
            )
          }
        />
      </figure>
      <div class="scroll sweep-table">
        <table aria-label="Sweep results">
          <thead>
            <tr>
              <th>Value</th>
              <th>Mean ± 95%</th>
              <th data-tip="Compared seed by seed, which cancels the luck that the two share">
                Against {figure(sweep.axes[0].values[0], 4)}
              </th>
            </tr>
          </thead>
          <tbody>
            {results.points.map((point) => (
              <tr>
                <td>
                  <button type="button" class="link" data-tip={OPEN_TIP} onClick={() => openPoint(results, point)}>
                    {figure(point.values[0], 4)}
                  </button>
                </td>
                <td>{withMargin(point)}</td>
                <td>{point.difference && <Verdict difference={point.difference} />}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

export function HeatResults(results: Results): VNode {
  const { sweep, points, metric } = results;
  const means = points.map(({ mean }) => mean);
  const least = Math.min(...means);
  const most = Math.max(...means);
  const byValues = new Map(points.map((point) => [String(point.values), point]));
  const cell = (point: PointSummary | undefined): VNode | undefined =>
    point && (
      <button
        type="button"
        style={{ background: `color-mix(in oklab, #9c4a12 ${100 * progress(point.mean, least, most)}%, #1d3a52)` }}
        data-tip={`${withMargin(point)}\n${OPEN_TIP}`}
        onClick={() => openPoint(results, point)}
      >
        {withMargin({ mean: point.mean, margin: null })}
      </button>
    );
  return (
    <div class="scroll">
      <table class="heat" aria-label="Sweep results">
        <caption>
          {metricTitle(METRICS[metric])}. Across: {axisLabel(sweep, 0)}. Down: {axisLabel(sweep, 1)}.
        </caption>
        <tbody>
          <tr>
            <td />
            {sweep.axes[0].values.map((x) => (
              <th scope="col">{figure(x, 4)}</th>
            ))}
          </tr>
          {sweep.axes[1].values.map((y) => (
            <tr>
              <th scope="row">{figure(y, 4)}</th>
              {sweep.axes[0].values.map((x) => (
                <td>{cell(byValues.get(String([x, y])))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function NearestToTarget({ target, ...results }: Results & { target: number }): VNode {
  return (
    <p class="nearest">
      Nearest to {figure(target)} after {figure(results.sweep.days)} days:
      {nearestToTarget(results.points, target, 2).map((point) => (
        <button type="button" class="link" data-tip={OPEN_TIP} onClick={() => openPoint(results, point)}>
          {point.values.map((value) => figure(value, 4)).join(' and ')} gives {withMargin(point)}
        </button>
      ))}
    </p>
  );
}
