// The use of each documented system, as a user of the package would write it.
import { expect, test, vi } from 'vitest';
import * as components from './index.ts';
import {
  Bloomer,
  CameraFade,
  CirclingBuzzard,
  ColourAdder,
  ColourTweener,
  createWorld,
  DespawnFader,
  ElectrocuteFx,
  Fader,
  Highlight,
  HoneyTrail,
  LightTweener,
  LunarSupernovaBlocker,
  MigrationManager,
  Moonstorms,
  PenguinIce,
  PenguinSpawner,
  SizeTweener,
  SlipperyFeetTarget,
  SpawnFader,
  whiteLight,
} from './index.ts';

const SNOWY = { 'start.season': 'winter', 'start.snow': 1 };
const near = (...values) => values.map((value) => expect.closeTo(value, 6));

/** A flat world with one entity in it, and a list of the events that this raises. */
function stage(events = [], tunables = {}) {
  const world = createWorld({ tunables });
  const inst = world.createEntity();
  const heard = [];
  for (const event of events) world.listen(inst, event, () => heard.push(event));
  return { world, inst, heard };
}

function addPlayer(world, x = 0, z = 0) {
  world.perform({ type: 'addPlayer', player: `Player ${world.players.length + 1}`, at: { x, z } });
  return world.players.at(-1);
}

test('the entry has the nineteen systems, and three functions', () => {
  expect(Object.keys(components).filter((name) => /^[A-Z]/.test(name))).toHaveLength(19);
  expect(
    Object.keys(components)
      .filter((name) => /^[a-z]/.test(name))
      .toSorted(),
  ).toEqual(['createWorld', 'startElectrocuteForkOnTarget', 'whiteLight']);
});

test.each(['numPathNodes', 'num_path_nodes'])('a species migrates, with its path’s length as %s', (key) => {
  const { world, inst } = stage();
  const manager = inst.add(MigrationManager);
  manager.createMigrationType({
    type: 'geese',
    getMaxGroupPopulation: () => 10,
    getMigrateTime: () => 60,
    getMigrateTimeMult: () => 1,
    [key]: 3,
  });
  const goose = world.createEntity({ x: 0, z: -200 });
  manager.enterMigration('geese', goose);
  const whereabouts = () => {
    const found = [];
    manager.forEachEntityInMigration('geese', (bird, flock) =>
      found.push(bird, flock.currentNode, flock.migrationPath.length),
    );
    return found;
  };
  world.runTicks(59 * 30);
  expect(whereabouts()).toEqual([goose, 'Row 1', 3]);
  world.runTicks(4 * 30);
  expect(whereabouts()).toEqual([goose, 'Row 2', 3]);
});

test('a buzzard’s shadow shows at night, and fades away when it is killed', () => {
  const { world, inst, heard } = stage(['shadowkilled'], { 'start.phase': 'night' });
  const shadow = inst.add(CirclingBuzzard);
  world.runTicks(100);
  expect(inst.look.alpha).toBe(1);
  shadow.killShadow();
  world.runTicks(100);
  expect([heard, inst.valid]).toEqual([['shadowkilled'], false]);
});

test('a moonstorm covers rooms, and tells how deep in it a player is', () => {
  const { world } = stage();
  const storms = world.root.require(Moonstorms);
  const onChange = vi.fn();
  world.listen(world.root, 'ms_stormchanged', onChange);
  const [inside, outside] = [74, -64].map((x) => addPlayer(world, x, 138));
  storms.addMoonstormNodes([15, 16], 15);
  expect([inside, outside].map((player) => storms.isInMoonstorm(player))).toEqual([true, false]);
  expect(storms.getMoonstormLevel(inside)).toBe(0.5);
  expect(onChange.mock.calls).toEqual([[{ stormtype: 'moonstorm', setting: true }]]);
});

test('a penguin spawner needs no setting up, and lands a flock by a player at the shore', () => {
  const { world } = stage([], SNOWY);
  addPlayer(world, 0, 250);
  world.runTicks(60 * 30);
  expect(world.root.require(PenguinSpawner).getDebugString()).toMatch(/^[6-9]\/54 Penguins, 1\/5 Colonies/);
});

test('a penguin spawner on an entity of one’s own hears of players too', () => {
  const { world, inst } = stage([], SNOWY);
  const spawner = inst.add(PenguinSpawner);
  addPlayer(world, 0, 250);
  world.runTicks(60 * 30);
  expect(spawner.colonies).toHaveLength(1);
});

