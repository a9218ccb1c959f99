import { openSave } from '../../src/game-files/open-file.ts';
import { sampleSave, writeSave } from '../../src/game-files/testing.ts';
import { ORIGIN, sumOf } from '../../src/sim/engine/maths.ts';
import { DT, ticksFor } from '../../src/sim/engine/time.ts';
import { Tuning } from '../../src/sim/engine/tuning.ts';
import { BY_GAME_KEY, fromGameUnits, SMALLBIRD_KEYS, tunablesFromGame } from '../../src/sim/game-values.ts';
import { measure, readMetric } from '../../src/sim/metrics.ts';
import { advance, startWorld } from '../../src/sim/simulation.ts';
import { spawnBeeQueen } from '../../src/sim/systems/honey/bee-queen.ts';
import { HoneyTrail } from '../../src/sim/systems/honey/honey-trail.ts';
import { QueenFight } from '../../src/sim/systems/honey/queen-fight.ts';
import { MigrationManager } from '../../src/sim/systems/migration/migration-manager.ts';
import { NOBODY } from '../../src/sim/testing.ts';
import { TUNABLES } from '../../src/sim/tuning.ts';
import { FIRST_MORNING } from '../../src/sim/world/dates.ts';
import { flatLand } from '../../src/sim/world/flat-land.ts';
import { seasonLength, ticksPerDay } from '../../src/sim/world/seasons.ts';
import { TILE } from '../../src/sim/world/terrain.ts';
import { WorldMap } from '../../src/sim/world/world-map.ts';
import { known } from './adapter.ts';
import { withoutInhabitants } from './measurements.ts';

// Sets up each kind of case of the flocks, the queen and the penguins. It holds no behaviour, and refuses what it lacks.

const DAY = ticksPerDay(new Tuning());

/** A table's entries, by their paths. */
function flatten([key, value]) {
  if (typeof value !== 'object') return [[key, value]];
  return Object.entries(value).map(([part, each]) => [
    Array.isArray(value) ? `${key}[${Number(part) + 1}]` : `${key}.${part}`,
    each,
  ]);
}

const BY_LOCAL = Object.fromEntries(
  [...TUNABLES.values()]
    .filter(({ inGame }) => inGame?.way?.kind === 'upvalue')
    .map((tunable) => [tunable.inGame.name, tunable]),
);

function tunablesOf({ tuning = {}, locals = {} }) {
  const { SPAWN_RIFTS, ...keys } = tuning;
  for (const key of Object.keys(keys))
    known(
      { ...SMALLBIRD_KEYS, ...Object.fromEntries([...BY_GAME_KEY.keys()].map((path) => [/\w+/.exec(path)[0], 0])) },
      key,
      'key',
    );
  const ofLocals = Object.entries(locals).map(([name, value]) => {
    const tunable = known(BY_LOCAL, name, 'local');
    return [tunable.id, fromGameUnits({}, tunable, value)];
  });
  const { found, refused } = tunablesFromGame(new Map(Object.entries(keys).flatMap(flatten)));
  const unusable = [...refused.keys(), ...ofLocals.filter(([, value]) => value === undefined).map(([id]) => id)];
  if (unusable.length > 0) throw new Error(`Rookery does not take this value of ${unusable}.`);
  return { ...found, ...Object.fromEntries(ofLocals), ...(SPAWN_RIFTS === 0 && { 'rifts.opening': false }) };
}

/** Starts a run, and notes the ticks of everything that it reports. */
function start(map, seed, tunables, { commands = [], measured } = {}) {
  const ticks = {};
  const observer = { onReport: (tick, { id }) => (ticks[id] ??= []).push(tick) };
  const world = startWorld(
    { seed, map, tuning: new Tuning({ ...NOBODY, ...tunables }), commands, measured, isLab: false },
    observer,
  );
  return { world, ticksOf: (kind) => ticks[kind] ?? [], runTo: (tick) => advance(world, commands, tick, observer) };
}

const joining = ([x, z]) => ({ tick: 0, type: 'addPlayer', player: 'Player', at: { x, z }, behaviour: 'stand' });

function spawnersOnly(data, { startSeason: season, birdsEach }) {
  const length = seasonLength(new Tuning(), season);
  const fill = ({ buzzards, ...spawner }) => ({
    ...spawner,
    buzzards: { most: birdsEach ?? buzzards.most, count: birdsEach ?? buzzards.most },
  });
  return withoutInhabitants(data, {
    date: { ...FIRST_MORNING, season, remainingDays: length, totalDays: length, elapsedDays: 0 },
    landmarks: data.landmarks.filter(({ kind }) => kind === 'buzzardspawner').map(fill),
  });
}

