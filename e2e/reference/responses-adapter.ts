// Sets up each kind of measured case and reads off its result. It holds no behaviour, and refuses a kind that it lacks.
import { vi } from 'vitest';
import { Locomotor } from '../../src/sim/actors/locomotor.ts';
import { distance, ORIGIN, shortTurn, sumOf, TAU } from '../../src/sim/engine/maths.ts';
import { Random } from '../../src/sim/engine/random.ts';
import { Tuning } from '../../src/sim/engine/tuning.ts';
import { measure } from '../../src/sim/metrics.ts';
import { advance, startWorld } from '../../src/sim/simulation.ts';
import { BUZZARD } from '../../src/sim/systems/buzzards/buzzard-flocks.ts';
import { spawnLunarShadow, spawnShadow } from '../../src/sim/systems/buzzards/shadows.ts';
import { QueenBrain, spawnBeeQueen } from '../../src/sim/systems/honey/bee-queen.ts';
import { HoneyTrail } from '../../src/sim/systems/honey/honey-trail.ts';
import { cruise, dash } from '../../src/sim/systems/honey/queen-moves.ts';
import { spawnPenguinIce } from '../../src/sim/systems/ice/penguin-ice.ts';
import { FEET_SLIPPED, SlipperyFeet } from '../../src/sim/systems/ice/slippery-feet.ts';
import { MigrationManager } from '../../src/sim/systems/migration/migration-manager.ts';
import { migrationLog } from '../../src/sim/systems/migration/names.ts';
import { releaseFlock } from '../../src/sim/systems/migration/species.ts';
import { MoonstormManager } from '../../src/sim/systems/moonstorms/moonstorm-manager.ts';
import { Moonstorms } from '../../src/sim/systems/moonstorms/moonstorms.ts';
import { PenguinSpawner } from '../../src/sim/systems/penguins/penguin-spawner.ts';
import { spawnStructure } from '../../src/sim/systems/penguins/structure.ts';
import { joinPlayer } from '../../src/sim/systems/players/player.ts';
import { playerTunables } from '../../src/sim/systems/players/tunables.ts';
import { emptyWorld, loggedDuring, NOBODY, record, step, WINTER } from '../../src/sim/testing.ts';
import { ticksPerDay } from '../../src/sim/world/seasons.ts';
import { known } from './adapter.ts';

const SECOND = 30;
const DAY = ticksPerDay(new Tuning());
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const meanOf = (values) => (values.length === 0 ? 0 : sumOf(values) / values.length);
const sharesOf = (lists, length) =>
  many(length, (i) => lists.filter((list) => list.includes(i + 1)).length / lists.length);

export function fixDraws(value) {
  vi.spyOn(Random.prototype, 'next').mockReturnValue(value);
}

/** The state that holds on each tick, from tick 1. */
const statesOf = (legs) => legs.flatMap(([state, ticks]) => Array(ticks).fill(state));

function colonies({ tunables, tour, structures = [], trials }, map) {
  const stops = tour.map(([x, z]) => ({ x, z }));
  const commands = stops.map((at, stop) => ({
    tick: stop * 5 * SECOND,
    type: stop === 0 ? 'addPlayer' : 'movePlayer',
    player: 'Tourist',
    at,
    behaviour: 'stand',
  }));
  const runs = many(trials, (seed) => {
    const tuning = new Tuning({ ...NOBODY, ...tunables, 'start.season': 'winter' });
    const world = startWorld({ seed, map, tuning, commands, isLab: false });
    for (const [x, z] of structures) spawnStructure(world, { x, z });
    advance(world, commands, (stops.length * 5 + 3) * SECOND);
    const rookeries = world.manager(PenguinSpawner).colonies.map(({ rookery }) => rookery);
    const gapTo = (points) => (from) => Math.min(...points.filter((to) => to !== from).map((to) => distance(from, to)));
    return {
      ...measure(world),
      nearest: rookeries.length > 1 ? meanOf(rookeries.map(gapTo(rookeries))) : 0,
      inland: meanOf(rookeries.map(gapTo(stops))),
    };
  });
  return Object.fromEntries(
    ['birds', 'colonies', 'nearest', 'inland'].map((key) => [key, meanOf(runs.map((run) => run[key]))]),
  );
}

function stormGrowth({ tunables, trials, expect }, map) {
  const world = emptyWorld(tunables, { map });
  const storms = many(trials, () => {
    world.manager(MoonstormManager).stop();
    world.manager(MoonstormManager).growAnywhere();
    return world.manager(Moonstorms).moonstormNodes.value;
  });
  return {
    sizes: sharesOf(
      storms.map((rooms) => [rooms.length]),
      expect.sizes.length,
    ),
    cover: sharesOf(storms, map.data.rooms.length),
  };
}

