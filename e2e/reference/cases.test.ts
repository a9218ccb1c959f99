// Small made-up saves and settings files, each the smallest form of a fault.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { worldAt } from '../../src/replay/outcome.ts';
import { openSave, openSettings } from '../../src/game-files/open-file.ts';
import { withSave, withSettings } from '../../src/game-files/with-save.ts';
import { buildMap } from '../../src/scenario/build-map.ts';
import { planFor } from '../../src/scenario/plan.ts';
import { openPreset } from '../../src/scenario/presets.ts';
import { readScenarioFile } from '../../src/scenario/scenario-file.ts';
import { BLANK_SCENARIO, isWorldFor, withTunables } from '../../src/scenario/scenario.ts';
import { planOf } from '../../src/scenario/testing.ts';
import { measure } from '../../src/sim/metrics.ts';
import { MigrationManager } from '../../src/sim/systems/migration/migration-manager.ts';
import { Moonstorms } from '../../src/sim/systems/moonstorms/moonstorms.ts';
import { emptyWorld } from '../../src/sim/testing.ts';
import { Calendar } from '../../src/sim/world/calendar.ts';
import { WorldMap } from '../../src/sim/world/world-map.ts';

const CASES = join(import.meta.dirname, 'cases');
const saveNamed = (name) => openSave(readFileSync(join(CASES, `${name}.save`)));
const gameRules = openPreset('game').scenario;

function play(name, days, options) {
  const save = saveNamed(name);
  const scenario = withSave(gameRules, save, options);
  return worldAt(planFor(scenario, buildMap(scenario, save.world)), days * 14_400);
}

function applied(folder, scenario = BLANK_SCENARIO) {
  const [name] = readdirSync(join(CASES, folder));
  const result = withSettings(scenario, openSettings(readFileSync(join(CASES, folder, name)), name));
  return { tunables: result.scenario.tunables, remarks: result.remarks.join('\n') };
}

const stormOf = (world) => world.manager(Moonstorms).moonstormNodes.value;
const flocksOf = (world) => world.manager(MigrationManager).allPopulations();
const RARE = { 'penguins.maxColonies': 3, 'penguins.spawnInterval': 60, 'rookery.boulders': 4 };

