import { describe, expect, test } from 'vitest';
import { kill } from '../../actors/creature.ts';
import { KnownLocations } from '../../actors/known-locations.ts';
import { perform } from '../../commands.ts';
import { hashWorld } from '../../engine/hash.ts';
import { distance, ORIGIN } from '../../engine/maths.ts';
import { Tuning } from '../../engine/tuning.ts';
import { World } from '../../engine/world.ts';
import { RULES } from '../../simulation.ts';
import { emptyWorld, step, ticksUntil, trace, WINTER } from '../../testing.ts';
import { Calendar } from '../../world/calendar.ts';
import { isLand } from '../../world/terrain.ts';
import { Moonstorms } from '../moonstorms/moonstorms.ts';
import { joinPlayer } from '../players/player.ts';
import { PenguinSpawner } from './penguin-spawner.ts';
import { Penguin, spawnPenguin } from './penguin.ts';
import { searchRadii } from './site-search.ts';
import { spawnStructure } from './structure.ts';
import { wallsOf } from './walls.ts';

/** From here a fan of seven finds a landing whatever its first angle. */
const shore = (x) => ({ x, z: 37.5 });
const FIRST_FLOCK = 900;

function coast(changes = {}, at = shore(0), seed = 1) {
  const world = emptyWorld({ ...WINTER, ...changes }, { seed });
  return { world, spawner: world.manager(PenguinSpawner), player: joinPlayer(world, 'P', at) };
}

describe('a try stops at', () => {
  test.each([
    ['season', { 'start.season': 'autumn' }, shore(0)],
    ['season', { 'start.day': 13 }, shore(0)],
    ['birds', { 'penguins.maxColonies': 0, 'penguins.maxColoniesBuffer': 0 }, shore(0)],
    ['tooSoon', { 'penguins.spawnInterval': 30.1 }, shore(0)],
    ['noLanding', {}, { x: 0, z: 0 }],
    ['noColony', { 'rookery.clearance': 40, 'rookery.firstRadius': 20, 'rookery.secondRadius': 10 }, shore(0)],
    ['flock', { 'start.day': 12 }, shore(0)],
  ])('%s with %j', (outcome, changes, at) => {
    const { world, spawner } = coast(changes, at);
    step(world, FIRST_FLOCK);
    expect(spawner.lastOutcome).toBe(outcome);
  });

  test('any player’s last landing, and at one colony over the most', () => {
    const { world, spawner, player } = coast({ 'penguins.maxColonies': 1, 'penguins.maxColoniesBuffer': 9 });
    const outcomeAfterMoving = (x) => (player.moveTo(shore(x)), step(world, FIRST_FLOCK), spawner.lastOutcome);
    expect([0, 30, 150, -150].map(outcomeAfterMoving)).toEqual(['flock', 'nearLanding', 'colonies', 'colonies']);
    expect(spawner.tally).toMatchObject({ tooSoon: 5, flock: 2, nearLanding: 6, colonies: 11 });
    expect(spawner.colonies).toHaveLength(2);
  });
});

test('an interval of 0 turns penguins off', () => {
  const { world, spawner } = coast({ 'penguins.spawnInterval': 0 });
  step(world, 3000);
  expect(spawner.colonies).toEqual([]);
});

test('players share the five seconds between them', () => {
  const { world, spawner } = coast({ 'start.season': 'autumn' });
  joinPlayer(world, 'Q', shore(100));
  step(world, 150 + 750);
  expect(spawner.tally.season).toBe(11);
});

test('a rookery is 50 from the landing, with its ice, 3–7 boulders and 6–9 birds', () => {
  const sizes = Array.from({ length: 30 }, (_, seed) => {
    const { world, spawner } = coast({}, shore(0), seed);
    step(world, FIRST_FLOCK + 61);
    const [{ rookery, boulders, members, ice }] = spawner.colonies;
    expect(
      distance(
        rookery,
        spawner.lastSearch.probes.find(({ verdict }) => verdict === 'landing'),
      ),
    ).toBeCloseTo(50);
    expect([
      ice.inst.position,
      boulders.every((boulder) => distance(boulder, rookery) >= 5 && distance(boulder, rookery) <= 15),
    ]).toEqual([rookery, true]);
    expect(boulders.length).toBeLessThanOrEqual(7);
    return members.size;
  });
  expect([Math.min(...sizes) >= 6, Math.max(...sizes)]).toEqual([true, 9]);
});

test('structures and other colonies turn the search away', () => {
  const verdictsWith = (prepare) => {
    const { world, spawner } = coast({ 'penguins.structureDistance': 120, 'penguins.colonySpacing': 300 });
    prepare(world, spawner);
    step(world, FIRST_FLOCK);
    return [spawner.lastOutcome, spawner.lastSearch.probes.map(({ verdict }) => verdict)];
  };
  expect(verdictsWith((world) => spawnStructure(world, { x: 0, z: 0 }))).toEqual([
    'noColony',
    expect.arrayContaining(['near a structure']),
  ]);
  expect(verdictsWith((_, spawner) => spawner.foundColony({ x: 150, z: 0 }))).toEqual([
    'noColony',
    expect.arrayContaining(['near a colony']),
  ]);
});

