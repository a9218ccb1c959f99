import { TrialRunner, type Trial, type TrialResult } from '../../experiments/trials.ts';
import type { SavedWorld } from '../../scenario/scenario.ts';
import { serve } from '../workers/worker-guest.ts';

let runner = new TrialRunner();

const api = {
  useWorld(world: SavedWorld | undefined, workers: number): void {
    runner = new TrialRunner(world, workers);
  },
  run: (trial: Trial): TrialResult => runner.run(trial),
};

export type TrialApi = typeof api;
serve(api);
