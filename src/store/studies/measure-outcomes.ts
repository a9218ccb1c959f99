import { compareValues } from '../../experiments/compare.ts';
import { columnFor } from '../../experiments/maps/where.ts';
import { type Column, Study, USUAL_SEEDS } from '../../experiments/study.ts';
import type { TrialResult } from '../../experiments/trials.ts';
import { type Round, roundsFrom } from '../../experiments/verdicts.ts';
import { onMapOf } from '../../scenario/plan.ts';
import { isSame, type Scenario } from '../../scenario/scenario.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { RUN_MAPS } from '../../sim/maps.ts';
import type { MetricId } from '../../sim/metrics.ts';
import { mapStore } from '../page/map-store.ts';
import type { Measured, Measurements, OutcomeRequest } from './outcome-store.ts';
import { PAGE_POOL } from './pool.ts';

/** While a difference is not yet sure, the seeds double up to this many, or up to so many game days for each tuning. */
const MOST_SEEDS = 80;
const MOST_DAYS = 400;

/** Results come in bursts, and the page draws each burst once. */
const BURST_MS = 30;

/** For each tuning, its runs by seed. */
type Table = (TrialResult | undefined)[][];

/** With no round, the runs so far are summed up but not judged. */
function summarise({ scenario, metrics, tunings }: OutcomeRequest, table: Table, round: Round | null): Measurements {
  const measure = (column: number, metric: MetricId): Measured => {
    const [values, base] = [table[column], table[0]].map((runs) => Array.from(runs, (run) => run?.inSeason[metric]));
    const seeds = round?.seeds ?? values.length;
    const isPaired = (_: unknown, seed: number): boolean =>
      seed < seeds && values[seed] !== undefined && base[seed] !== undefined;
    const [changed, unchanged] = [values, base].map((all) => all.filter(isPaired) as number[]);
    const summary = changed.length > 0 ? compareValues(changed, unchanged, scenario.seed, round?.risk) : null;
    return { values, summary, isJudged: round !== null };
  };
  const columns = tunings.map((tuning, column): [string, object] => [
    JSON.stringify(tuning),
    Object.fromEntries(metrics.map((metric) => [metric, measure(column, metric)])),
  ]);
  return new Map(columns);
}

function isOpen(measurements: Measurements): boolean {
  return [...measurements.values()]
    .flatMap(Object.values<Measured>)
    .some(({ summary }) => summary?.difference === 'unsure');
}

/** Runs that are all on the map in view also tally the map that lies over it. */
function columnOf(scenario: Scenario, tuning: Changes, metrics: readonly MetricId[]): Column {
  const runMap = RUN_MAPS.get(mapStore.getState().where?.map ?? '');
  return runMap && isSame(onMapOf(scenario, tuning), tuning) ? columnFor(runMap, tuning, metrics) : { tuning, metrics };
}

export async function measureOutcomes(
  request: OutcomeRequest,
  signal: AbortSignal,
  onProgress: (soFar: Measurements) => void,
): Promise<void> {
  const { scenario, metrics, days, tunings } = request;
  const study = new Study(scenario, PAGE_POOL, { days, seeds: USUAL_SEEDS, signal, isUrgent: true });
  const table: Table = tunings.map(() => []);
  let judged: Round | null = null;
  let timer = 0;
  const publish = (): Measurements => {
    clearTimeout(timer);
    timer = 0;
    const measurements = summarise(request, table, judged);
    onProgress(measurements);
    return measurements;
  };
  const run = async (column: number, seed: number): Promise<void> => {
    table[column][seed] = await study.cell(columnOf(scenario, tunings[column], metrics), seed);
    timer ||= window.setTimeout(publish, BURST_MS);
  };
  for (const round of roundsFrom(USUAL_SEEDS, Math.min(MOST_SEEDS, MOST_DAYS / days))) {
    const seeds = Array.from({ length: round.seeds }, (_, seed) => seed);
    await Promise.all(seeds.flatMap((seed) => tunings.map((_, column) => run(column, seed))));
    judged = round;
    if (!isOpen(publish())) return;
  }
}