test('a nearby colony with room serves, but only up to a flock in its lifetime', () => {
  const { world, spawner } = coast();
  spawner.onLoad({ colonies: [{ x: 0, z: 0, mutated: false, numSpawned: 7 }] });
  step(world, FIRST_FLOCK + 61);
  expect(spawner.onSave()).toEqual({ colonies: [{ x: 0, z: 0, mutated: false, numSpawned: 9 }] });
  expect(spawner.getDebugString()).toBe('2/54 Penguins, 1/5 Colonies, next spawn in : 28.0');
});

describe('mutation', () => {
  test('starts on lunar ground and in a moonstorm, unless it is turned off', () => {
    const startsMutated = (changes) => {
      const { world, spawner } = coast(changes);
      world.manager(Moonstorms).addMoonstormNodes(1);
      return [200, -200, 0].map((x) => spawner.foundColony({ x, z: 0 }).mutated);
    };
    expect([startsMutated({}), startsMutated({ 'penguins.mutatedColonies': false })]).toEqual([
      [true, true, false],
      [false, false, false],
    ]);
  });

  test('follows the majority at each change of membership', () => {
    const { world, spawner } = coast();
    const colony = spawner.foundColony({ x: 0, z: 0 });
    const birds = [true, false, true, false].map((mutated) => spawnPenguin(world, colony.rookery, mutated));
    expect(birds.map((bird) => (spawner.addToColony(1, bird), colony.mutated))).toEqual([true, false, true, false]);
    kill(birds[1]);
    expect([colony.mutated, spawner.totalBirds]).toEqual([true, 3]);
    ticksUntil(world, () => !birds[1].valid);
    expect(spawner.totalBirds).toBe(3);
  });
});

test('a bird learns its colony, its rookery and its home; a number with no colony does nothing', () => {
  const { world, spawner } = coast();
  spawner.foundColony({ x: 0, z: 0 });
  const bird = spawnPenguin(world, shore(0), false);
  for (const number of [null, 0, 2]) spawner.addToColony(number, bird);
  expect(spawner.totalBirds).toBe(0);
  spawner.addToColony(1, bird);
  expect([bird.get(Penguin).colonyNum, bird.get(KnownLocations).hashedState()]).toEqual([
    1,
    { rookery: [0, 0], home: [0, 37.5] },
  ]);
  expect(ticksUntil(world, () => bird.z < 30) / 30).toBeCloseTo(7.5 / 0.75, 0);
});

test('after winter the colonies dissolve, and birds, boulders and ice all go', () => {
  const { world, spawner } = coast();
  step(world, 4000);
  world.manager(Calendar).setSeason('spring');
  expect([spawner.colonies, spawner.totalBirds]).toEqual([[], 0]);
  step(world, 4000);
  expect([...world.entities.values()].filter(({ prefab }) => /penguin|ice/.test(prefab))).toEqual([]);
});

test('the deprecated modes change nothing, and a client may not have a spawner', () => {
  const { world, spawner } = coast();
  const before = hashWorld(world);
  for (const mode of ['Never', 'Light', 'Normal', 'Med', 'Heavy']) spawner[`spawnMode${mode}`]();
  expect(hashWorld(world)).toBe(before);
  expect(() => new World(world, RULES, false).root.add(PenguinSpawner)).toThrow('only on the server');
});

test.each([
  [{}, [50, 40]],
  [{ 'rookery.firstRadius': 70 }, [70, 60, 50, 40]],
  [{ 'rookery.firstRadius': 30 }, []],
  [{ 'rookery.secondRadius': 20 }, [50, 20]],
])('with %j a rookery is sought at %j', (changes, radii) => expect(searchRadii(new Tuning(changes))).toEqual(radii));

test.each([
  [13, true],
  [14, false],
])('on day %i of winter, a bird that falls asleep stays: %s', (day, stays) => {
  const world = emptyWorld({ ...WINTER, 'start.day': day, 'sleep.enabled': true });
  const bird = spawnPenguin(world, ORIGIN, false);
  world.manager(PenguinSpawner).foundColony(ORIGIN);
  world.manager(PenguinSpawner).addToColony(1, bird);
  step(world, 10);
  expect(bird.valid).toBe(stays);
});

test('a bird walks straight in, wanders within 5 by day, and sleeps at night', () => {
  const world = emptyWorld({ ...WINTER, 'start.day': 1 });
  const spawner = world.manager(PenguinSpawner);
  spawner.foundColony(ORIGIN);
  const bird = spawnPenguin(world, { x: 30, z: 0 }, false);
  spawner.addToColony(1, bird);
  expect(ticksUntil(world, () => distance(bird, ORIGIN) <= 5)).toBeCloseTo(1000, -1);
  expect(bird.z).toBe(0);
  expect(Math.max(...trace(world, 1500, () => distance(bird, ORIGIN)))).toBeLessThanOrEqual(5);
  world.manager(Calendar).setPhase('night');
  step(world, 900);
  expect([bird.look.animation, distance(bird, ORIGIN) <= 3]).toEqual(['sleep', true]);
});

test('a drawn wall has no gaps, and only lies on land', () => {
  const world = emptyWorld();
  perform(world, {
    type: 'buildWall',
    points: [
      { x: 0, z: 0 },
      { x: 37, z: 60 },
    ],
  });
  const [, built] = wallsOf(world);
  for (let z = 1; z < 41; z += 0.25) expect(built.areCrossedBy({ x: -9, z }, { x: 50, z })).toBe(true);
  expect(built.pieces.filter((piece) => !isLand(world.map.data, piece))).toEqual([]);
});