describe('saves', () => {
  test('the forest gets six colonies in three days, and none when dens cover it', () => {
    expect(['forest', 'spider-dens'].map((name) => measure(play(name, 3)).colonies)).toEqual([6, 0]);
  });

  test('caves get no penguins, flocks, storm or snow, and say so', () => {
    const world = play('cave', 1);
    expect([measure(world).birds, flocksOf(world), stormOf(world)]).toEqual([0, [], []]);
    expect(world.state).toMatchObject({ isnight: true, moonphase: 'new', snowlevel: 0 });
    expect(saveNamed('cave').notes).toEqual([expect.stringContaining('Caves have no penguins')]);
  });

  test.each([false, true])('a save’s own storm is the only one, with asSaved %s', (asSaved) => {
    const world = play('storm', 0, { asSaved });
    expect([stormOf(world), world.state.moonphase, flocksOf(world).length]).toEqual([[2], 'full', asSaved ? 0 : 6]);
  });

  test('walls between the shore and the land keep colonies out', () => {
    const { scenario } = readScenarioFile(readFileSync(join(CASES, 'walled-shore.rookery.json')));
    const { data } = saveNamed('walled-shore').world;
    const coloniesWith = (walls) =>
      measure(worldAt(planFor(scenario, new WorldMap({ ...data, walls })), 0.3 * 14_400)).colonies;
    expect(isWorldFor(scenario.world, saveNamed('walled-shore').world)).toBe(true);
    expect([coloniesWith(data.walls), coloniesWith([])]).toEqual([0, 1]);
  });

  test('a save with segments of its own has them every day, and opens by day', () => {
    const worlds = [0, 1, 20].map((days) => play('own-segments', days));
    expect(worlds.map((world) => String(world.manager(Calendar).segments))).toEqual(['14,1,1', '14,1,1', '14,1,1']);
    expect([worlds[0].state.phase, worlds[0].manager(Calendar).phaseEndsAt]).toEqual(['day', 12.5 * 30]);
  });

  test('a new length keeps the share of the season that is left', () => {
    const save = saveNamed('winter-shortened/forest');
    const asSaved = withSave(gameRules, save);
    const settings = openSettings(readFileSync(join(CASES, 'winter-shortened/worldgenoverride.lua')));
    const scenarios = [
      asSaved,
      withSettings(asSaved, settings).scenario,
      withTunables(asSaved, { 'seasons.winterLength': 40 }),
    ];
    const daysLeft = (scenario) =>
      worldAt(planFor(scenario, buildMap(scenario, save.world)), 0).state.remainingdaysinseason;
    expect(scenarios.map(daysLeft)).toEqual([13, 5, 35]);
  });

  test('without a portal, players start at the spawn point', () => {
    expect(play('no-portal', 0).players[0].position).toEqual({ x: 70, z: 70 });
  });

  test.each(['single-player', 'single-player-calls'])('%s is refused as what it is', (name) => {
    expect(() => saveNamed(name)).toThrow(/^This is a save of the single-player Don’t Starve/);
  });

  test('saves that share a fingerprint are told apart, except by a link that knows no more than that', () => {
    const [plain, stormy] = ['forest', 'storm'].map((name) => saveNamed(name).world);
    expect([plain.fingerprint, isWorldFor(plain, stormy)]).toEqual([stormy.fingerprint, false]);
    expect(isWorldFor({ ...plain, digest: undefined }, stormy)).toBe(true);
  });
});

describe('settings', () => {
  test.each([
    ['preset-lights-out', { 'clock.dayType': 'onlynight' }, 'Applied day'],
    [
      'preset-classic',
      { 'seasons.springLength': 0, 'seasons.summerLength': 0, 'island.buzzardSpawners': 0 },
      'Applied spring',
    ],
    ['queen-never', { 'queen.enabled': false, 'island.buzzardSpawners': 0 }, 'Applied beequeen'],
    ['bare-word', RARE, /preset = SURVIVAL_TOGETHER,"\) has a word without quotes/],
    ['unknown-season-word', { 'seasons.winterLength': 0 }, 'The lengths are noseason, veryshortseason'],
    ['switch-missing-with-id', {}, 'override_enabled'],
    ['no-switch-other-group', {}, 'override_enabled'],
    ['leveldata-lacks-id', RARE, 'The game would stop'],
    ['cave-preset', expect.anything(), /settings of the caves.*Master/],
  ])('%s', (folder, tunables, remark) =>
    expect(applied(folder)).toEqual({ tunables, remarks: expect.stringMatching(remark) }),
  );

  test.each(['default', 'fight'])('with no queen and no buzzards, the scene %s has neither', (name) => {
    const scenario = {
      ...openPreset(name).scenario,
      tunables: applied('queen-never', openPreset(name).scenario).tunables,
    };
    const prefabs = [...worldAt(planOf(scenario), 300).entities.values()].map(({ prefab }) => prefab);
    expect(prefabs.filter((prefab) => /beequeen|buzzardspawner/.test(prefab))).toEqual(['beequeenhive']);
  });

  test('a new world that starts in winter has full snow, and 20 days of it left', () => {
    const { state } = emptyWorld(applied('season-start-winter').tunables);
    expect(state).toMatchObject({ cycles: 0, season: 'winter', snowlevel: 1, remainingdaysinseason: 20 });
  });

  test('a save keeps its date under season_start, with a remark', () => {
    const onSave = withSave(gameRules, saveNamed('forest'));
    expect(applied('season-start-spring', onSave)).toEqual({
      tunables: onSave.tunables,
      remarks: expect.stringContaining('the save keeps its date'),
    });
  });
});
