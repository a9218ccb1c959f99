import { describe, expect, test } from 'vitest';
import { Locomotor } from '../../actors/locomotor.ts';
import { ORIGIN } from '../../engine/maths.ts';
import { advance } from '../../simulation.ts';
import { bareWorld, emptyWorld, step, ticksUntil, trace } from '../../testing.ts';
import { isLand } from '../../world/terrain.ts';
import { joinPlayer } from '../players/player.ts';
import { spawnBeeQueen } from './bee-queen.ts';
import { startFighting } from './fighter.ts';
import { HONEY_AREA } from './honey-area.ts';
import { HoneyDripper } from './honey-dripper.ts';
import { HoneyTrail, spawnHoneyTrail } from './honey-trail.ts';
import { queenLog } from './names.ts';

const walkerAt = (world, x) => world.spawn('walker', { x, z: 0 }).add(Locomotor);

function puddle(world, scale = 2, duration = 1) {
  const trail = spawnHoneyTrail(world, ORIGIN);
  trail.setVariation(3, scale, duration);
  return trail;
}

describe('a trail', () => {
  test('slows those within its scale to 0.4, from the moment of its variation, and two do not stack', () => {
    const world = bareWorld();
    const walkers = [1.9, 2.1].map((x) => walkerAt(world, x));
    puddle(world);
    expect(walkers.map((each) => each.groundMultiplier)).toEqual([0.4, 1]);
    puddle(world);
    walkers[0].goTo({ x: -50, z: 0 }, () => 6);
    step(world, 30);
    expect(walkers[0].inst.x).toBeCloseTo(1.9 - 2.4);
  });

  test.each(['flying', 'playerghost', 'INLIMBO', 'honey_ammo_afflicted', 'vigorbuff'])('spares the tag %s', (tag) => {
    const walker = walkerAt(bareWorld(), 0);
    walker.inst.addTag(tag);
    puddle(walker.world);
    expect(walker.groundMultiplier).toBe(1);
  });

  test('spreads for 0.3 s, lasts its duration and dries for 0.6 s; the slowdown lapses a tick after the last push', () => {
    const world = bareWorld();
    const [walker, trail] = [walkerAt(world, 0), puddle(world)];
    const stages = trace(
      world,
      57,
      () => `${trail.inst.valid && trail.inst.look.animation} ${walker.groundMultiplier}`,
    );
    expect([...new Set(stages)].map((stage) => [stage, stages.indexOf(stage) + 1])).toEqual([
      ['trail3_pre 0.4', 1],
      ['trail3 0.4', 9],
      ['trail3_pst 1', 39],
      ['false 1', 57],
    ]);
  });

  test('stops watching for walkers once it dries, or is removed before that', () => {
    const world = bareWorld();
    const [, removed] = [puddle(world), puddle(world)];
    const watcherCount = () => new Set(world.indexOf('locomotor').watchers.flat()).size;
    expect(watcherCount()).toBe(2);
    removed.inst.remove();
    expect(watcherCount()).toBe(1);
    step(world, 39);
    expect(watcherCount()).toBe(0);
  });

  test('counts as ground under honey once where it overlaps another, and no longer once it is removed', () => {
    const world = bareWorld();
    const trails = [puddle(world, 2, 60), puddle(world, 1, 60)];
    step(world, 1270);
    expect(HONEY_AREA.read(world)).toBeCloseTo(4 * Math.PI);
    for (const { inst } of trails) inst.remove();
    step(world, 1270);
    expect(HONEY_AREA.read(world)).toBeCloseTo(2 * Math.PI);
  });

  test('takes only its first variation, and without one is removed on the next tick', () => {
    const world = bareWorld();
    const [varied, bare] = [puddle(world), spawnHoneyTrail(world, ORIGIN)];
    varied.setVariation(5, 9, 9);
    step(world);
    expect([varied.trailName, varied.inst.look.scale, varied.inst.valid, bare.inst.valid]).toEqual([
      'trail3',
      2,
      true,
      false,
    ]);
  });
});

describe('the queen', () => {
  function dripper(at = ORIGIN) {
    const world = bareWorld();
    const queen = world.spawn('queen', at);
    queen.addTag('flying');
    queen.add(Locomotor);
    queen.add(HoneyDripper);
    step(world);
    let last = queen.id;
    const nextDrip = () => {
      const beats = ticksUntil(world, () => world.entities.has(last + 1), 500) / 6;
      const { trailName, duration, inst } = world.entities.get(++last).get(HoneyTrail);
      return { beats, trailName, duration, scale: inst.look.scale };
    };
    const fly = (speed) => queen.get(Locomotor).goTo({ x: 300, z: at.z }, () => speed);
    return { fly, drips: (count) => Array.from({ length: count }, nextDrip) };
  }

  test.each([
    [0, 8, 0.5, 0.8, 1.2],
    [4, 2, 0.5, 1.1, 2],
    [5, 1, 1, 1.3, 4],
  ])(
    'at speed %i drips every %i beats, %f–%f wide, for %f s and up to 0.5 more',
    (speed, beats, smallest, largest, seconds) => {
      const { fly, drips } = dripper({ x: -300, z: 0 });
      fly(speed);
      drips(1);
      const found = drips(250);
      const extent = (key) => [Math.min, Math.max].map((end) => end(...found.map((drip) => drip[key])));
      expect([...extent('beats'), ...extent('scale'), ...extent('duration')]).toEqual(
        [beats, beats, smallest, largest, seconds, seconds + 0.5].map((value) => expect.closeTo(value, 1)),
      );
    },
  );

  test('speeds up at once, and slows down by halving the gap', () => {
    const { fly, drips } = dripper();
    fly(5);
    expect(drips(1)[0].beats).toBe(1);
    fly(0);
    expect(drips(5).map(({ beats }) => beats)).toEqual([1, 5, 7, 8, 8]);
  });

  test('uses seven shapes, and none of her last four', () => {
    const shapes = dripper()
      .drips(100)
      .map(({ trailName }) => trailName);
    expect(new Set(shapes).size).toBe(7);
    expect(shapes.every((shape, i) => !shapes.slice(Math.max(0, i - 4), i).includes(shape))).toBe(true);
    expect(shapes.some((shape, i) => shape === shapes[i - 5])).toBe(true);
  });

  test('does not drip on water', () => {
    expect(() => dripper({ x: 0, z: 100 }).drips(1)).toThrow('Still waiting');
  });
});

test('only honey that slows counts as time slowed', () => {
  const slowedWith = (penalty) => {
    const world = emptyWorld({ 'honey.speedPenalty': penalty });
    joinPlayer(world, 'P', ORIGIN);
    spawnHoneyTrail(world, ORIGIN).setVariation(1, 2, 10);
    step(world, 60);
    return world.totals.timeSlowed;
  };
  expect([0.4, 1].map(slowedWith)).toEqual([expect.closeTo(2), 0]);
});

test('a fighter stays on land, and draws back a queen who dodges over the sea', () => {
  const world = emptyWorld({ 'queen.behaviour': 'fights' });
  const fighter = joinPlayer(world, 'P', { x: 0, z: 30 }).inst;
  spawnBeeQueen(world, { x: 2, z: 32 });
  startFighting(fighter);
  const dodges = [];
  while (world.tick < 3600) {
    advance(world, [], world.tick + 1, {
      onReport: (tick, kind) => kind === queenLog.queenDodged && dodges.push(tick),
    });
    expect(isLand(world.map.data, fighter)).toBe(true);
  }
  expect(dodges.length).toBeGreaterThan(10);
});