test('ice that is queued for removal goes once the snow has', () => {
  const { world, inst } = stage([], { ...SNOWY, 'snow.precipitation': 0 });
  const ice = inst.add(PenguinIce);
  world.runTicks(1);
  ice.queueRemove();
  expect([inst.valid, ice.isSlipperyAtPosition(1, 0, 1)]).toEqual([true, true]);
  world.perform({ type: 'setSnow', level: 0 });
  world.runTicks(155);
  expect(inst.valid).toBe(false);
});

test('a slippery target asks its own test and rate', () => {
  const { world, inst } = stage();
  const target = inst.add(SlipperyFeetTarget);
  target.setIsSlipperyAtPoint((entity) => entity.hasTag('icy'));
  target.setSlipperyRate((_, runner) => (runner.hasTag('player') ? 1.5 : 1));
  expect(target.isSlipperyAtPosition(0, 0, 0)).toBe(false);
  inst.addTag('icy');
  expect([target.isSlipperyAtPosition(0, 0, 0), target.getSlipperyRate(addPlayer(world))]).toEqual([true, 1.5]);
});

/** How far a player runs east in a second. */
function distanceRun(world, player, eachTick = () => {}) {
  world.perform({ type: 'routePlayer', player: player.name, points: [{ x: 50, z: 0 }] });
  world.runTicks(1);
  const from = player.x;
  for (let tick = 0; tick < 30; tick++) {
    eachTick();
    world.runTicks(1);
  }
  return player.x - from;
}

test('a honey trail slows a player, and then dries', () => {
  const { world, inst } = stage();
  inst.add(HoneyTrail).setVariation(1, 4, 5);
  expect(distanceRun(world, addPlayer(world))).toBeCloseTo(0.4 * 6, 1);
  world.runTicks(5 * 30);
  expect(inst.valid).toBe(false);
});

test('a honey trail’s update takes any circle', () => {
  const world = createWorld();
  const trail = world.createEntity({ x: 0, z: 99 }).add(HoneyTrail);
  trail.setVariation(1, 1, 5);
  expect(distanceRun(world, addPlayer(world), () => trail.onUpdate(0, 0, 0, 10))).toBeLessThan(3);
});

test('a spawn fader fades in and out', () => {
  const { world, inst, heard } = stage(['spawnfaderin', 'spawnfaderout']);
  const fader = inst.add(SpawnFader);
  fader.fadeIn();
  world.runTicks(14);
  expect([inst.look.alpha, inst.hasTag('NOCLICK')]).toEqual([...near(0.75), true]);
  world.runTicks(20);
  fader.fadeOut();
  world.runTicks(31);
  expect([inst.look.alpha, heard]).toEqual([0, ['spawnfaderin', 'spawnfaderout']]);
});

test.each([
  [false, 1],
  [true, 0.75],
])('a death ends a spawn fade, unless onRemoveFromEntity was called (%s)', (isRemoved, alpha) => {
  const { world, inst } = stage();
  const fader = inst.add(SpawnFader);
  fader.fadeIn();
  world.runTicks(14);
  if (isRemoved) fader.onRemoveFromEntity();
  world.pushEvent(inst, 'death');
  expect(inst.look.alpha).toBeCloseTo(alpha);
});

test('a despawn fader removes its entity after a second', () => {
  const { world, inst, heard } = stage(['onremove']);
  inst.add(DespawnFader).fadeOut();
  world.runTicks(28);
  expect(heard).toEqual([]);
  world.runTicks(3);
  expect(heard).toEqual(['onremove']);
});

test('a fader hands each step to a closure', () => {
  const { world, inst } = stage();
  const printed = [];
  inst.add(Fader).fade(
    4,
    10,
    3,
    (value) => printed.push(value),
    () => printed.push('done'),
  );
  world.runTicks(45);
  expect(printed.at(-1)).toBeCloseTo(7, 12);
  world.runTicks(46);
  expect(printed.slice(-2)).toEqual([10, 'done']);
});

test.each([
  ['onsleep', 'onwake'],
  ['entitysleep', 'entitywake'],
])('a camera fade thins out what is near the camera, but not from %s to %s', (sleep, wake) => {
  const world = createWorld();
  const tree = world.createEntity({ x: 15, z: 15 });
  const fade = tree.add(CameraFade);
  fade.setUp(25, 5);
  fade.enable(true);
  world.pushEvent(tree, sleep);
  world.runTicks(150);
  expect(tree.look.alpha).toBe(1);
  world.pushEvent(tree, wake);
  world.runTicks(150);
  expect(tree.look.alpha).toBe(0);
});

