import { describe, expect, test } from 'vitest';
import { Locomotor } from '../../actors/locomotor.ts';
import { ORIGIN, sumOf } from '../../engine/maths.ts';
import { bareWorld, emptyWorld, record, step, ticksUntil, trace, WINTER } from '../../testing.ts';
import { spawnBeeQueen } from '../honey/bee-queen.ts';
import { spawnPenguin } from '../penguins/penguin.ts';
import { bodySizeOf } from './body-size.ts';
import { attackElectrically } from './electric-attack.ts';
import { startElectrocuteForkOnTarget } from './electrocute-fx.ts';
import { spawnElectrocuteFx } from './electrocute-fx.ts';
import { Shockable } from './shockable.ts';

function creature(world, x, prefab = 'sheep', ...tags) {
  const body = world.spawn(prefab, { x, z: 0 });
  body.physicsRadius = 0.5;
  body.addTag(...tags);
  body.add(Locomotor);
  body.add(Shockable);
  return body;
}

function shocked(world, duration) {
  const [victim, fx] = [creature(world, 0), spawnElectrocuteFx(world)];
  fx.setFxTarget(victim, duration);
  return { victim, fx };
}

/** How often each of the others is shocked after an attack at the origin. */
function chain(world, others, attacker) {
  const hits = others.map((other) => record(other, 'electrocute'));
  attackElectrically(world, { x: 0, z: 0 }, attacker);
  step(world, 60);
  return hits.map((each) => each.length);
}

describe('the effect', () => {
  test('ends within 0.1 s of its duration, and flashes for up to 0.4 s longer, from a random blink', () => {
    const world = bareWorld();
    const runs = Array.from({ length: 200 }, () => {
      const { fx } = shocked(world);
      return {
        flash: fx.flash,
        blink: fx.blink,
        ending: ticksUntil(world, () => fx.inst.look.animation.endsWith('_pst')),
      };
    });
    const extent = (key) => [Math.min, Math.max].map((end) => end(...runs.map((run) => run[key])));
    expect([extent('ending'), extent('blink'), extent('flash')]).toEqual([
      [22, 27],
      [1, 4],
      [expect.closeTo(0.8, 1), expect.closeTo(1.2, 1)],
    ]);
  });

  test('adds (c, c, c/2, 0), dim on two ticks out of four, and then leaves nothing behind', () => {
    const world = bareWorld();
    const { victim, fx } = shocked(world, 2);
    const blinks = trace(world, 50, () => {
      const c = Math.min(1, fx.flash * (fx.blink > 2 ? 0.2 : 1));
      expect(victim.look.addColour).toEqual([c, c, c / 2, 0]);
      return fx.blink;
    });
    expect(blinks.join('')).toContain('12341234');
    step(world, 40);
    expect([victim.look.addColour, fx.inst.valid, victim.children]).toEqual([[0, 0, 0, 0], false, []]);
  });

  test('can have its flash cancelled, and with no target plays its ending', () => {
    const world = bareWorld();
    const { victim, fx } = shocked(world);
    fx.cancelFlash();
    expect([victim.look.addColour, fx.updating, fx.inst.valid]).toEqual([[0, 0, 0, 0], false, true]);
    const stray = spawnElectrocuteFx(world);
    stray.inst.pushEvent('animover');
    expect(ticksUntil(world, () => !stray.inst.valid)).toBe(9);
  });

  test.each([
    [0.4, 'small_short'],
    [0.41, 'small'],
  ])('of %f s plays and sounds as %s', (duration, variant) => {
    const world = bareWorld();
    const fx = spawnElectrocuteFx(world);
    const sounds = record(fx.inst, 'sound');
    fx.setFxTarget(creature(world, 0), duration);
    expect([fx.inst.look.animation, sounds]).toEqual([variant, [`electrocute/${variant}`]]);
  });

  test.each([
    [0.8, 'smallcreature', 'tiny', 0.5],
    [0.2, 'smallcreature', 'tiny', 0.2],
    [1.5, '', 'large', 1.5],
    [1.4, 'epic', 'large', 1.5],
    [0.9, '', 'med', 1],
    [1.4, '', 'med', 1.4],
    [0.2, '', 'small', 0.5],
    [0.8, '', 'small', 0.8],
  ])('on a radius of %f with the tag "%s" is %s, and forks from %f', (physicsRadius, tag, size, radius) =>
    expect(bodySizeOf(Object.assign(creature(bareWorld(), 0, 'sheep', tag), { physicsRadius }))).toEqual({
      size,
      radius,
    }),
  );
});

