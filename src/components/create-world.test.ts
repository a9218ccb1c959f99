import { expect, test } from 'vitest';
import { openSave } from '../game-files/open-file.ts';
import { writeSave } from '../game-files/testing.ts';
import { openPreset } from '../scenario/presets.ts';
import {
  ColourTweener,
  createWorld,
  Fader,
  LunarSupernovaBlocker,
  MigrationManager,
  PenguinSpawner,
  SizeTweener,
  SlipperyFeetTarget,
  SpawnFader,
} from './index.ts';

test('a world comes from a scenario, a save and tunables', () => {
  const staged = createWorld({ scenario: openPreset('ice').scenario });
  expect(staged.players.map(({ name }) => name)).toEqual(['Runner']);
  const saved = createWorld({ save: openSave(Buffer.from(writeSave())), tunables: { 'penguins.flockSize': 2 } });
  expect(saved.root.require(PenguinSpawner).getDebugString()).toMatch(/^2\/16 Penguins, 1\/6 Colonies/);
});

test.each([
  [() => createWorld({ tunables: { 'fades.spawnTim': 2 } }), 'Did you mean "fades.spawnTime"'],
  [() => createWorld().runTicks(0.5), 'The number of ticks must be a whole number'],
  [() => createWorld().perform({ type: 'removePlayer', player: 'Nobody' }), 'There is no player called Nobody'],
  [() => createWorld().perform({ type: 'setSnow', level: 7 }), 'level'],
])('bad input is refused with the cause (%#)', (use, message) => expect(use).toThrow(message));

test('a copy goes on by itself', () => {
  const world = createWorld({ scenario: openPreset('moonstorms').scenario });
  const { id, look } = world.createEntity().add(SpawnFader).inst;
  world.entity(id).require(SpawnFader).fadeIn();
  const copy = world.copy();
  copy.runTicks(40);
  expect([look.alpha < 0.1, copy.entity(id).look.alpha, world.tick, copy.tick]).toEqual([true, 1, 0, 40]);
});

test.each([
  ['sizetweener', (inst, closure) => inst.add(SizeTweener).startTween(2, 0.1, closure)],
  ['colourtweener', (inst, closure) => inst.add(ColourTweener).startTween([0, 0, 0], 0.1, closure)],
  ['fader', (inst, closure) => inst.add(Fader).fade(0, 1, 1, closure)],
  ['slipperyfeettarget', (inst, closure) => inst.add(SlipperyFeetTarget).setSlipperyRate(closure)],
  ['lunarsupernovablocker', (inst, closure) => inst.add(LunarSupernovaBlocker).setOnStopBlockingFn(closure)],
  [
    'migrationmanager',
    (inst, closure) => inst.add(MigrationManager).createMigrationType({ type: 'geese', getMigrateTime: closure }),
  ],
  ['ownlisteners', (inst, closure, world) => world.listen(inst, 'death', closure)],
])('a world is not copied while a %s holds a closure', (id, hold) => {
  const world = createWorld();
  const other = world.createEntity();
  hold(world.createEntity(), () => other.remove(), world);
  expect(() => world.copy()).toThrow(new RegExp(`cannot be copied while "${id}".*closure`));
});

test('once its closures are done with, it is', () => {
  const world = createWorld();
  const [grown, other] = Array.from({ length: 2 }, () => world.createEntity());
  const stopListening = world.listen(other, 'onremove', () => stopListening());
  grown.add(SizeTweener).startTween(2, 0.1, () => other.remove());
  world.runTicks(4);
  expect(world.copy().entity(other.id)).toBeUndefined();
});
