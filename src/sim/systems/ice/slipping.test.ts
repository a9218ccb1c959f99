import { describe, expect, test } from 'vitest';
import { checkChanges } from '../../../scenario/tunable-input.ts';
import { ORIGIN } from '../../engine/maths.ts';
import { Tuning } from '../../engine/tuning.ts';
import { bareWorld, emptyWorld, record, step, ticksUntil, trace, WINTER } from '../../testing.ts';
import { Snow } from '../../world/snow.ts';
import { joinPlayer } from '../players/player.ts';
import { spawnPenguinIce } from './penguin-ice.ts';
import { SlipperyFeetTarget } from './slippery-feet-target.ts';
import { SlipperyFeet } from './slippery-feet.ts';
import { iceTunables } from './tunables.ts';

function rink(changes = {}) {
  const world = emptyWorld({ ...WINTER, ...changes });
  const ice = spawnPenguinIce(world, ORIGIN);
  const player = joinPlayer(world, 'P', { x: -7, z: 0 });
  step(world);
  return { world, ice, player, feet: player.inst.get(SlipperyFeet), run: () => player.walkRoute([{ x: 100, z: 0 }]) };
}

describe('ice', () => {
  test.each([
    [7.97, 0, true],
    [7.98, 0, false],
    [-7.9, 0, true],
    [-7.91, 0, false],
    [0, 6.02, true],
    [0, 6.04, false],
    [0, -6.5, true],
    [0, -6.51, false],
    [6, 5, false],
  ])('at (%f, %f) is slippery: %s, by both the box and the ellipse', (x, z, slippery) => {
    expect(rink().ice.isSlipperyAtPosition(x, 0, z)).toBe(slippery);
  });

  test('snaps to the snow level on waking, and when queued goes at once while asleep', () => {
    const { world, ice, player } = rink({ 'sleep.enabled': true, 'snow.precipitation': 0 });
    const goTo = (x) => (player.moveTo({ x, z: 0 }), step(world, 6));
    goTo(200);
    world.manager(Snow).setLevel(0);
    goTo(200);
    expect(ice.ice.look.erosion).toBe(0);
    goTo(0);
    expect(ice.ice.look.erosion).toBe(1);
    world.manager(Snow).setLevel(1);
    goTo(200);
    ice.queueRemove();
    expect([ice.inst.valid, ice.ice.valid]).toEqual([false, false]);
  });
});

describe('a runner', () => {
  test('gains speed²/6 × 2.75 × (0.7 to 1) a second', () => {
    const { world, feet, run } = rink();
    run();
    const levels = trace(world, 40, () => feet.slippiness);
    const shares = levels.slice(1).map((level, i) => ((level - levels[i]) * 30) / (6 * 2.75));
    expect([Math.min(...shares), Math.max(...shares)]).toEqual([expect.closeTo(0.7, 1), expect.closeTo(1, 1)]);
  });

  test('slips at 24, starts again from 0, and slides, falls and gets up in 49 ticks', () => {
    const { world, player, feet, run } = rink({ 'ice.leastGain': 1 });
    const slips = record(player.inst, 'feetslipped');
    run();
    expect(ticksUntil(world, () => slips.length > 0)).toBe(Math.ceil((24 / 16.5) * 30));
    const from = player.inst.x;
    expect([feet.slippiness, world.totals.slips]).toEqual([0, 1]);
    const stages = ['fall', 'getup', 'idle'].map((next) =>
      ticksUntil(world, () => player.inst.look.animation === next),
    );
    expect([stages, player.inst.x - from]).toEqual([[18, 18, 13], expect.closeTo(1.91)]);
  });

  test('slides for as long and as fast as is set', () => {
    const { world, player, run } = rink({ 'ice.slideTime': 1, 'ice.slideSpeed': 0 });
    run();
    ticksUntil(world, () => world.totals.slips > 0);
    const from = player.inst.x;
    expect([ticksUntil(world, () => player.inst.look.animation === 'idle'), player.inst.x]).toEqual([30, from]);
  });

  test.each([[ORIGIN], [{ x: 50, z: 0 }]])('at rest at %j loses it at a speed that grows by 12 each second', (at) => {
    const { world, player, feet } = rink();
    player.moveTo(at);
    feet.slippiness = 20;
    step(world, 30);
    expect(feet.slippiness).toBeCloseTo(20 - 12 / 2);
    step(world, 30);
    expect(feet.slippiness).toBe(0);
  });

  test('notices only targets within 12', () => {
    const { world, ice, feet, run } = rink();
    ice.inst.remove();
    world
      .spawn('oil', { x: 20, z: 0 })
      .add(SlipperyFeetTarget)
      .setIsSlipperyAtPoint(() => true);
    run();
    ticksUntil(world, () => feet.slippiness > 0);
    expect(feet.inst.x).toBeCloseTo(8.1, 0);
  });
});

test('a plain target is slippery within its physics radius, at a rate of 1, and takes its tag away with it', () => {
  const target = bareWorld().spawn('puddle').add(SlipperyFeetTarget);
  expect(target.isSlipperyAtPosition(0, 0, 0)).toBe(false);
  target.inst.physicsRadius = 2;
  expect([
    target.isSlipperyAtPosition(1.9, 0, 0),
    target.isSlipperyAtPosition(2.1, 0, 0),
    target.getSlipperyRate(target.inst),
  ]).toEqual([true, false, 1]);
  target.setSlipperyRate((_, runner) => runner.id + 0.5);
  expect(target.getSlipperyRate(target.world.root)).toBe(0.5);
  target.inst.removeComponent(SlipperyFeetTarget);
  expect(target.inst.tags).toEqual([]);
});

test('a derived figure follows run speed until it is set, even to its default', () => {
  const slipAtWith = (changes) => new Tuning(checkChanges(changes)).read(iceTunables).slipAt;
  expect([{}, { 'players.runSpeed': 12 }, { 'players.runSpeed': 12, 'ice.slipAt': 24 }].map(slipAtWith)).toEqual([
    24, 48, 24,
  ]);
});
