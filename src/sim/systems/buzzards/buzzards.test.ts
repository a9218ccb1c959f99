import { describe, expect, test } from 'vitest';
import { distance, ORIGIN } from '../../engine/maths.ts';
import { bareWorld, emptyWorld, step, ticksUntil, trace } from '../../testing.ts';
import { MigrationManager } from '../migration/migration-manager.ts';
import { releaseFlock } from '../migration/species.ts';
import { joinPlayer } from '../players/player.ts';
import { BUZZARD, BuzzardFlocks } from './buzzard-flocks.ts';
import { Circler } from './circler.ts';
import { Flapper } from './flapper.ts';
import { spawnLunarShadow, spawnShadow } from './shadows.ts';

const many = (count, make) => Array.from({ length: count }, make);
const extent = (values) => [Math.min(...values), Math.max(...values)];
const lunarShadows = (world) => [...world.entities.values()].filter(({ prefab }) => prefab === 'circlingbuzzard_lunar');

describe('when a shadow shows', () => {
  test.each([
    ['night-or-winter', [0, 1, 1, 1]],
    ['daylight-outside-winter', [1, 0, 0, 0]],
  ])('by the rule %s', (rule, alphas) => {
    const found = [
      [false, false],
      [true, false],
      [false, true],
      [true, true],
    ].map(([isnight, iswinter]) => {
      const world = bareWorld({ 'shadows.showWhen': rule });
      Object.assign(world.state, { isnight, iswinter });
      const shadow = spawnShadow(world, ORIGIN).inst;
      step(world, 91);
      return shadow.look.alpha;
    });
    expect(found).toEqual(alphas);
  });

  test('a sleeping shadow that is killed goes at once', () => {
    const world = bareWorld();
    const shadow = spawnLunarShadow(world.root);
    step(world, 50);
    shadow.inst.asleep = true;
    shadow.killShadow();
    expect(shadow.inst.valid).toBe(false);
  });
});

describe('an ordinary orbit', () => {
  test('has a whole radius from 8 to 20, goes either way, and surges 0.02–0.03 times a second', () => {
    const world = bareWorld();
    const circlers = many(300, () => spawnShadow(world, ORIGIN).inst.get(Circler));
    expect(new Set(circlers.map(({ radius }) => radius))).toEqual(new Set(many(13, (_, i) => 8 + i)));
    expect(new Set(circlers.map(({ direction }) => direction))).toEqual(new Set([1, -1]));
    expect(extent(circlers.map(({ surgeRate }) => surgeRate))).toEqual([
      expect.closeTo(0.02, 3),
      expect.closeTo(0.03, 3),
    ]);
  });

  test('turns at the rate of the formula at every moment, with the scale to match, facing along it', () => {
    const circler = spawnShadow(bareWorld(), ORIGIN).inst.get(Circler);
    for (let tick = 0; tick < 5000; tick += 7) {
      const [pose, next] = [circler.poseAt(tick), circler.poseAt(tick + 0.01)];
      const rate = Math.min(
        0.07,
        Math.max(0.05, 0.047 + 0.026 * Math.abs(Math.sin((Math.PI * circler.surgeRate * tick) / 30))),
      );
      const moved = distance(pose, next);
      expect((moved * 3000) / (2 * Math.PI * circler.radius)).toBeCloseTo(rate, 5);
      expect([distance(pose, ORIGIN), pose.scale, pose.facing.x]).toEqual(
        [circler.radius, 1.2 - (rate - 0.05) * 20, (next.x - pose.x) / moved].map((value) => expect.closeTo(value, 3)),
      );
    }
  });
});

test('a lunar shadow starts 8–12 from its target, and goes on circling where that was once it is gone', () => {
  const world = bareWorld();
  const target = world.spawn('player');
  const shadows = many(200, () => spawnLunarShadow(target).inst);
  const gaps = () => extent(shadows.map((shadow) => distance(shadow, ORIGIN)));
  expect(gaps()).toEqual([expect.closeTo(8, 0), expect.closeTo(12, 0)]);
  target.remove();
  step(world, 900);
  expect(gaps()[1]).toBeLessThan(35);
});

