// Here because a tunable may show in the picture alone.

import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { traceLab } from '../replay/lab-curves.ts';
import { worldAt } from '../replay/outcome.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import { withTunables } from '../scenario/scenario.ts';
import { anyScenario, planOf, stage, trial } from '../scenario/testing.ts';
import { hashWorld } from '../sim/engine/hash.ts';
import { accepts } from '../sim/engine/tunables.ts';
import { measure } from '../sim/metrics.ts';
import { advance, startWorld } from '../sim/simulation.ts';
import { SYSTEMS } from '../sim/systems.ts';
import { Circler } from '../sim/systems/buzzards/circler.ts';
import { isDerived, TUNABLES, valueOf } from '../sim/tuning.ts';
import { mapStore } from '../store/page/map-store.ts';
import { panesOf } from '../store/playback/panes.ts';
import { compose, framesOf } from './compose.ts';
import { Picture } from './picture.ts';
import { WORDS_PER_VERTEX } from './quads.ts';

/** A system's folder may hold scenarios in which each of its groups should show, cheapest first. */
const TRIALS = Object.assign(
  {},
  ...Object.values(import.meta.glob('../sim/*/**/testing.ts', { import: 'TRIALS', eager: true })),
);

/** A system that holds none gets the first screen, with each of its things placed. */
function trialsOf(group) {
  const { things = {} } = SYSTEMS.find(({ tunables }) => tunables?.some(({ id }) => id === group));
  const placings = Object.keys(things).map((thing) => ({ type: 'place', thing, at: stage(0, 0) }));
  return TRIALS[group] ?? [trial('default', 900, {}, ...placings)];
}

const LOOKS = 15;

/** Every coordinate and colour drawn of the stage, with the pointer on a player. */
function pictureOf(world) {
  const picture = new Picture();
  const hover = world.players[0] ? { kind: 'entity', id: world.players[0].id, pane: 0 } : null;
  const inputs = {
    ...mapStore.getInitialState(),
    worlds: [world],
    fraction: 0,
    flipped: ['scenery', 'rooms', 'search', 'camera'],
    hover,
  };
  compose(picture, framesOf(inputs, { width: 900, height: 600 })[0]);
  return [picture.floor, picture.ice, picture.things, picture.lights, picture.marks].map(({ floats, length }) =>
    floats.slice(0, length),
  );
}

/** What could be seen and heard of an entity. The hash would not do: it also covers values that are merely held. */
function appearanceOf(entity) {
  const { multColour, alpha, addColour, highlightColour, bloom, erosion, visible, animation } = entity.look;
  const look = [multColour, alpha, addColour, highlightColour, bloom, erosion, visible, animation];
  return [
    entity.prefab,
    entity.poseAt(entity.world.tick),
    entity.transform.y,
    entity.light?.values,
    entity.asleep,
    look,
  ];
}

/** What a run shows at some moments along the way. It is lazy, so that a comparison can stop at the first difference. */
function* showings({ scenario, ticks }) {
  const plan = planOf(scenario);
  const logged = [];
  const observer = { onReport: (tick, { id }) => logged.push([tick, id]) };
  const world = startWorld(plan, observer);
  if (plan.isLab) yield traceLab(plan).ticks;
  for (let look = 1; look <= LOOKS; look++) {
    advance(world, plan.commands, Math.round((look * ticks) / LOOKS), observer);
    const sides = panesOf([world]).map((pane) => [...pane.world.entities.values()].map(appearanceOf));
    const picture = Buffer.concat(pictureOf(world).map(({ buffer }) => Buffer.from(buffer)));
    yield JSON.stringify([sides, world.state, measure(world), logged]) + picture.toString('latin1');
  }
}

const baselines = new Map();

function differs(base, changes) {
  if (!baselines.has(base)) baselines.set(base, [...showings(base)]);
  let look = 0;
  for (const showing of showings({ ...base, scenario: withTunables(base.scenario, changes) }))
    if (showing !== baselines.get(base)[look++]) return true;
  return false;
}

function extremesOf(tunable) {
  return tunable.options ?? ('min' in tunable ? [tunable.min, tunable.max] : [false, true]);
}

function expectSoundRun(scenario, ticks) {
  const plan = planOf(checkScenario(scenario));
  const world = startWorld(plan);
  advance(world, plan.commands, ticks);
  // Hashing throws on any NaN in the state.
  expect(hashWorld(world)).toMatch(/^[0-9a-f]{16}$/);
  expect(
    pictureOf(world).every((words) => words.every((word, i) => i % WORDS_PER_VERTEX > 3 || Number.isFinite(word))),
  ).toBe(true);
}

test('the comparison finds no difference where there is none', () => {
  expect(differs(TRIALS.honey[0], { 'supernova.reach': 1 })).toBe(false);
});

test('a value that is only held, and so hashed, does not count as a difference', () => {
  const { poseAt } = Circler.prototype;
  const fixed = vi.spyOn(Circler.prototype, 'poseAt').mockImplementation(function (time) {
    return poseAt.call(Object.create(this, { radius: { value: 5 } }), time);
  });
  onTestFinished(() => fixed.mockRestore());
  const base = trial('buzzards', 60);
  const change = { 'shadows.maxRadius': 60 };
  const hashOf = (scenario) => hashWorld(worldAt(planOf(scenario), 60));
  expect(hashOf(withTunables(base.scenario, change))).not.toBe(hashOf(base.scenario));
  expect(differs(base, change)).toBe(false);
});

test.each([...TUNABLES.values()])('$id changes the outcome or the picture, and is sound at its extremes', (tunable) => {
  const changes = extremesOf(tunable).map((value) => ({ [tunable.id]: value }));
  const trials = trialsOf(tunable.group);
  expect(accepts(tunable, tunable.default)).toBe(true);
  expect(
    trials.some((base) => changes.some((change) => differs(base, change))),
    'it should change something',
  ).toBe(true);
  for (const change of changes)
    expectSoundRun(withTunables(trials[0].scenario, change), Math.min(1000, trials[0].ticks));
});

test('a derived value is always one that could be set, so that listed values can be written back', () => {
  const numbers = [...TUNABLES.values()].filter((tunable) => 'min' in tunable && !isDerived(tunable));
  const settings = numbers.flatMap((tunable) => extremesOf(tunable).map((value) => ({ [tunable.id]: value })));
  for (const tunable of [...TUNABLES.values()].filter(isDerived))
    expect(
      settings.filter((changes) => !accepts(tunable, valueOf(changes, tunable))),
      tunable.id,
    ).toEqual([]);
});

test('any mix of extremes is sound', () => {
  const varied = [...TUNABLES.values()].filter(({ id }) => id !== 'client.enabled');
  const anyExtremes = fc.record(
    Object.fromEntries(varied.map((tunable) => [tunable.id, fc.constantFrom(...extremesOf(tunable))])),
  );
  fc.assert(
    fc.property(anyScenario(150), anyExtremes, (scenario, changes) =>
      expectSoundRun(withTunables(scenario, changes), 200),
    ),
    { numRuns: 25, endOnFailure: true },
  );
});