describe('a fork', () => {
  test('comes after 11 ticks with an arc, and only from an attack', () => {
    const world = bareWorld();
    const { victim } = shocked(world);
    const hits = record(creature(world, 2), 'electrocute');
    step(world, 20);
    startElectrocuteForkOnTarget(victim, { attackData: {} });
    expect([hits.length, ticksUntil(world, () => hits.length > 0)]).toEqual([0, 11]);
    expect([...world.entities.values()].filter(({ prefab }) => prefab === 'shock_arc_fx')).toHaveLength(1);
  });

  test.each([
    ['reaches less than 3 plus both radii', [0, 3.99, -4], {}, [1, 1, 0]],
    ['takes the two nearest', [0, 3, -1, 2], { 'shock.forkGenerations': 1 }, [1, 0, 1, 1]],
    ['goes two generations deep', [0, 3, 6, 9], {}, [1, 1, 1, 0]],
    [
      'hits nobody twice',
      [0, 1, 2],
      { 'shock.immunityMin': 0, 'shock.immunityMax': 0, 'shock.forkGenerations': 5 },
      [1, 1, 1],
    ],
  ])('%s', (_, places, changes, hits) => {
    const world = bareWorld(changes);
    expect(
      chain(
        world,
        places.map((x) => creature(world, x)),
      ),
    ).toEqual(hits);
  });

  test.each([
    ['', 0],
    ['player', 1],
  ])('due after the sparks have gone, from one tagged "%s", hits %i times', (tag, hits) => {
    const world = bareWorld({ 'shock.forkDelay': 1.5 });
    expect(chain(world, [creature(world, 0, 'sheep', tag), creature(world, 1)])).toEqual([1, hits]);
  });

  test.each([
    [5, 0],
    [20, 1],
  ])('%i ticks after a player was shocked hits them %i times', (wait, hits) => {
    const world = bareWorld();
    const player = creature(world, 1, 'player', 'player');
    player.pushEvent('electrocute', {});
    step(world, wait);
    expect(chain(world, [creature(world, 0), player])).toEqual([1, hits]);
  });

  test.each(['INLIMBO', 'flight', 'invisible', 'notarget', 'noattack', 'electricdamageimmune', 'FX'])(
    'spares the tag %s',
    (tag) => {
      const world = bareWorld();
      expect(chain(world, [creature(world, 0), creature(world, 1, 'sheep', tag)])).toEqual([1, 0]);
    },
  );

  test.each([
    ['goat', '', false, 0],
    ['player', 'player', false, 0],
    ['player', 'player', true, 1],
  ])('spares an attacking %s (tag "%s"), and with PvP %s hits its kind %i times', (prefab, tag, pvp, hits) => {
    const world = bareWorld({ 'shock.pvp': pvp });
    const [victim, attacker, ally] = [
      creature(world, 0),
      creature(world, 1, prefab, tag),
      creature(world, -1, prefab, tag),
    ];
    expect(chain(world, [victim, attacker, ally], attacker)).toEqual([1, 0, hits]);
  });

  test.each([
    [48, 0],
    [110, 1],
  ])('%i ticks after an earlier shock hits %i times', (wait, hits) => {
    const world = bareWorld();
    const earlier = creature(world, 1);
    earlier.pushEvent('electrocute', {});
    step(world, wait);
    expect(chain(world, [creature(world, 0), earlier])).toEqual([1, hits]);
  });
});

test('nobody is shocked during a shock', () => {
  const victim = creature(bareWorld(), 0);
  victim.pushEvent('electrocute', {});
  victim.pushEvent('electrocute', {});
  expect(victim.children).toHaveLength(1);
});

test.each([
  ['a penguin', (world) => spawnPenguin(world, ORIGIN, false), 1.5, 16],
  ['the queen', (world) => spawnBeeQueen(world, ORIGIN), 5, 7],
])('a respite stops first-hand shocks too: %s', (_, spawn, period, shocks) => {
  const counts = Array.from({ length: 30 }, (_, seed) => {
    const world = emptyWorld(WINTER, { seed });
    const victim = spawn(world);
    for (; world.tick < 1800; step(world, period * 30)) attackElectrically(world, victim.position);
    return world.totals.shocks;
  });
  expect(Math.abs(sumOf(counts) / counts.length - shocks)).toBeLessThan(1);
});
