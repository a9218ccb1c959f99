import { Download } from 'lucide';
import type { VNode } from 'preact';
import { csvHeader, csvRow } from '../../experiments/csv.ts';
import { type PointSummary, summariseSweep, typicalRow } from '../../experiments/sweep-summary.ts';
import { scenarioFor, type Sweep } from '../../experiments/sweep.ts';
import { count } from '../../scenario/input-error.ts';
import { leastBy, progress } from '../../sim/engine/maths.ts';
import { figureWithId } from '../../sim/figures.ts';
import { type MetricId, METRICS, metricTitle } from '../../sim/metrics.ts';
import type { SweepRows } from '../../store/studies/question-store.ts';
import { cssOf, GOLD } from '../../view/colour.ts';
import { valueText } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';
import { Plot } from '../parts/plot.tsx';
import { download } from '../sharing.ts';
import { daysText, DIFFERENCE_WORDS, withUnit, meanText, signedWithMargin, withMargin } from './result-words.ts';
import { watchRun } from './watch-run.ts';

interface Points {
  readonly sweep: Sweep;
  readonly points: readonly PointSummary[];
  readonly metric: MetricId;
}

const LINE_COLOUR = cssOf(GOLD);
const WATCH_TIP = 'Plays the run that came closest to this mean';

function axisLabel({ axes }: Sweep, index: number): string {
  return figureWithId(axes[index].id).label;
}

function watchPoint({ sweep, metric }: Points, point: PointSummary | undefined): void {
  if (!point) return;
  const row = typicalRow(point, metric);
  const values = row.values.map((value, i) => `${axisLabel(sweep, i)} ${valueText(value)}`).join(', ');
  const watched = {
    seed: row.seed,
    tunables: scenarioFor(sweep, row).tunables,
    title: `${values}: a typical run, on seed ${row.seed}`,
  };
  void watchRun(watched, metric, sweep.days);
}

function Line(results: Points): VNode {
  const { sweep, metric } = results;
  const xOf = ({ values }: PointSummary): number => Number(values[0]);
  const points = results.points.toSorted((a, b) => xOf(a) - xOf(b));
  const edge = (side: number): number[] => points.map(({ mean, margin }) => mean + side * (margin ?? 0));
  const title = `${metricTitle(METRICS[metric])} by ${axisLabel(sweep, 0).toLowerCase()}`;
  return (
    <div class="split">
      <figure>
        <figcaption>{title}</figcaption>
        <Plot
          title={title}
          xs={points.map(xOf)}
          lines={[
            { values: edge(1), colour: LINE_COLOUR, style: 'edge' },
            { values: edge(-1), colour: LINE_COLOUR, style: 'edge' },
            { values: edge(0), colour: LINE_COLOUR, style: 'dotted line' },
          ]}
          band={`${LINE_COLOUR}38`}
          onPick={(x) =>
            watchPoint(
              results,
              leastBy(points, (point) => Math.abs(xOf(point) - x)),
            )
          }
        />
      </figure>
      <div class="scroll sweep-table">
        <table aria-label="Sweep results">
          <thead>
            <tr>
              <th>Value</th>
              <th data-tip="With its 95% margin">Mean</th>
              <th data-tip="Compared seed by seed, which cancels the luck that the two share">
                Against {valueText(sweep.axes[0].values[0])}
              </th>
            </tr>
          </thead>
          <tbody>
            {results.points.map((point) => (
              <tr>
                <td>
                  <button type="button" class="link" data-tip={WATCH_TIP} onClick={() => watchPoint(results, point)}>
                    {valueText(point.values[0])}
                  </button>
                </td>
                <td>{withUnit(withMargin(point), metric)}</td>
                <td>
                  {point.change && (
                    <>
                      {signedWithMargin(point.change)} <small>{DIFFERENCE_WORDS[point.change.difference]}</small>
                    </>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

function Grid(results: Points): VNode {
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
        data-tip={`${withMargin(point)}\n${WATCH_TIP}`}
        onClick={() => watchPoint(results, point)}
      >
        {meanText(point)}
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
              <th scope="col">{valueText(x)}</th>
            ))}
          </tr>
          {sweep.axes[1].values.map((y) => (
            <tr>
              <th scope="row">{valueText(y)}</th>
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

export function SweepResults({ sweep, rows, metric }: SweepRows & { metric: MetricId }): VNode {
  const done = rows.filter((row) => row !== undefined);
  const results = { sweep, metric, points: summariseSweep(sweep, done, metric) };
  const Picture = sweep.axes.length === 1 ? Line : Grid;
  const exportRows = (): void =>
    download(csvHeader(sweep) + done.map((row) => csvRow(sweep, row)).join(''), '-sweep.csv');
  return (
    <>
      <div class="row spread">
        <span role="status">
          {done.length} of {count(rows.length, 'run')}, each of {daysText(sweep.days, sweep.scenario.tunables)}
        </span>
        <Button icon={Download} disabled={done.length === 0} onClick={exportRows}>
          Export CSV
        </Button>
      </div>
      {done.length > 0 && <Picture {...results} />}
    </>
  );
}
