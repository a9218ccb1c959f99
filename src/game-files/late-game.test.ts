import { expect, test } from 'vitest';
import { buildMap } from '../scenario/build-map.ts';
import { planFor } from '../scenario/plan.ts';
import { BLANK_SCENARIO, withTunables } from '../scenario/scenario.ts';
import { worldFromJson, worldToJson } from '../scenario/world-codec.ts';
import { ORIGIN } from '../sim/engine/maths.ts';
import { Tuning } from '../sim/engine/tuning.ts';
import { advance, startWorld } from '../sim/simulation.ts';
import { Hive } from '../sim/systems/honey/hive.ts';
import { MigrationManager } from '../sim/systems/migration/migration-manager.ts';
import { NOBODY, step } from '../sim/testing.ts';
import { Calendar } from '../sim/world/calendar.ts';
import { withNewLengths } from '../sim/world/seasons.ts';
import { whyNoFlocks } from './additions.ts';
import { describeWorld } from './describe-world.ts';
import { openSave, openSettings } from './open-file.ts';
import { lateGameSave, writeSave } from './testing.ts';
import { withSave, withSettings } from './with-save.ts';

function opened(change = () => {}) {
  const file = lateGameSave();
  change(file);
  const save = openSave(Buffer.from(writeSave(file)));
  const scenario = withSave(withTunables(BLANK_SCENARIO, NOBODY), save, { asSaved: true });
  return {
    ...save.world,
    save,
    scenario,
    start: (each = scenario) => startWorld(planFor(each, buildMap(each, save.world))),
  };
}

/** The seconds at which each kind of event happens. */
function timesOf(world, seconds) {
  const times = {};
  advance(world, [], seconds * 30, { onReport: (tick, { id }) => (times[id] ??= []).push(Math.round(tick / 30)) });
  return times;
}

const settingsWith = (overrides) =>
  openSettings(Buffer.from(`return { override_enabled = true, overrides = { ${overrides} } }`));

test('rubble and open gates do not stand, and the world is stored whole', () => {
  const { data, save } = opened();
  expect(describeWorld(data)).toMatchObject({ walls: 4, rift: 3 });
  expect(worldFromJson(JSON.parse(worldToJson(save.world)))).toEqual(save.world);
});

test('a save goes on from its hail level, its last wave and its wait for the next rift', () => {
  const world = opened().start();
  expect(timesOf(world, 1300)).toMatchObject({
    hailBegan: [48],
    hailEnded: [138],
    buzzardMutated: { length: 2 },
    riftClosed: [310],
    riftOpened: [1201],
  });
  expect(world.manager(MigrationManager).allPopulations()).toEqual([]);
});

test('a queen in mid-fight has her phase, leaves with nobody to fight, and her hive comes back', () => {
  const { scenario, start } = opened();
  const world = start();
  const hive = world.findEntities('hive', ORIGIN, 200)[0].require(Hive);
  expect([scenario.tunables['queen.phase'], hive.stands]).toEqual([3, false]);
  expect([timesOf(world, 25).queenLeft, hive.stands]).toEqual([[20], false]);
  step(world, 7 * 30);
  expect(hive.stands).toBe(true);
});

test('a hive that regrows after her death counts its later stages too', () => {
  const regrowing = ({ ents }) =>
    Object.assign(ents, {
      beequeen: [],
      beequeenhive: [{ x: 9, data: { timer: { timers: { hivegrowth1: { timeleft: 100 } } } } }],
    });
  const [hive] = opened(regrowing).start().findEntities('hive', ORIGIN, 200);
  expect(hive.require(Hive).growth.due).toBe((100 + 6400) * 30);
});

test.each([
  [{ rifts_enabled: 'never' }, 'rifts are off', { 'rifts.enabled': true }],
  [
    { rifts_frequency: 'never', lunarhail_frequency: 'never' },
    'never to open',
    { 'rifts.opening': true, 'hail.enabled': true },
  ],
  [{ mutated_buzzard_gestalt: 'never' }, 'switched off', undefined],
])('with %j it says why no flocks come, and offers what it can', (overrides, reason, values) => {
  const { scenario, data } = opened(({ map }) => Object.assign(map.topology.overrides, overrides));
  expect(whyNoFlocks(scenario, data)).toEqual({ reason: expect.stringContaining(reason), values });
  expect(whyNoFlocks(opened().scenario, data)).toBeNull();
});

test('settings leave a save its spawners, its rifts at "default", and a length that was drawn', () => {
  const { scenario, save } = opened();
  const result = withSettings(
    scenario,
    settingsWith('buzzard = "never", rifts_enabled = "default", winter = "random"'),
    save.world,
  );
  expect(result.scenario.tunables).toEqual(scenario.tunables);
  expect(result.remarks.join()).toMatch(/keeps its spawners.*keeps its length/);
});

test('a setting that names a length wins over the saved one, as on each load', () => {
  const { start } = opened(({ map }) => Object.assign(map.topology.overrides, { autumn: 'shortseason' }));
  expect(start().manager(Calendar).inSeason).toMatchObject({ total: 24, remaining: 16 });
});

test.each([
  ['autumn', 13, 20, { autumn: 5 }, [7, 10]],
  ['spring', 11, 20, { spring: 50 }, [56, 100]],
  ['winter', 13, 15, { winter: 22 }, [20, 22]],
  ['summer', 13, 15, { summer: 0 }, [18, 20]],
  ['autumn', 13, 40, { autumn: 12 }, [8, 24]],
  ['autumn', 13, 40, { winter: 5 }, [13, 40]],
  ['winter', 13, 15, { autumn: 0, spring: 0, summer: 0 }, [1, 2]],
  ['winter', 13, 15, { winter: 0, spring: 0, summer: 0 }, [10, 20]],
])('%s with %i of %i days left, under %j, has %j', (season, remaining, total, lengths, expected) => {
  const tuning = new Tuning(
    Object.fromEntries(Object.entries(lengths).map(([name, days]) => [`seasons.${name}Length`, days])),
  );
  const date = withNewLengths(
    tuning,
    { season, remaining, total, elapsed: 2 },
    { autumn: 20, winter: 15, spring: 20, summer: 15 },
  );
  expect([date.remaining, date.total]).toEqual(expected);
});