function riftFlocks(each, data) {
  const map = spawnersOnly(data, each);
  const tunables = {
    'migration.source': 'hail',
    'rifts.enabled': each.riftsOn,
    ...(each.flockSize && { 'migration.flockSize': each.flockSize }),
    ...tunablesOf(each),
  };
  const measured = ['flockMoves', 'timeShadowed', 'flockDays', 'flockBirds'];
  return (seed) => {
    const end = each.days * DAY;
    const { world, ticksOf, runTo } = start(map, seed, tunables, {
      commands: each.player ? [joining(each.player)] : [],
      measured,
    });
    runTo(end);
    return {
      ...Object.fromEntries(measured.map((id) => [id, readMetric(world, id)])),
      hails: ticksOf('hailBegan').length,
      entered: ticksOf('buzzardMutated').length,
      riftDays: sumOf(ticksOf('riftOpened').map((opened, i) => (ticksOf('riftClosed')[i] ?? end) - opened)) / DAY,
      meanBirds: readMetric(world, 'flockBirds'),
      meanFlocks: sumOf([...world.manager(MigrationManager).timeByRegion().values()]) / (end * DT),
    };
  };
}

const ALL_LAND = new WorldMap(flatLand(48));

function queenFight(each) {
  const points = each.route?.map(([x, z]) => ({ x, z }));
  const commands = known(
    {
      none: () => [],
      stand: () => [joining([3, 0])],
      fight: () => [joining([3, 0]), { tick: 0, type: 'fightQueen', player: 'Player' }],
      route: () => [joining(each.route[0]), { tick: 0, type: 'routePlayer', player: 'Player', points }],
    },
    each.player,
    'player',
  )();
  const tunables = { 'queen.behaviour': 'fights', 'queen.phase': each.phase, ...tunablesOf(each) };
  return (seed) => {
    const { world, ticksOf, runTo } = start(ALL_LAND, seed, tunables, { commands });
    spawnBeeQueen(world, ORIGIN).require(QueenFight).target = world.players[0] ?? null;
    const drips = new Set();
    while (world.tick < ticksFor(each.seconds)) {
      runTo(world.tick + 1);
      for (const trail of world.updates.ofKind(HoneyTrail)) drips.add(trail);
    }
    return {
      ...measure(world),
      drips: drips.size,
      attacks: ticksOf('queenAttacked').length,
      dodges: ticksOf('queenDodged').length,
    };
  };
}

const ENDLESS_WINTER = {
  'start.season': 'winter',
  'seasons.autumnLength': 0,
  'seasons.springLength': 0,
  'seasons.summerLength': 0,
};

function penguinLife(each) {
  const file = sampleSave();
  file.ents = {
    [each.mutated ? 'mutated_penguin' : 'penguin']: [
      { x: 50, data: { colonyNum: 1, hunger: { hunger: each.savedHunger } } },
    ],
  };
  const map = new WorldMap(openSave(Buffer.from(writeSave(file))).world.data);
  return (seed) => {
    const { ticksOf, runTo } = start(map, seed, { ...ENDLESS_WINTER, ...tunablesOf(each) });
    runTo(ticksFor(2 * each.expect.diesAt.mean));
    return { diesAt: ticksOf('death')[0] * DT };
  };
}

/** Long enough for a runner to fill every colony, and to leave them all asleep. */
const SHORE = { width: 64, height: 8192 };

function longWinter(each) {
  const tiles = new Uint16Array(SHORE.width * SHORE.height).map((_, i) =>
    i % SHORE.width > SHORE.width / 2 ? TILE.grass : TILE.coastal,
  );
  const map = new WorldMap({ ...flatLand(48), ...SHORE, tiles, roomGrid: new Uint16Array(tiles.length) });
  // The first land begins at x = 2, on the edge of a tile.
  const commands = [
    joining([5, -16_000]),
    { tick: 0, type: 'routePlayer', player: 'Player', points: [{ x: 5, z: 1e6 }] },
  ];
  const tunables = {
    'start.season': 'winter',
    'seasons.winterLength': each.winterLength,
    'sleep.enabled': true,
    ...tunablesOf(each),
  };
  const readings = Object.keys(each.expect)
    .map((key) => [key, ...key.split('@')])
    .sort((a, b) => a[2] - b[2]);
  return (seed) => {
    const { world, runTo } = start(map, seed, tunables, { commands, measured: ['birds', 'colonies'] });
    return Object.fromEntries(
      readings.map(([key, metric, day]) => (runTo(day * DAY), [key, readMetric(world, metric)])),
    );
  };
}

/** Gives the function that makes one run of a case, from a seed. */
export function runnerFor(each, data) {
  return known({ riftFlocks, queenFight, penguinLife, longWinter }, each.kind, 'kind')(each, data);
}
