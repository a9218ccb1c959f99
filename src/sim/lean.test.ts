import fc from 'fast-check';
import { expect, test } from 'vitest';
import { worldAt } from '../replay/outcome.ts';
import { openPreset } from '../scenario/presets.ts';
import { withTunables } from '../scenario/scenario.ts';
import { anyScenario, planOf, SHORT_DAYS } from '../scenario/testing.ts';
import { measure, METRIC_IDS, METRICS, readMetric } from './metrics.ts';
import { TUNABLE_GROUPS } from './tuning.ts';

test('every metric names its own groups', () => {
  const known = TUNABLE_GROUPS.map(({ id }) => id);
  for (const { id, groups } of Object.values(METRICS))
    expect(known, id).toEqual(expect.arrayContaining(groups ?? ['none']));
});

const TICKS = 1500;

function expectSameMetrics(plan, measured, ticks) {
  const read = (world) => measured.map((id) => [id, readMetric(world, id)]);
  expect(read(worldAt({ ...plan, measured }, ticks))).toEqual(read(worldAt(plan, ticks)));
}

test('a lean run gives exactly the metrics of a full one', () => {
  const anyMetrics = fc.oneof(fc.subarray(METRIC_IDS, { minLength: 1, maxLength: 2 }), fc.constant(METRIC_IDS));
  const anySky = fc.constantFrom({}, { 'storms.enabled': false }, { 'sleep.enabled': true, ...SHORT_DAYS });
  fc.assert(
    fc.property(anyScenario(TICKS), anySky, anyMetrics, (scenario, sky, measured) =>
      expectSameMetrics(planOf(withTunables(scenario, { ...sky, 'client.enabled': false })), measured, TICKS),
    ),
    { numRuns: 80 },
  );
});

test.each(['default', 'game', 'migration', 'penguins', 'moonstorms', 'honey', 'ice', 'electrocution'])(
  'so does each metric alone, over half a day of the scene %s',
  (name) => {
    const plan = planOf(openPreset(name).scenario);
    const full = measure(worldAt(plan, 7200));
    for (const id of METRIC_IDS) expect(readMetric(worldAt({ ...plan, measured: [id] }, 7200), id), id).toBe(full[id]);
  },
);

test('a lean run has no shadows or lanterns', () => {
  const world = worldAt({ ...planOf(openPreset('buzzards').scenario), measured: METRIC_IDS }, 300);
  const prefabs = [...world.entities.values()].map(({ prefab }) => prefab);
  expect(readMetric(world, 'timeShadowed')).toBeGreaterThan(0);
  expect(prefabs.filter((prefab) => /circling|lantern/.test(prefab))).toEqual([]);
});
