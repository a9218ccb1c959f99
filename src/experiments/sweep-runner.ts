import { buildMap, mapKey, planFor, ticksInDays } from '../scenario/plan.ts';
import type { SavedWorld, Scenario } from '../scenario/scenario.ts';
import type { WorldMap } from '../sim/world/world-map.ts';
import { outcomeOf, worldAt, type Outcome } from './outcome.ts';
import { scenarioFor, type Row, type Sweep } from './sweep.ts';

/** What each worker holds. It keeps its last map, since neighbouring jobs mostly share one. */
export class SweepRunner {
  private last: { readonly key: string; readonly map: WorldMap } | null = null;

  constructor(private readonly savedWorld?: SavedWorld) {}

  run(scenario: Scenario, days: number): Outcome {
    const key = mapKey(scenario);
    if (this.last?.key !== key) this.last = { key, map: buildMap(scenario, this.savedWorld) };
    const plan = planFor(scenario, this.last.map);
    return outcomeOf(worldAt(plan, ticksInDays(days, plan.tuning)));
  }
}

export type Worker = (scenario: Scenario, days: number) => Promise<Outcome>;

/**
 * Reports each row as it finishes, with its place in the sweep. A worker takes a whole seed at a time, so that each map
 * is made once; when no seed is left, it helps with another worker's.
 */
export async function runSweep(
  sweep: Sweep,
  workers: readonly Worker[],
  onRow: (row: Row, index: number) => void,
): Promise<void> {
  const bySeed = new Map(sweep.jobs.map(({ seed }): [number, number[]] => [seed, []]));
  sweep.jobs.forEach(({ seed }, index) => bySeed.get(seed)?.push(index));
  const untaken = [...bySeed.values()];
  const nextBatch = (): number[] | undefined =>
    untaken.shift() ?? [...bySeed.values()].find((batch) => batch.length > 0);
  const work = async (worker: Worker): Promise<void> => {
    for (let batch = nextBatch(); batch; batch = nextBatch()) {
      for (let index = batch.shift(); index !== undefined; index = batch.shift()) {
        const job = sweep.jobs[index];
        onRow({ ...job, ...(await worker(scenarioFor(sweep, job), sweep.days)) }, index);
      }
    }
  };
  await Promise.all(workers.map(work));
}