function stormMove({ tunables, dawns, trials }, map) {
  const firstMoves = many(trials, (seed) => {
    const world = emptyWorld({ ...tunables, 'storms.enabled': true }, { map, seed });
    const movesAtDawn = () =>
      loggedDuring(world, () => world.setState('cycles', world.state.cycles + 1)).some(
        ({ kind }) => kind === 'stormMoved',
      );
    return many(dawns, (i) => i + 1).find(movesAtDawn);
  });
  return {
    movedAt: sharesOf(
      firstMoves.map((dawn) => [dawn]),
      dawns,
    ),
    never: firstMoves.filter((dawn) => !dawn).length / trials,
  };
}

function slip({ tunables, pace, legs }, map) {
  const world = emptyWorld({ ...tunables, ...WINTER }, { map });
  spawnPenguinIce(world, ORIGIN);
  const runner = joinPlayer(world, 'Runner', ORIGIN).inst;
  step(world, 2);
  const slips = record(runner, FEET_SLIPPED);
  const result = { recovered: null, slip: null };
  for (const [i, state] of statesOf(legs).entries()) {
    const before = runner.require(SlipperyFeet).slippiness;
    const [x, moving] = known({ ice: [0, 1], rest: [0, 0], ground: [10, 1] }, state, 'state');
    runner.setPosition({ x, z: 0 });
    runner.require(Locomotor).speed = moving * pace * world.read(playerTunables).runSpeed;
    step(world);
    if (slips.length > 0) return { ...result, slip: i + 1 };
    if (before > 0 && runner.require(SlipperyFeet).slippiness === 0) result.recovered ??= i + 1;
  }
  return result;
}

function honey({ tunables, legs }, map) {
  const world = emptyWorld(tunables, { map });
  const queen = spawnBeeQueen(world, ORIGIN);
  queen.removeComponent(QueenBrain);
  const drips = new Map();
  for (const state of statesOf(legs)) {
    queen.require(Locomotor).speed = known({ stand: () => 0, move: cruise, dash }, state, 'state')(world.tuning);
    step(world);
    for (const entity of world.entities.values()) {
      const trail = entity.get(HoneyTrail);
      if (trail && !drips.has(trail)) drips.set(trail, [world.tick, entity.look.scale, trail.duration]);
    }
  }
  return { drips: [...drips.values()] };
}

function circler({ tunables, expect }, map) {
  const shadow = spawnShadow(emptyWorld(tunables, { map }), ORIGIN).inst;
  const angleAt = (tick) => Math.atan2(shadow.poseAt(tick).z, shadow.poseAt(tick).x);
  const turnsBy = (tick) => sumOf(many(tick, (i) => Math.abs(shortTurn(angleAt(i + 1) - angleAt(i))))) / TAU;
  return { samples: expect.samples.map(([tick]) => [tick, turnsBy(tick), shadow.poseAt(tick).scale]) };
}

function lunarOrbit({ tunables, targetSpeed, trials }, map) {
  const world = emptyWorld(tunables, { map });
  const target = world.spawn('target');
  const shadows = many(trials, () => spawnLunarShadow(target).inst);
  const gaps = [];
  for (let tick = 1; tick <= 120 * SECOND; tick++) {
    target.setPosition({ x: (targetSpeed * tick) / SECOND, z: 0 });
    step(world);
    if (tick > 20 * SECOND && tick % SECOND === 0)
      gaps.push(...shadows.map((shadow) => distance(shadow.poseAt(tick), target)));
  }
  gaps.sort((a, b) => a - b);
  const at = (share) => gaps[Math.floor(share * gaps.length)];
  return { p5: at(0.05), median: at(0.5), p95: at(0.95) };
}

function migration({ tunables, start, days, trials }, map) {
  const world = emptyWorld(tunables, { map });
  many(trials, () => releaseFlock(world, BUZZARD, start));
  const flocks = world.manager(MigrationManager).allPopulations();
  const routes = new Map(flocks.map((flock) => [flock, [start]]));
  const onReport = (_, kind) => {
    if (kind !== migrationLog.flockMoved) return;
    for (const [{ currentNode }, route] of routes) if (currentNode !== route.at(-1)) route.push(currentNode);
  };
  advance(world, [], days * DAY, { onReport });
  const returnsOf = (route) =>
    route.filter((region, i) => region === route[i - 2]).length / Math.max(1, route.length - 1);
  return {
    movesPerDay: meanOf([...routes.values()].map((route) => (route.length - 1) / days)),
    returns: meanOf([...routes.values()].map(returnsOf)),
  };
}

const KINDS = { colonies, stormGrowth, stormMove, slip, honey, circler, lunarOrbit, migration };

export function measurerFor(kind) {
  return known(KINDS, kind, 'kind');
}
