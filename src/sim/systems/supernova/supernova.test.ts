import { expect, test } from 'vitest';
import { inOutQuad, ORIGIN } from '../../engine/maths.ts';
import { Random } from '../../engine/random.ts';
import { bareWorld, step, ticksUntil, trace } from '../../testing.ts';
import { Arena } from './arena.ts';
import { LunarSupernovaBlocker } from './lunar-supernova-blocker.ts';
import { spawnSupernova } from './supernova-source.ts';

function setUp(changes) {
  const world = bareWorld(changes);
  const blocker = world.spawn('blocker').add(LunarSupernovaBlocker);
  const burn = (x, z = 0) => {
    const source = world.spawn('source', { x, z });
    source.addTag('supernovaburning');
    blocker.addSource(source);
    return source;
  };
  return { world, blocker, burn };
}

test('it adds 0.15 + 0.1 × inOutQuad(random) on the first source, and on every second tick after', () => {
  const { world, blocker, burn } = setUp();
  const random = new Random(world.seed, 'supernova');
  const [a, b, c] = [0, 0, 0].map(() => 0.15 + 0.1 * inOutQuad(random.next())).map((white) => [white, white, white, 0]);
  burn(5);
  expect([blocker.inst.look.addColour, ...trace(world, 4, () => blocker.inst.look.addColour)]).toEqual([a, a, b, b, c]);
});

test('each source’s effect points at it, and hides on the same spot', () => {
  const { world, blocker, burn } = setUp();
  const source = burn(3, 4);
  const shield = blocker.sources.get(source);
  expect([shield.prefab, shield.transform.facing, shield.look.visible]).toEqual([
    'wagboss_robot_leg_fx',
    { x: 0.6, z: 0.8 },
    true,
  ]);
  source.setPosition(ORIGIN);
  step(world);
  expect(shield.look.visible).toBe(false);
});

test('the callbacks mark the first source and the last, and repeats do nothing', () => {
  const { blocker, burn } = setUp();
  const calls = [];
  blocker.setOnStartBlockingFn(() => calls.push('start'));
  blocker.setOnStopBlockingFn(() => calls.push('stop'));
  const [first, second] = [burn(1), burn(2)];
  blocker.addSource(first);
  for (const source of [first, first]) blocker.removeSource(source);
  expect([calls, blocker.inst.children.length]).toEqual([['start'], 1]);
  blocker.removeSource(second);
  expect([calls, blocker.inst.children, blocker.inst.look.addColour, blocker.updating]).toEqual([
    ['start', 'stop'],
    [],
    [0, 0, 0, 0],
    false,
  ]);
});

test.each([
  ['is removed', (source) => source.remove(), 0],
  ['stops burning', (source) => source.removeTag('supernovaburning'), 0],
  ['is 24 away', (source) => source.setPosition({ x: 24, z: 0 }), 1],
  ['is further than 24', (source) => source.setPosition({ x: 24.1, z: 0 }), 0],
])('when a source %s, %i remain', (_, act, remaining) => {
  const { world, blocker, burn } = setUp();
  act(burn(5));
  step(world);
  expect(blocker.sources.size).toBe(remaining);
});

test.each([
  ['in a raised arena keeps those inside it, however far', 15, true, [30]],
  ['in a lowered arena goes by distance', 15, false, [-5]],
  ['outside a raised arena goes by distance', 20, true, [-5]],
])('a blocker %s', (_, centre, raised, kept) => {
  const { world, blocker, burn } = setUp();
  world.root.getOrAdd(Arena).set({ x: centre, z: 0 }, raised);
  for (const x of [-5, 30]) burn(x);
  step(world);
  expect([...blocker.sources.keys()].map(({ x }) => x)).toEqual(kept);
});

test('a source in the world finds blockers while it burns, and lets them go while it rests', () => {
  const { world, blocker } = setUp();
  spawnSupernova(world, { x: 10, z: 0 });
  expect([1, 0, 1].map((size) => ticksUntil(world, () => blocker.sources.size === size))).toEqual([1, 180, 60]);
});
