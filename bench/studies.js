import { isScaleMember, rungNear, SIDES, USUAL_FIGURES } from '../src/experiments/candidates.ts';
import { conduct } from '../src/experiments/conduct.ts';
import { PROBE_FACTORS, ranking } from '../src/experiments/rank.ts';
import { Study, USUAL_SEEDS } from '../src/experiments/study.ts';
import { realPool } from '../src/experiments/testing.ts';
import { runScenario, worldAt } from '../src/replay/outcome.ts';
import { buildMap } from '../src/scenario/build-map.ts';
import { planFor, ticksInDays } from '../src/scenario/plan.ts';
import { openPreset } from '../src/scenario/presets.ts';
import { withTunables } from '../src/scenario/scenario.ts';
import { METRIC_IDS, METRICS } from '../src/sim/metrics.ts';
import { tunableWithId } from '../src/sim/tuning.ts';
import { ratio, sideBySide, time } from './measure.js';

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
  const reaches = USUAL_FIGURES.filter((figure) => !isScaleMember(figure)).map((figure) => {
    const values = SIDES.flatMap((side) => rungNear(figure, scenario.tunables, PROBE_FACTORS[side]) ?? []);
    return {
      id: figure.id,
      reach: Math.max(0, ...values.map((value) => Math.abs(total({ [figure.id]: value }) - base))),
    };
  });
  return reaches.sort((a, b) => b.reach - a.reach);
}

async function ranked() {
  return (await conduct(scenario, ranking('penguinsMet'), realPool(), { days: DAYS })).effects;
}

/** Both on one thread, with their maps. */
export async function rankVsBruteForce() {
  const times = [];
  const tops = [];
  for (const side of [ranked, bruteForce]) {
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

const SECOND_TUNINGS = { penguins: 'penguins.colonySpacing', migration: 'migration.timeBase' };

/** The study asks for the metrics that the page shows in that scene. Each round has a tuning that is not yet cached. */
async function secondTuningVsRuns(name) {
  const scene = openPreset(name);
  const id = SECOND_TUNINGS[name];
  const study = new Study(scene.scenario, realPool(), { days: scene.days, seeds: USUAL_SEEDS });
  const metrics = METRIC_IDS.filter((metric) => scene.charts.includes(metric));
  let value = tunableWithId(id).default;
  const lean = async () => {
    const start = performance.now();
    await study.column({ tuning: study.tuned({ [id]: ++value }), metrics }, USUAL_SEEDS);
    return performance.now() - start;
  };
  const full = () =>
    time(() => {
      for (let seed = 1; seed <= USUAL_SEEDS; seed++)
        runScenario(withTunables({ ...scene.scenario, seed }, { [id]: value }), scene.days);
    });
  return ratio(await sideBySide(3, lean, full), 'ms', ` in ${scene.label}`);
}

export async function studyVsRuns() {
  const both = [await secondTuningVsRuns('penguins'), await secondTuningVsRuns('migration')];
  return { value: Math.max(...both.map(({ value }) => value)), detail: both.map(({ detail }) => detail).join('; ') };
}
