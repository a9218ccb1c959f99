import { Download } from 'lucide';
import type { VNode } from 'preact';
import { csvHeader, csvRow } from '../../experiments/csv.ts';
import { explainZero } from '../../experiments/run-length.ts';
import { summariseSweep } from '../../experiments/statistics.ts';
import { count } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { mainRun } from '../../store/playback-store.ts';
import { sweepStore } from '../../store/sweeps.ts';
import { Button } from '../parts/button.tsx';
import { download } from '../sharing.ts';
import { useStore } from '../use-store.ts';
import { SweepForm } from './sweep-form.tsx';
import { HeatResults, LineResults, NearestToTarget } from './sweep-results.tsx';

function Results(): VNode {
  const { sweep, rows, metric, target, problem, cancel } = useStore(sweepStore, (state) => state);
  const done = rows.filter((row) => row !== undefined);
  const results = sweep && done.length > 0 ? { sweep, metric, points: summariseSweep(sweep, done, metric) } : null;
  const isAlwaysZero = results !== null && !cancel && done.every(({ metrics }) => metrics[metric] === 0);
  const plan = mainRun()?.plan;
  return (
    <div class="column padded stack">
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
      {sweep ? (
        <div class="row">
          <span role="status">
            {done.length} of {count(sweep.jobs.length, 'run')}
            {!cancel && done.length < sweep.jobs.length && ', stopped'}
          </span>
          <progress aria-label="Sweep progress" value={done.length / sweep.jobs.length} />
          <Button
            icon={Download}
            disabled={!results}
            onClick={() => download(csvHeader(sweep) + done.map((row) => csvRow(sweep, row)).join(''), '-sweep.csv')}
          >
            Export CSV
          </Button>
        </div>
      ) : (
        <p class="quiet">
          A sweep runs this scenario for each value, on the same seeds, and shows how a measure changes and how sure
          that is. It can hold up to {count(LIMITS.sweepRuns, 'run')}.
        </p>
      )}
      {isAlwaysZero && plan && <p class="problem">{explainZero(plan, metric, results.sweep.days)}</p>}
      {results && target !== null && <NearestToTarget {...results} target={target} />}
      {results && (results.sweep.axes.length === 1 ? <LineResults {...results} /> : <HeatResults {...results} />)}
    </div>
  );
}

export function SweepPanel(): VNode {
  return (
    <div class="split narrow-first">
      <SweepForm />
      <Results />
    </div>
  );
}
