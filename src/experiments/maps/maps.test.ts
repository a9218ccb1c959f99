import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapKey, onMapOf } from '../../scenario/plan.ts';
import { openPreset } from '../../scenario/presets.ts';
import { checkScenario } from '../../scenario/scenario-schema.ts';
import { BLANK_SCENARIO, withTunables } from '../../scenario/scenario.ts';
import { mapOf, planOf, stage } from '../../scenario/testing.ts';
import { perform } from '../../sim/commands.ts';
import { sumOf } from '../../sim/engine/maths.ts';
import { RUN_MAPS } from '../../sim/maps.ts';
import { advance, startWorld } from '../../sim/simulation.ts';
import { STORM_ROOM_MAP } from '../../sim/systems/moonstorms/maps.ts';
import { MoonstormManager } from '../../sim/systems/moonstorms/moonstorm-manager.ts';
import { Moonstorms } from '../../sim/systems/moonstorms/moonstorms.ts';
import { COLONY_MAP, SITE_MAP } from '../../sim/systems/penguins/maps.ts';
import { penguinLog } from '../../sim/systems/penguins/names.ts';
import { PenguinSpawner } from '../../sim/systems/penguins/penguin-spawner.ts';
import { spawnStructure } from '../../sim/systems/penguins/structure.ts';
import { emptyWorld, STRIP, WINTER } from '../../sim/testing.ts';
import { tilesToCoast } from '../../sim/world/shore-distance.ts';
import { TILE } from '../../sim/world/terrain.ts';
import { TrialRunner } from '../trials.ts';
import { centreOfCell, peakOf, valueAt } from './field.ts';
import { Heat } from './heat.ts';
import { Tallier } from './tally.ts';
import { columnFor, tallyIn } from './where.ts';

const judgeOf = (world) => SITE_MAP.judge(world, world.tuning);

test('every colony that is founded lies on ground that qualified just before', () => {
  const anyRules = fc.record(
    {
      'rookery.firstRadius': fc.integer({ min: 31, max: 90 }),
      'rookery.shoreRadius': fc.constantFrom(1, 2, 5),
      'rookery.shoreTries': fc.constantFrom(3, 8),
      'rookery.clearance': fc.constantFrom(0, 6, 14),
      'penguins.colonySpacing': fc.constantFrom(0, 60),
      'penguins.structureDistance': fc.constantFrom(20, 50),
    },
    { requiredKeys: [] },
  );
  const busy = {
    'penguins.maxColonies': 40,
    'penguins.spawnInterval': 5,
    'players.coastWalkers': 3,
    'island.size': 200,
    'island.rooms': 60,
  };
  const commands = [
    { tick: 0, type: 'place', thing: 'structure', at: stage(-60, -20) },
    { tick: 0, type: 'buildWall', points: [stage(-200, -30), stage(0, -5), stage(200, -60)] },
  ];
  let founded = 0;
  const property = fc.property(fc.integer({ min: 1, max: 6 }), anyRules, (seed, rules) => {
    const plan = {
      ...planOf(withTunables({ ...openPreset('penguins').scenario, seed, commands }, { ...busy, ...rules })),
      measured: ['colonies'],
    };
    const world = startWorld(plan);
    let judge = judgeOf(world);
    const onReport = (_, kind, at) => {
      if (kind !== penguinLog.colonyFounded) return;
      expect(judge.rulingAt(at).reason).toBe('A colony can start here.');
      judge = judgeOf(world);
      founded++;
    };
    advance(world, plan.commands, 3600, { onReport });
  });
  fc.assert(property, { numRuns: 30 });
  expect(founded).toBeGreaterThan(300);
});

test('a spot is told why not, and a wall or a structure counts at once', () => {
  const world = emptyWorld(WINTER);
  const reasonAt = (x, z) => judgeOf(world).rulingAt({ x, z }).reason;
  expect([60, 39, 0, -100].map((z) => reasonAt(0, z))).toEqual(
    ['not land', 'too near the water', 'can start', 'too far'].map((words) => expect.stringContaining(words)),
  );
  world.manager(PenguinSpawner).foundColony({ x: 59, z: 0 });
  expect(reasonAt(0, 0)).toContain('colony nearby');
  perform(world, {
    type: 'buildWall',
    points: [
      { x: -60, z: 20 },
      { x: 60, z: 20 },
    ],
  });
  expect(reasonAt(0, 0)).toContain('walls bar');
  spawnStructure(world, { x: 20, z: 0 });
  expect(reasonAt(0, 0)).toContain('structure');
});

