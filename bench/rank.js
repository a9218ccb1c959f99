import { GAME_FIGURES, probeOf, SIDES } from '../src/experiments/candidates.ts';
import { worldAt } from '../src/replay/outcome.ts';
import { rankFigures } from '../src/experiments/rank.ts';
import { Study, USUAL_SEEDS } from '../src/experiments/study.ts';
import { TrialRunner } from '../src/experiments/trials.ts';
import { buildMap, planFor, ticksInDays } from '../src/scenario/plan.ts';
import { openPreset } from '../src/scenario/presets.ts';
import { withTunables } from '../src/scenario/scenario.ts';
import { METRICS } from '../src/sim/metrics.ts';
import { ratio } from './measure.js';

/** Nearly all of a winter's penguins are met by then, and the whole winter would take the brute force half an hour. */
const DAYS = 2;
const { scenario } = openPreset('penguins');

function bruteForce() {
  const seeded = Array.from({ length: USUAL_SEEDS }, (_, i) => ({ ...scenario, seed: scenario.seed + i }));
  const maps = seeded.map((each) => buildMap(each));
  const total = (changes) =>
    seeded.reduce((sum, each, i) => {
      const plan = planFor(withTunables(each, changes), maps[i]);
      return sum + METRICS.penguinsMet.read(worldAt(plan, ticksInDays(DAYS, plan.tuning)));
    }, 0);
  const base = total({});
  const reaches = GAME_FIGURES.map((figure) => {
    const values = SIDES.flatMap((side) => probeOf(figure, scenario.tunables, side) ?? []);
    return {
      id: figure.id,
      reach: Math.max(0, ...values.map((value) => Math.abs(total({ [figure.id]: value }) - base))),
    };
  });
  return reaches.sort((a, b) => b.reach - a.reach);
}

async function ranking() {
  const runner = new TrialRunner();
  const study = new Study(scenario, DAYS, async (trial) => runner.run(trial));
  return (await rankFigures(study, 'penguinsMet', USUAL_SEEDS)).effects;
}

/** Both on one thread, with their maps. */
export async function rankVsBruteForce() {
  const times = [];
  const tops = [];
  for (const side of [ranking, bruteForce]) {
    const start = performance.now();
    tops.push(
      (await side())
        .slice(0, 3)
        .map(({ id }) => id)
        .join(', '),
    );
    times.push((performance.now() - start) / 1000);
  }
  if (tops[0] !== tops[1]) throw new Error(`The top three differ: ${tops.join(' against ')}.`);
  return ratio(times, 's', `, with ${tops[0]} on top`);
}
