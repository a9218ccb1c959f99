import type { Outcome } from '../experiments/outcome.ts';
import { SweepRunner } from '../experiments/sweep-runner.ts';
import type { SavedWorld, Scenario } from '../scenario/scenario.ts';
import { serve } from './worker-guest.ts';

let runner = new SweepRunner();

const api = {
  useWorld(world?: SavedWorld): void {
    runner = new SweepRunner(world);
  },
  run: (scenario: Scenario, days: number): Outcome => runner.run(scenario, days),
};

export type SweepApi = typeof api;
serve(api);
