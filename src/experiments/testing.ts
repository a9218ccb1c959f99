import { BLANK_SCENARIO } from '../scenario/scenario.ts';
import { Random } from '../sim/engine/random.ts';
import { METRIC_IDS } from '../sim/metrics.ts';
import { tunableWithId, valueOf } from '../sim/tuning.ts';
import { USUAL_FIGURES } from './candidates.ts';
import { conduct } from './conduct.ts';
import { Pool } from './pool.ts';
import { TrialRunner } from './trials.ts';

const ZEROS = Object.fromEntries(METRIC_IDS.map((id) => [id, 0]));
export const READ = USUAL_FIGURES.filter(({ group }) => group === 'penguins').map(({ id }) => id);

/** Asks a made-up game. Any change reshuffles its luck, which is the worst case for pairing seeds. */
export function askModel(model, question, { seed = 1, tunables = {}, read = READ, ...conditions } = {}) {
  const worker = async ({ scenario }) => {
    const value = (id) => valueOf(scenario.tunables, tunableWithId(id));
    const random = new Random(scenario.seed, JSON.stringify(scenario.tunables));
    const metrics = { ...ZEROS, ...model(value, random, scenario) };
    return { metrics, inSeason: metrics, read };
  };
  return conduct({ ...BLANK_SCENARIO, seed, tunables }, question, new Pool([worker]), { days: 1, ...conditions });
}

export function realPool() {
  const runner = new TrialRunner();
  return new Pool([async (trial) => runner.run(trial)]);
}
