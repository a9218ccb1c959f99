// Small made-up saves and settings files, each the smallest form of a fault.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { worldAt } from '../../src/replay/outcome.ts';
import { openSave, openSettings } from '../../src/game-files/open-file.ts';
import { withSave, withSettings } from '../../src/game-files/with-save.ts';
import { buildMap, planFor } from '../../src/scenario/plan.ts';
import { openPreset } from '../../src/scenario/presets.ts';
import { BLANK_SCENARIO, isWorldFor } from '../../src/scenario/scenario.ts';
import { measure } from '../../src/sim/metrics.ts';
import { MigrationManager } from '../../src/sim/systems/migration/migration-manager.ts';
import { Moonstorms } from '../../src/sim/systems/moonstorms/moonstorms.ts';
import { emptyWorld } from '../../src/sim/testing.ts';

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
    ['preset-classic', { 'seasons.springLength': 0, 'seasons.summerLength': 0 }, 'Applied spring'],
    ['bare-word', RARE, 'preset = SURVIVAL_TOGETHER,") has a word without quotes'],
    ['unknown-season-word', { 'seasons.winterLength': 0 }, 'The lengths are noseason, veryshortseason'],
    ['switch-missing-with-id', {}, 'override_enabled'],
    ['no-switch-other-group', {}, 'override_enabled'],
    ['leveldata-lacks-id', RARE, 'The game would stop'],
  ])('%s', (folder, tunables, remark) =>
    expect(applied(folder)).toEqual({ tunables, remarks: expect.stringContaining(remark) }),
  );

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
