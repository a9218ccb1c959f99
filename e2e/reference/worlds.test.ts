import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Survey } from '../../src/experiments/maps/survey.ts';
import { describeWorld } from '../../src/game-files/describe-world.ts';
import { openSave, openSettings } from '../../src/game-files/open-file.ts';
import { ticksFor } from '../../src/sim/engine/time.ts';
import { Tuning } from '../../src/sim/engine/tuning.ts';
import { measure } from '../../src/sim/metrics.ts';
import { advance, startWorld } from '../../src/sim/simulation.ts';
import { BUZZARD } from '../../src/sim/systems/buzzards/buzzard-flocks.ts';
import { MigrationManager } from '../../src/sim/systems/migration/migration-manager.ts';
import { releaseFlock } from '../../src/sim/systems/migration/species.ts';
import { AreaAware } from '../../src/sim/systems/moonstorms/area-aware.ts';
import { Moonstorms } from '../../src/sim/systems/moonstorms/moonstorms.ts';
import { SITE_MAP } from '../../src/sim/systems/penguins/maps.ts';
import { emptyWorld, NOBODY, step } from '../../src/sim/testing.ts';
import { seasonTunables } from '../../src/sim/world/calendar-tunables.ts';
import { ticksPerDay } from '../../src/sim/world/seasons.ts';
import { isLand } from '../../src/sim/world/terrain.ts';
import { isMissing, WORLDS } from '../real-worlds.ts';
import { withoutInhabitants } from './measurements.ts';

const RELEASED_FINGERPRINTS = {
  'caves-739495': 'f6de579fc0c35314',
  'forest-446681': 'acfcccc378845b1a',
  'forest-478446-unplayed': '9806fc0ccc80776c',
  'forest-739495': '99df263bad566806',
};
const WINTER_RUNS = 20;
const DAY = ticksPerDay(new Tuning());

function checkPoints(map, points) {
  const found = points.map(({ x, z }) => {
    const at = { x, z };
    return { x, z, land: isLand(map.data, at), room: map.roomNumberAt(at) || null, region: map.regionAt(at) ?? null };
  });
  expect(found).toEqual(points);
}

function checkStorms(map, storms) {
  for (const { rooms, centre, points } of storms) {
    const world = emptyWorld({}, { map });
    const storm = world.manager(Moonstorms);
    storm.addMoonstormNodes(rooms);
    expect(storm.getMoonstormCenter()).toEqual({ x: expect.closeTo(centre.x, 5), z: expect.closeTo(centre.z, 5) });
    for (const point of points) {
      const probe = world.spawn('probe', point).add(AreaAware).inst;
      expect([storm.isInMoonstorm(probe), storm.isPointInMoonstorm(point)]).toEqual([point.inside, point.inside]);
      expect(Math.abs(storm.getMoonstormLevel(probe) - point.level), JSON.stringify(point)).toBeLessThanOrEqual(1e-6);
    }
  }
}

function checkWandering(map, cases) {
  for (const { flocks, start, night, moon, days, movesPerFlockPerDay, share } of cases) {
    const world = emptyWorld({ 'clock.holdPhase': night ? 'night' : 'day', 'clock.holdMoon': moon }, { map });
    for (let i = 0; i < flocks; i++) releaseFlock(world, BUZZARD, start);
    step(world, days * DAY);
    expect(Math.abs(world.totals.flockMoves / flocks / days / movesPerFlockPerDay - 1)).toBeLessThan(0.02);
    const times = world.manager(MigrationManager).timeByRegion();
    const total = [...times.values()].reduce((sum, time) => sum + time);
    const gaps = [...map.links.keys()].map((region) =>
      Math.abs((times.get(region) ?? 0) / total - (share[region] ?? 0)),
    );
    expect(gaps.reduce((sum, gap) => sum + gap) / 2).toBeLessThan(0.03);
  }
}

