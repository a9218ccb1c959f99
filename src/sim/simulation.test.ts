import fc from 'fast-check';
import { expect, test } from 'vitest';
import { worldAt } from '../replay/outcome.ts';
import { openPreset } from '../scenario/presets.ts';
import { withTunables } from '../scenario/scenario.ts';
import { anyEffect, anyLabScenario, anyScenario, planOf } from '../scenario/testing.ts';
import { Bloomer } from './effects/bloomer.ts';
import { ColourAdder } from './effects/colour-adder.ts';
import { TweenTable } from './effects/tween-table.ts';
import { copyWorld } from './engine/copy.ts';
import { Entity } from './engine/entity.ts';
import { hashWorld } from './engine/hash.ts';
import { whiteLight } from './engine/look.ts';
import { advance, startWorld } from './simulation.ts';
import { ClientLink } from './systems/client/client-link.ts';
import { EFFECTS } from './systems/lab/effects.ts';
import { handLantern } from './systems/lights/hand-lantern.ts';
import { MigrationManager } from './systems/migration/migration-manager.ts';
import { bareWorld, step } from './testing.ts';

const withClient = (scenario) => withTunables(scenario, { 'client.enabled': true, 'island.buzzardSpawners': 1 });
const anyRun = fc.oneof(
  { weight: 6, arbitrary: anyScenario(300) },
  { weight: 3, arbitrary: anyLabScenario(300) },
  { weight: 1, arbitrary: anyScenario(300).map(withClient) },
);

test('a copy goes on exactly like a world that was never copied, and shares nothing that changes', () => {
  fc.assert(
    fc.property(anyRun, fc.nat(300), (scenario, copyAt) => {
      const plan = planOf(scenario);
      const original = worldAt(plan, copyAt);
      const [copy, before] = [copyWorld(original).world, hashWorld(original)];
      advance(copy, plan.commands, 500);
      expect(hashWorld(original)).toBe(before);
      advance(original, plan.commands, 500);
      const straight = hashWorld(worldAt(plan, 500));
      expect([hashWorld(copy), hashWorld(original)]).toEqual([straight, straight]);
    }),
    { numRuns: 40 },
  );
});

test('tuning honey does not reshuffle the buzzards', () => {
  const flocksWith = (changes) => {
    const scenario = withTunables(openPreset('default').scenario, {
      'players.wanderers': 0,
      'players.coastWalkers': 0,
      ...changes,
    });
    const world = worldAt(planOf(scenario), 20_000);
    return [world.manager(MigrationManager).onSave(), hashWorld(world)];
  };
  const [usual, tuned] = [flocksWith({}), flocksWith({ 'queen.movingBeats': 1 })];
  expect(tuned[0]).toEqual(usual[0]);
  expect(tuned[1]).not.toBe(usual[1]);
});

function ringFrom(first) {
  const tasks = [];
  for (let task = first; task && task !== tasks[0]; task = task.next) tasks.push(task);
  return tasks;
}

/** Every entity that a listener, a timer, an update, a query or a stack still refers to. */
function referredTo(world) {
  const entities = [...world.entities.values()];
  const listeners = entities.flatMap((entity) => [...entity.listening, ...entity.listeners]);
  const stacks = entities.flatMap((entity) => [entity.get(ColourAdder) ?? [], entity.get(Bloomer) ?? []].flat());
  return [
    ...listeners.flatMap(({ owner, source }) => [owner.inst, source]),
    ...world.timers.firsts
      .flatMap(ringFrom)
      .flatMap(({ owner, argument }) => [owner.inst, argument, ...Object.values(argument ?? {})]),
    ...world.updates.lists.flatMap((list) => list.items.map((component) => component?.inst)),
    ...(world.root.get(TweenTable)?.byLength.flatMap(({ owners }) => owners.map(({ inst }) => inst)) ?? []),
    ...[...world.indexes.values()].flatMap(({ watchers }) => watchers.flat()).flatMap(({ nearby }) => nearby ?? []),
    ...stacks.flatMap(({ stack, children }) => [...stack.keys(), ...children]),
    ...entities.flatMap(({ children, highlightChildren, parent }) => [...children, ...highlightChildren, parent]),
  ].filter((each) => each instanceof Entity);
}

function expectNothingDangling(world) {
  expect(
    referredTo(world)
      .filter(({ valid }) => !valid)
      .map(({ prefab }) => prefab),
  ).toEqual([]);
}

test('after any calls and removals, nothing refers to a removed entity', () => {
  const index = fc.nat(3);
  const link = fc.tuple(
    fc.constantFrom('pushColour', 'pushBloom', 'attachAdder', 'attachBloomer', 'remove', 'removeComponent', 'step'),
    index,
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(index, fc.oneof(anyEffect, link)), { maxLength: 60, size: 'max' }), (calls) => {
      const world = bareWorld();
      const cast = [0, 1, 2, 3].map(() => Object.assign(world.spawn('thing'), { light: whiteLight() }));
      cast.forEach(handLantern);
      for (const [who, call] of calls) {
        const [inst, other] = [cast[who], cast[call[1]]];
        const links = {
          pushColour: () => inst.getOrAdd(ColourAdder).pushColour(other, 0.1, 0, 0, 0),
          pushBloom: () => inst.getOrAdd(Bloomer).pushBloom(other, 'soft'),
          attachAdder: () => inst.getOrAdd(ColourAdder).attachChild(other),
          attachBloomer: () => inst.getOrAdd(Bloomer).attachChild(other),
          remove: () => call[1] === 0 && inst.remove(),
          removeComponent: () => inst.components[call[1]] && inst.removeComponent(inst.components[call[1]].kind),
          step: () => step(world, 1 + 10 * call[1]),
        };
        if (Array.isArray(call)) links[call[0]]();
        else if (inst.valid) EFFECTS[call.effect].play(inst, call.args);
        expectNothingDangling(world);
      }
    }),
    { numRuns: 200 },
  );
});

test('nor does it in a whole world, or on its client', () => {
  fc.assert(
    fc.property(anyRun, (scenario) => {
      const plan = planOf(scenario);
      const world = startWorld(plan);
      for (let tick = 20; tick <= 500; tick += 20) {
        advance(world, plan.commands, tick);
        [world, world.root.get(ClientLink)?.client ?? []].flat().forEach(expectNothingDangling);
      }
    }),
    { numRuns: 30 },
  );
});
