import { describe, expect, test } from 'vitest';
import { Locomotor } from '../../actors/locomotor.ts';
import { distance } from '../../engine/maths.ts';
import { Tuning } from '../../engine/tuning.ts';
import { emptyWorld, loggedDuring, record, step, ticksUntil, WINTER } from '../../testing.ts';
import { generateWorld } from '../../world/generator/generate.ts';
import { islandTunables } from '../../world/generator/island-tunables.ts';
import { stepsFrom } from '../../world/regions.ts';
import { WorldMap } from '../../world/world-map.ts';
import { PenguinSpawner } from '../penguins/penguin-spawner.ts';
import { joinPlayer } from '../players/player.ts';
import { AreaAware } from './area-aware.ts';
import { MoonstormManager } from './moonstorm-manager.ts';
import { Moonstorms } from './moonstorms.ts';

/** Room 4 spans x from 0 to 80. */
function stormOver(rooms) {
  const world = emptyWorld();
  const storms = world.manager(Moonstorms);
  storms.addMoonstormNodes(rooms);
  return { world, storms, probe: (x, z = 0) => world.spawn('probe', { x, z }).add(AreaAware).inst };
}

describe('the level', () => {
  test('rises in a straight line over 20 units, and is 0 outside and on the ocean', () => {
    const { storms, probe } = stormOver(4);
    expect(
      [probe(5), probe(10), probe(40), probe(-10), probe(40, 50)].map((each) => storms.getMoonstormLevel(each)),
    ).toEqual([0.25, 0.5, 1, 0, 0]);
    expect(storms.calcMoonstormLevel(probe(40))).toBe(2);
  });

  test('is 1 with no edge that leads out, and 0 for nobody and for the unaware', () => {
    const { world, storms, probe } = stormOver([3, 4, 5]);
    const unaware = world.spawn('stone', { x: 40, z: 0 });
    expect([
      storms.getMoonstormLevel(probe(1)),
      storms.calcMoonstormLevel(null),
      storms.calcMoonstormLevel(unaware),
    ]).toEqual([1, 0, 0]);
    expect([storms.isInMoonstorm(unaware), storms.isXZInMoonstorm(40, 0)]).toEqual([false, true]);
  });

  test('is sampled again only after a move of more than 4', () => {
    const { world, storms, probe } = stormOver(4);
    const walker = probe(4);
    expect([8, 9].map((x) => (walker.setPosition({ x, z: 0 }), step(world), storms.getMoonstormLevel(walker)))).toEqual(
      [0.2, 0.45],
    );
  });

  test('slows players to 0.4 from five sevenths, which is 12.86 in, until the storm stops', () => {
    const { world, storms } = stormOver(4);
    const players = [12.8, 12.9].map((x) => joinPlayer(world, String(x), { x, z: -30 }));
    const speeds = () => players.map(({ inst }) => inst.get(Locomotor).speed);
    for (const player of players) player.walkRoute([{ x: player.inst.x, z: 30 }]);
    step(world, 30);
    expect([...speeds(), world.totals.stormExposure]).toEqual([6, expect.closeTo(2.4), expect.closeTo(4 / 7 + 5 / 7)]);
    storms.stopMoonstorm();
    expect(speeds()).toEqual([6, 6]);
  });
});

test('adding and stopping keep the rooms, markers and centre, and raise the documented events', () => {
  const { world, storms } = stormOver(1);
  const [changed, windowOver, relayed] = [
    'ms_stormchanged',
    'ms_moonstormwindowover',
    'moonstorm_nodes_dirty_relay',
  ].map((event) => record(world.root, event));
  storms.addMoonstormNodes([1, 2, 99]);
  const markers = [...storms.mapMarkers];
  expect([[...storms.getMoonstormNodes()], storms.getMoonstormCenter(), markers.map(({ x }) => x)]).toEqual([
    [1, 2],
    { x: -160, z: 0 },
    [-200, -120],
  ]);
  storms.stopMoonstorm(false);
  expect([storms.getMoonstormCenter(), markers.some(({ valid }) => valid)]).toEqual([null, false]);
  expect([changed.map(({ setting }) => setting), windowOver.length, relayed]).toEqual([[true, false], 1, [[1, 2], []]]);
});

describe('a roaming storm', () => {
  const map = new WorldMap(generateWorld(1, new Tuning().read(islandTunables)));
  const QUICK = { 'storms.enabled': true, 'clock.segmentLength': 1, 'shadows.perSpawner': 0, 'queen.atHives': false };
  const worlds = (count, changes) =>
    Array.from({ length: count }, (_, seed) => emptyWorld({ ...QUICK, ...changes }, { map, seed }));

  test('covers 4–10 rooms within 3 links, none of them lunar or desert', () => {
    const sizes = worlds(80).map((world) => {
      const rooms = world.manager(Moonstorms).moonstormNodes.value;
      const near = stepsFrom([rooms[0]], (room) => map.room(room).neighbours, 3);
      expect(rooms.filter((room) => !near.has(room) || map.room(room).tags.length > 0)).toEqual([]);
      return rooms.length;
    });
    expect([Math.min(...sizes), Math.max(...sizes)]).toSatisfy(([least, most]) => least >= 4 && most === 10);
  });

  test('moves as far as is asked: a tenth of storms at 4 days old, and all by 6', () => {
    const ages = worlds(200, { 'storms.moveDistance': 50 }).map((world) => {
      const storms = world.manager(Moonstorms);
      const [rooms, centre] = [storms.moonstormNodes.value, storms.getMoonstormCenter()];
      ticksUntil(world, () => storms.moonstormNodes.value !== rooms);
      expect(distance(map.room(storms.moonstormNodes.value[0]).centre, centre)).toBeGreaterThanOrEqual(50);
      return world.state.cycles;
    });
    const shares = [4, 5, 6].map((age) => ages.filter((each) => each === age).length / ages.length);
    [0.1, 0.9 * 0.55, 0.9 * 0.45].forEach((expected, i) => expect(Math.abs(shares[i] - expected)).toBeLessThan(0.08));
    expect(shares[0] + shares[1] + shares[2]).toBeCloseTo(1);
  });

  test('says so when there is no room for it', () => {
    const world = emptyWorld({ 'storms.minRooms': 6 });
    expect(loggedDuring(world, () => world.manager(MoonstormManager).growAnywhere())).toEqual([
      { kind: 'warning', detail: 'This world has no room for a moonstorm' },
    ]);
  });
});

test('while moonstorms are on the moon is full, and a colony founded anywhere at night is mutated', () => {
  const world = emptyWorld({ ...WINTER, 'start.phase': 'night' });
  const look = () => [world.state.moonphase, world.manager(PenguinSpawner).foundColony({ x: -200, z: 0 }).mutated];
  world.manager(MoonstormManager).cover([4]);
  expect(look()).toEqual(['full', true]);
  world.manager(MoonstormManager).stop();
  expect(look()).toEqual(['new', false]);
});