function checkWinter(map, { tour, secondsPerStop, runs, settings }) {
  const commands = tour.map(([x, z], stop) => ({
    tick: stop * ticksFor(secondsPerStop),
    type: stop === 0 ? 'addPlayer' : 'movePlayer',
    player: 'Tourist',
    at: { x, z },
    behaviour: 'stand',
  }));
  for (const [setting, stages] of Object.entries(settings)) {
    const { values } = openSettings(Buffer.from(`return { overrides = { penguins = "${setting}" } }`));
    // These counts are of the spawner alone, whose birds never died. penguins.json checks their starving.
    const tuning = new Tuning({ ...NOBODY, ...values, 'start.season': 'winter', 'penguins.starveDamage': 0 });
    const worlds = Array.from({ length: WINTER_RUNS }, (_, seed) =>
      startWorld({ seed, map, tuning, commands, isLab: false }),
    );
    for (const { afterDays, penguins, colonies } of stages) {
      // The measurements were taken in winter, and spring dissolves the colonies on the very tick that it ends.
      for (const world of worlds)
        advance(world, commands, Math.min(afterDays * DAY, tuning.read(seasonTunables).winterLength * DAY - 1));
      for (const [metric, { mean, sd }] of Object.entries({ birds: penguins, colonies })) {
        const ours = worlds.reduce((sum, world) => sum + measure(world)[metric], 0) / WINTER_RUNS;
        const allowed = 4 * sd * Math.sqrt(1 / WINTER_RUNS + 1 / runs) + 0.05;
        expect(Math.abs(ours - mean), `${metric} with "${setting}" after ${afterDays} days`).toBeLessThanOrEqual(
          allowed,
        );
      }
    }
  }
}

const CHECKS = { points: checkPoints, storms: checkStorms, wandering: checkWandering, winter: checkWinter };
const files = isMissing(WORLDS) ? [] : readdirSync(WORLDS).filter((file) => file.endsWith('.expected.json'));

test.skipIf(files.length === 0)('real worlds were found', () => expect(files.length).toBeGreaterThan(0));

describe.each(files)('%s', (file) => {
  const { world: saveName, ...expected } = JSON.parse(readFileSync(join(WORLDS, file), 'utf8'));
  const { world } = openSave(readFileSync(join(WORLDS, saveName)));
  const { data } = world;
  const facts = describeWorld(data);
  const uninhabited = withoutInhabitants(data);

  test.each(Object.keys(expected))('%s', (key) => {
    if (key in CHECKS) CHECKS[key](uninhabited, expected[key]);
    else expect(facts[key]).toEqual(expected[key]);
  });

  test.runIf(data.kind === 'forest')(
    'its colonies lie on qualifying ground, as does most land, with all that was built aside',
    () => {
      const bare = emptyWorld({}, { map: withoutInhabitants(data, { walls: [] }) });
      const survey = new Survey(data, SITE_MAP.judge(bare, bare.tuning));
      survey.goOn();
      expect(data.colonies.filter((colony) => survey.judge.rulingAt(colony).allows !== 'now')).toEqual([]);
      expect(Math.abs(survey.share - 0.72)).toBeLessThan(0.06);
    },
  );

  test('most regions are linked, whether or not the world was played', () => {
    const links = Object.values(facts.regions);
    expect(links.filter((each) => each.length > 0).length).toBeGreaterThan(links.length / 2);
  });

  test.runIf(data.build >= 682257)(
    'the game’s rule for an unplayed world loses no neighbours, and adds at most 2%',
    () => {
      const text = readFileSync(join(WORLDS, saveName), 'latin1').replaceAll('neighbours=', 'forgotten=');
      const pairsOf = ({ rooms }) =>
        rooms.flatMap(({ neighbours }, i) => neighbours.map((other) => `${i + 1} ${other}`));
      const [stored, inferred] = [data, openSave(Buffer.from(text, 'latin1')).world.data].map(pairsOf);
      expect(stored.filter((pair) => !inferred.includes(pair))).toEqual([]);
      expect(inferred.length).toBeLessThanOrEqual(1.02 * stored.length);
    },
  );

  test.runIf(saveName in RELEASED_FINGERPRINTS)('it has the fingerprint by which released links name it', () => {
    expect(world.fingerprint).toBe(RELEASED_FINGERPRINTS[saveName]);
  });
});