test('the distance to the coast is never overstated, nor understated', () => {
  const side = 12;
  const property = fc.property(fc.array(fc.nat(side * side - 1), { maxLength: 12 }), (wet) => {
    const tiles = new Uint16Array(side * side).map((_, tile) => (wet.includes(tile) ? TILE.coastal : TILE.grass));
    const steps = tilesToCoast({ width: side, height: side, tiles });
    const placeOf = (tile) => [tile % side, Math.floor(tile / side)];
    for (const tile of tiles.keys()) {
      const [x, z] = placeOf(tile);
      const others = [...tiles.keys()].filter((other) => tiles[other] !== tiles[tile]).map(placeOf);
      const gaps = others.map(([otherX, otherZ]) => Math.max(Math.abs(otherX - x), Math.abs(otherZ - z)));
      expect(steps[tile]).toBe(Math.min(x + 1, z + 1, side - x, side - z, ...gaps));
    }
  });
  fc.assert(property, { numRuns: 50 });
});

test('storms cover the rooms that the rules allow, and no others', () => {
  const world = emptyWorld({}, { map: mapOf(openPreset('default').scenario) });
  const judge = STORM_ROOM_MAP.judge(world, world.tuning);
  const covered = new Set();
  for (let i = 0; i < 4000; i++) {
    world.manager(MoonstormManager).growAnywhere();
    for (const room of world.manager(Moonstorms).moonstormNodes.value) covered.add(room);
  }
  const allowed = world.map.data.rooms.filter(({ centre }) => judge.rulingAt(centre).allows === 'now');
  expect(new Set(allowed.map(({ centre }) => world.map.roomNumberAt(centre)))).toEqual(covered);
});

const runner = new TrialRunner();

function heatOf(id, name, days) {
  const { scenario } = openPreset(name);
  const runMap = RUN_MAPS.get(id);
  const [full, plain, lean] = [{ tallies: id }, {}, columnFor(runMap, scenario.tunables)].map((wanted) =>
    runner.run({ scenario, days, ...wanted }),
  );
  expect([full.hash, lean.tallies]).toEqual([plain.hash, full.tallies]);
  return { heat: new Heat(runMap, mapOf(scenario), [tallyIn(lean, runMap)]), metrics: plain.metrics };
}

test.each([
  ['colonies', 'penguins', 'colonies', 1e-9],
  ['slips', 'ice', 'slips', 1e-9],
  ['honey', 'fight', 'honeyArea', 0.15],
])('the map of %s changes no hash, and adds up to its metric', (id, name, metric, within) => {
  const { heat, metrics } = heatOf(id, name, 0.5);
  const overTiles = sumOf(heat.overTiles().values) * (id === 'honey' ? 16 : 1);
  for (const total of [overTiles, sumOf(heat.regions().map(({ value }) => value))])
    expect(Math.abs(total / metrics[metric] - 1)).toBeLessThan(within);
});

test.each([
  ['storms', 'moonstorms'],
  ['flocks', 'migration'],
])('the map of %s has shares of the time, and a sighting where it is hottest', (id, name) => {
  const { heat } = heatOf(id, name, 0.2);
  const field = heat.shown();
  expect(peakOf(field)).toBe(1);
  expect(heat.sightingAt(centreOfCell(field, field.values.indexOf(1)))).toMatchObject({ run: 0, tick: 0 });
});

test('an event is shown on the ground near it, and a difference takes the other tuning’s away', () => {
  const tallyAt = (...xs) => {
    const tallier = new Tallier(COLONY_MAP);
    for (const x of xs) tallier.onReport(9, penguinLog.colonyFounded, { x, z: 0 });
    return tallier.tally();
  };
  const heat = new Heat(COLONY_MAP, STRIP, [tallyAt(-100, 100), tallyAt(100)], [tallyAt(-100, 0), tallyAt()]);
  expect([-100, 0, 24, 40, 100].map((x) => valueAt(heat.shown(), { x, z: 0 }))).toEqual([0, -0.5, -0.5, 0, 1]);
  expect(heat.regions()).toEqual([
    { name: 'East', value: 1 },
    { name: 'Middle', value: -0.5 },
  ]);
});

test.each([0, 7, 2 ** 40])('every seed can play on the island of seed %i', (seed) => {
  const scenario = { ...BLANK_SCENARIO, seed };
  const other = checkScenario({ ...scenario, seed: 3, tunables: onMapOf(scenario, { 'island.rooms': 99 }) });
  expect(mapKey(other)).toBe(mapKey(scenario));
});