test('a shadow flaps 3–6 times, at 34% of its periods of 3–5 s, or 2–3.5 s if lunar', () => {
  const world = bareWorld();
  const [ordinary, lunar] = [() => spawnShadow(world, ORIGIN), () => spawnLunarShadow(world.root)].map((spawn) =>
    many(600, () => spawn().inst.get(Flapper)),
  );
  expect([...extent(ordinary.map(({ period }) => period)), ...extent(lunar.map(({ period }) => period))]).toEqual(
    [3, 5, 2, 3.5].map((value) => expect.closeTo(value, 1)),
  );
  step(world, 151);
  const flaps = ordinary.map((flapper) => flapper.flaps).filter(Boolean);
  expect(flaps.length / 600).toBeCloseTo(0.34, 1);
  expect(extent(flaps)).toEqual([3, 6]);
});

describe('a buzzard flock', () => {
  function followed(changes) {
    const world = emptyWorld(changes);
    const player = joinPlayer(world, 'P', { x: -200, z: 0 });
    releaseFlock(world, BUZZARD, 'West');
    step(world, 120);
    return {
      world,
      player,
      flock: world.manager(MigrationManager).getPopulationGroup(0),
      pursuits: world.manager(BuzzardFlocks).pursuits,
    };
  }

  test.each([
    ['day', 'new', 0.4],
    ['dusk', 'half', 1 / 1.5],
    ['night', 'quarter', 0.75],
    ['night', 'threequarter', 1.25],
    ['night', 'full', 1.5],
  ])('by %s under a %s moon has a pace of %f', (phase, moon, pace) =>
    expect(emptyWorld({ 'clock.holdPhase': phase, 'clock.holdMoon': moon }).manager(BuzzardFlocks).pace).toBeCloseTo(
      pace,
    ),
  );

  test('avoids its memory and its path while it can', () => {
    const world = emptyWorld();
    releaseFlock(world, BUZZARD, 'West');
    step(world, 50);
    const { migrationPath } = world.manager(MigrationManager).getPopulationGroup(0);
    expect(migrationPath).toHaveLength(5);
    expect(new Set(migrationPath.slice(0, 2)).size).toBe(2);
    expect(migrationPath).toContain('East');
  });

  test('follows a player for a day with its timer held and a shadow per bird, then moves on', () => {
    const { world, flock, pursuits } = followed({ 'migration.flockSize': 14 });
    expect(lunarShadows(world)).toHaveLength(10);
    expect(new Set(trace(world, 100, () => flock.migrateTimer)).size).toBe(1);
    ticksUntil(world, () => pursuits.length === 0);
    expect([world.tick, flock.currentNode, world.totals.timeShadowed]).toEqual([
      15 + 14_400,
      'Middle',
      expect.closeTo(480),
    ]);
    step(world, 91);
    expect(lunarShadows(world)).toEqual([]);
  });

  test.each([
    [{ x: 0, z: 0 }, 1],
    [{ x: 100, z: 0 }, 0],
    [{ x: 0, z: -200 }, 0],
  ])('when the player steps to %j, %i flock still follows', (to, following) => {
    const { world, player, flock, pursuits } = followed();
    player.moveTo(to);
    step(world, 30);
    expect([pursuits.length, flock.currentNode]).toEqual([following, 'Middle']);
  });

  test('follows one player only, and a player has one flock only', () => {
    const { world, pursuits } = followed();
    joinPlayer(world, 'Q', { x: -200, z: 0 });
    step(world, 30);
    expect(pursuits).toHaveLength(1);
    many(2, () => releaseFlock(world, BUZZARD, 'West'));
    step(world, 30);
    expect(pursuits.map(({ player, flock }) => [player.name, flock.uid])).toEqual([
      ['P', 0],
      ['Q', 1],
    ]);
  });
});