test('a colour tweener turns red, by ticks or by its wall update', () => {
  const { world, inst, heard } = stage(['colourtweener_start', 'colourtweener_end']);
  const tweener = inst.add(ColourTweener);
  tweener.startTween([1, 0, 0, 1], 1, (entity) => heard.push(entity), true);
  tweener.onWallUpdate(0.5);
  expect(inst.look.multColour).toEqual([1, 0.5, 0.5, 1]);
  world.runTicks(16);
  expect([inst.look.multColour, heard]).toEqual([
    [1, 0, 0, 1],
    ['colourtweener_start', 'colourtweener_end', inst],
  ]);
});

test('a size tweener grows over time, and shrinks at once', () => {
  const { world, inst, heard } = stage(['sizetweener_end']);
  const tweener = inst.add(SizeTweener);
  tweener.startTween(2, 2, (entity) => heard.push(entity.look.scale));
  world.runTicks(61);
  tweener.startTween(0.5, 0);
  expect([inst.look.scale, heard]).toEqual([0.5, ['sizetweener_end', 2, 'sizetweener_end']]);
});

test('a light tweener moves every figure of a light', () => {
  const { world, inst } = stage();
  const light = whiteLight();
  light.values = [3, 0.5, 1, 1, 1, 1];
  inst.add(LightTweener).startTween(light, 5, 1, 0.5, [0.8, 0.2, 0.2], 2);
  world.runTicks(30);
  expect(light.values).toEqual(near(4, 0.75, 0.75, 0.9, 0.6, 0.6));
});

test('a highlight stays under a flash', () => {
  const { world, inst } = stage();
  const highlight = inst.add(Highlight);
  highlight.highlight(0.3, 0.1, 0.1);
  highlight.flash(1, 0.5, 0.5);
  world.runTicks(15);
  expect(inst.look.highlightColour).toEqual(near(1.3, 1.1, 1.1));
  world.runTicks(30);
  expect(inst.look.highlightColour).toEqual([0.3, 0.1, 0.1]);
});

test('a colour adder sums its sources, and passes the sum to a child', () => {
  const { world, inst } = stage();
  const child = world.createEntity();
  const adder = inst.add(ColourAdder);
  adder.attachChild(child);
  adder.pushColour('fire', 0.5, 0.25, 0, 0);
  adder.pushColour('frost', 0, 0.25, 0.5, 0);
  expect(child.look.addColour).toEqual([0.5, 0.5, 0.5, 0]);
  adder.popColour('fire');
  expect(inst.look.addColour).toEqual([0, 0.25, 0.5, 0]);
});

test('a bloomer shows the highest priority', () => {
  const { inst } = stage();
  const bloomer = inst.add(Bloomer);
  bloomer.pushBloom('spell', 'strong', 2);
  bloomer.pushBloom('lamp', 'soft', 1);
  expect(inst.look.bloom).toBe('strong');
  bloomer.popBloom('spell');
  expect(inst.look.bloom).toBe('soft');
});

test('a supernova blocker flickers until its source stops burning', () => {
  const { world, inst, heard } = stage();
  const source = world.createEntity({ x: 5, z: 0 });
  source.addTag('supernovaburning');
  const blocker = inst.add(LunarSupernovaBlocker);
  blocker.addSource(source);
  blocker.setOnStopBlockingFn(() => heard.push('ended'));
  world.runTicks(10);
  expect(inst.look.addColour[0]).toBeGreaterThanOrEqual(0.15);
  source.removeTag('supernovaburning');
  world.runTicks(1);
  expect([inst.look.addColour[0], heard]).toEqual([0, ['ended']]);
});

test.each([
  ['setFxTarget', 12, (fx, target, data) => fx.setFxTarget(target, 1.5, data)],
  ['startFork', 12, (fx, target, data) => fx.startFork(target, 0, 0, 0, 0.5, data)],
  ['doFork', 0, (fx, target, data) => fx.doFork(target, 0, 0, 0, 0.5, data)],
])('a shock forks by %s to a bystander, and not to the attacker', (_, ticks, shock) => {
  const { world, inst, heard } = stage();
  const [target, bystander] = [0, 2].map((x) => world.createEntity({ x, z: 0 }));
  const attacker = addPlayer(world, 1, 0);
  bystander.addTag('locomotor');
  for (const entity of [attacker, bystander]) world.listen(entity, 'electrocute', () => heard.push(entity));
  shock(inst.add(ElectrocuteFx), target, { attackData: { attacker, damage: 20 } });
  world.runTicks(ticks);
  expect(heard).toEqual([bystander]);
});
