import { expect, test } from 'vitest';
import { worldAt } from '../replay/outcome.ts';
import { CHARTED } from '../sim/metrics.ts';
import { advance } from '../sim/simulation.ts';
import { buildMap } from './build-map.ts';
import { planFor, ticksInDays } from './plan.ts';
import { openPreset, PRESETS } from './presets.ts';
import { withTunables } from './scenario.ts';
import { editedTunables, withoutEdits, withScene } from './scenes.ts';

const editsOf = (scenario) => editedTunables(scenario).map(({ id }) => id);

test('an untouched scene has no edits, however it was reached', () => {
  for (const from of ['ice', 'game', 'supernova']) {
    for (const scene of [...PRESETS.values()].filter(({ scenario }) => scenario.world.kind !== 'lab')) {
      expect(withScene(openPreset(from).scenario, scene)).toEqual(scene.scenario);
      expect(editsOf(scene.scenario)).toEqual([]);
    }
  }
});

test('tuning, the island, the seed, the name and side A come along; set-up does not', () => {
  const edits = { 'ice.slipRate': 1, 'island.seed': 7, 'players.wanderers': 5 };
  const start = openPreset('supernova').scenario;
  const mine = { ...withTunables(start, edits), seed: 9, name: 'Mine', pinned: start.tunables };
  const moved = withScene(mine, openPreset('honey'));
  expect(editsOf(moved)).toEqual(['ice.slipRate', 'island.seed']);
  expect(moved).toMatchObject({ seed: 9, name: 'Mine', pinned: openPreset('honey').scenario.tunables });
  expect(withoutEdits(mine, Object.keys(edits)).tunables).toEqual(start.tunables);
});

test.each([...PRESETS].filter(([, { charts }]) => charts?.length))(
  'every chart of the scene %s moves in it',
  (_, scene) => {
    const plan = planFor(scene.scenario, buildMap(scene.scenario));
    const world = worldAt(plan, 0);
    const seen = scene.charts.map(() => new Set());
    for (let step = 0; step <= 40; step++) {
      advance(world, plan.commands, ticksInDays((scene.days * step) / 40, plan.tuning));
      scene.charts.forEach((id, i) => seen[i].add(CHARTED.find((metric) => metric.id === id).read(world)));
    }
    expect(scene.charts.filter((_, i) => seen[i].size < 2)).toEqual([]);
  },
);
