import { rampFor, shadingOf } from '../../experiments/maps/colours.ts';
import { Heat } from '../../experiments/maps/heat.ts';
import type { Tally } from '../../experiments/maps/tally.ts';
import { columnFor, tallyIn } from '../../experiments/maps/where.ts';
import { Study, USUAL_SEEDS } from '../../experiments/study.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import type { RunMap } from '../../sim/engine/where.ts';
import type { MetricId } from '../../sim/metrics.ts';
import { WorldMap } from '../../sim/world/world-map.ts';
import { mapStore } from '../page/map-store.ts';
import { calendarOf, outcomeDays, outcomeMetrics } from '../studies/outcome-metrics.ts';
import { PAGE_POOL } from '../studies/pool.ts';
import { whereStore } from './where-store.ts';

/** Runs come in bursts, and each picture takes some milliseconds. */
const BURST_MS = 200;

interface HeatRequest {
  readonly runMap: RunMap;
  readonly map: WorldMap;
  readonly scenario: Scenario;
  readonly tunings: readonly Changes[];
}

/** Its runs are as long as the outcomes', and measure them too, so that on one map each serves both. */
export async function showHeat({ runMap, map, scenario, tunings }: HeatRequest, signal: AbortSignal): Promise<void> {
  const plan = calendarOf(scenario);
  const metrics = outcomeMetrics(scenario, plan);
  const days = outcomeDays(scenario, plan, [runMap.metric.id as MetricId, ...metrics]);
  const study = new Study(scenario, PAGE_POOL, { days, seeds: USUAL_SEEDS, signal });
  const pairs = Array.from({ length: USUAL_SEEDS }, (_, seed) =>
    Promise.all(tunings.map((tuning) => study.cell(columnFor(runMap, tuning, metrics), seed))),
  );
  // If one fails or all are stopped, those after it are not waited for.
  void Promise.allSettled(pairs);
  const runs: Tally[] = [];
  const otherRuns: Tally[] = [];
  let shownAt = -Infinity;
  for (const pair of pairs) {
    const [own, other] = await pair;
    signal.throwIfAborted();
    runs.push(tallyIn(own, runMap));
    if (other) otherRuns.push(tallyIn(other, runMap));
    if (runs.length < USUAL_SEEDS && performance.now() < shownAt + BURST_MS) continue;
    const heat = new Heat(runMap, map, [...runs], [...otherRuns]);
    const field = heat.shown();
    const ramp = rampFor(field, tunings.length > 1);
    whereStore.setState({ heat: { heat, field, ramp, regions: heat.regions(), days, tunings } });
    mapStore.setState({ shading: { ...shadingOf(field, ramp), map } });
    shownAt = performance.now();
  }
}
