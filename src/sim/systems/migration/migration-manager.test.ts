import { expect, test } from 'vitest';
import { emptyWorld, step, stripData, ticksUntil } from '../../testing.ts';
import { WorldMap } from '../../world/world-map.ts';
import { BUZZARD } from '../buzzards/buzzard-flocks.ts';
import { joinPlayer, leavePlayer } from '../players/player.ts';
import { MigrationManager } from './migration-manager.ts';
import { OwnSpeciesRules, releaseFlock } from './species.ts';

const WEST = { x: -200, z: 0 };

function withGeese(rules = {}) {
  const world = emptyWorld();
  const manager = world.manager(MigrationManager);
  manager.createMigrationType(
    Object.assign(new OwnSpeciesRules({ name: 'geese', flockSize: 2, stay: 10, extraStay: 0, pathLength: 2 }), rules),
  );
  const enter = (at = WEST) => {
    const goose = world.spawn('goose', at);
    manager.enterMigration('geese', goose);
    return goose;
  };
  return { world, manager, enter, flocks: manager.populationsOf('geese') };
}

test('birds fill a flock in their region before starting another, and ids count from 0', () => {
  const { enter, flocks } = withGeese();
  const birds = [enter(), enter(), enter(), enter({ x: 0, z: 0 })];
  expect(flocks.map(({ uid, currentNode, entities }) => [uid, currentNode, entities.length])).toEqual([
    [0, 'West', 2],
    [1, 'West', 1],
    [2, 'Middle', 1],
  ]);
  expect(birds.every((bird) => bird.hasTag('INLIMBO'))).toBe(true);
});

test('a bird outside any region is removed', () => {
  const { enter, flocks } = withGeese();
  expect([enter({ x: 0, z: -200 }).valid, flocks]).toEqual([false, []]);
});

test('adding and removing say whether they did anything, and a flock goes with its last member', () => {
  const { world, manager, enter, flocks } = withGeese();
  const [first, second, stray] = [enter(), enter(), world.spawn('goose')];
  expect([
    manager.addEntityToPopulationGroup(0, first),
    manager.addEntityToPopulationGroup(9, stray),
    manager.removeEntityFromPopulationGroup(stray),
  ]).toEqual([false, false, false]);
  expect([manager.removeEntityFromPopulationGroup(first), first.hasTag('INLIMBO'), flocks.length]).toEqual([
    true,
    false,
    1,
  ]);
  second.remove();
  expect(flocks).toEqual([]);
});

test('clearing a flock frees its members', () => {
  const { manager, enter, flocks } = withGeese();
  const goose = enter();
  manager.clearPopulationGroup('geese', 0);
  expect([flocks, goose.look.visible, manager.removeEntityFromPopulationGroup(goose)]).toEqual([[], true, false]);
});

test('the path gains a region at each review, and the flock moves on the review after its timer runs out', () => {
  const { world, enter, flocks } = withGeese({ getMigrateTime: () => 9.9 });
  enter();
  const [flock] = flocks;
  expect([10, 10, 10].map((ticks) => (step(world, ticks), flock.migrationPath.length))).toEqual([1, 2, 2]);
  ticksUntil(world, () => flock.currentNode === 'Middle');
  expect([world.tick, flock.recentlyVisitedNodes]).toEqual([310, ['West']]);
});

test('a forced move keeps the path only if it goes to its first region, and the memory is as long as the path', () => {
  const { world, manager, enter, flocks } = withGeese();
  enter();
  step(world, 20);
  const [flock] = flocks;
  const [next, later] = flock.migrationPath;
  manager.migratePopulationToNode('geese', flock, next);
  expect([flock.migrationPath, flock.migrateTimer]).toEqual([[later], 10]);
  manager.migratePopulationToNode(manager.rulesOf('geese'), flock, 'Moon');
  manager.migratePopulationToNode('geese', flock, 'East');
  expect([flock.migrationPath, flock.recentlyVisitedNodes]).toEqual([[], ['Middle', 'Moon']]);
});

test('with no path, moving on only restarts the timer', () => {
  const { manager, enter, flocks } = withGeese();
  enter();
  flocks[0].migrateTimer = 0;
  manager.migratePopulationToNextNode('geese', flocks[0]);
  expect(flocks[0]).toMatchObject({ currentNode: 'West', migrateTimer: 10, recentlyVisitedNodes: [] });
});

test('a species’ own rules decide whether it migrates, and where', () => {
  const { world, enter, flocks } = withGeese({
    canPopulationGroupMigrate: () => false,
    updatePopulationMigrationPath: (_, flock) => flock.migrationPath.push('Moon'),
  });
  enter();
  step(world, 600);
  expect(flocks[0]).toMatchObject({ migrateTimer: 10, migrationPath: ['Moon', 'Moon'] });
});

test('an empty flock does not migrate, and an unknown species is named', () => {
  const { world, manager, flocks } = withGeese();
  manager.createPopulationGroup('geese', 'West');
  step(world, 600);
  expect(flocks[0].currentNode).toBe('West');
  expect(() => manager.createPopulationGroup('dodo', 'West')).toThrow('No migrating species is called "dodo"');
});

test('it answers for points, entities, players and members', () => {
  const { world, manager, enter } = withGeese();
  const [goose, player, visited] = [enter(), joinPlayer(world, 'P', { x: 100, z: 0 }).inst, []];
  manager.forEachEntityInMigration('geese', (entity, flock) => visited.push([entity.id, flock.uid]));
  expect(visited).toEqual([[goose.id, 0]]);
  expect([
    manager.getMigrationNodeAtPoint(0, 0, 0),
    manager.getMigrationNodeAtPoint(WEST),
    manager.playerNodes.get(player),
  ]).toEqual(['Middle', 'West', 'East']);
  expect([manager.debugGetMigrationMap().get('East'), [...manager.debugGetMigrationPopulations().keys()]]).toEqual([
    ['Middle', 'Moon'],
    [BUZZARD, 'geese'],
  ]);
  leavePlayer(player);
  expect(manager.playerNodes.size).toBe(0);
});

test('flocks survive saving, loading and the post-pass; one with no members left is deleted', () => {
  const world = emptyWorld();
  for (const region of ['West', 'East']) releaseFlock(world, BUZZARD, region);
  step(world, 9000);
  const [saved, members] = world.manager(MigrationManager).onSave();
  expect(members).toHaveLength(20);

  const migration = { ...saved, flocks: [saved.flocks[0], { ...saved.flocks[1], members: [] }] };
  const loaded = emptyWorld({}, { map: new WorldMap(stripData({ migration })) }).manager(MigrationManager);
  expect(loaded.onSave()[0].flocks).toEqual([{ ...saved.flocks[0], members: Array(10).fill(expect.any(Number)) }]);
  expect(loaded.getNewPopulationGroupUID()).toBe(2);
});
