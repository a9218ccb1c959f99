// Here because a tunable may show in the picture alone.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { traceLab } from '../experiments/lab-curves.ts';
import { openPreset } from '../scenario/presets.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import { withCommands, withTunables } from '../scenario/scenario.ts';
import { anyScenario, planOf } from '../scenario/testing.ts';
import { hashWorld } from '../sim/engine/hash.ts';
import { accepts } from '../sim/engine/tunables.ts';
import { advance, startWorld } from '../sim/simulation.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { mapStore } from '../store/map-store.ts';
import { OVERLAY_IDS } from '../store/overlays.ts';
import { compose, scenesOf } from './compose.ts';
import { Picture } from './picture.ts';
import { WORDS_PER_VERTEX } from './quads.ts';

const stage = (x, z) => ({ x, z, from: 'stage' });
const SHORT_DAYS = { 'clock.segmentLength': 1 };
const SHORT_YEAR = {
  ...SHORT_DAYS,
  'seasons.autumnLength': 1,
  'seasons.winterLength': 1,
  'seasons.springLength': 1,
  'seasons.summerLength': 1,
  'island.hives': 0,
};

function trial(preset, ticks, tunables = {}, ...commands) {
  const { scenario } = openPreset(preset);
  return {
    ticks,
    scenario: withCommands(withTunables(scenario, tunables), [
      ...scenario.commands,
      ...commands.map((command) => ({ tick: 0, ...command })),
    ]),
  };
}

const queenStruck = [
  { type: 'place', thing: 'queen', at: stage(14, -8) },
  { tick: 2, type: 'lightning', at: stage(14, -8) },
  { tick: 2, type: 'paintHoney', points: [stage(0, 0)], radius: 1, duration: 0 },
];
const crowd = [-12, -9.5, -7, -4].map((x, i) => ({
  type: 'addPlayer',
  player: `P${i}`,
  at: stage(x, -9),
  behaviour: 'stand',
}));

/** Scenarios in which each group's tunables should tell, cheapest first. */
const TRIALS = {
  penguins: [
    trial('penguins', 3000),
    trial('penguins', 2000, { 'penguins.maxColonies': 0 }),
    trial('penguins', 2000, { 'penguins.scatter': 10 }),
    trial('moonstorms', 200),
    trial('electrocution', 60, {}, { type: 'mutate', at: stage(-9, 3) }),
    trial(
      'penguins',
      1200,
      {},
      ...[-150, -110, -70, -30].map((x) => ({ type: 'place', thing: 'structure', at: stage(x, 40) })),
    ),
  ],
  rookery: [
    trial('penguins', 3000),
    trial('penguins', 9000, {
      'penguins.landingSpacing': 0,
      'penguins.spawnInterval': 1,
      'penguins.tryPeriod': 1,
      'rookery.capacity': 20,
      'penguins.maxColonies': 30,
    }),
    trial('penguins', 2000, { 'rookery.firstRadius': 5 }),
  ],
  ice: [trial('ice', 600)],
  migration: [trial('default', 700, SHORT_DAYS), trial('migration', 6000, SHORT_DAYS)],
  shadows: [trial('buzzards', 600)],
  lunarShadows: [trial('buzzards', 300)],
  honey: [trial('honey', 300)],
  queen: [trial('honey', 1500)],
  storms: [
    trial('moonstorms', 900),
    trial('default', 4000, SHORT_DAYS),
    trial('default', 4000, { ...SHORT_DAYS, 'storms.moveDistance': 800 }),
    trial('default', 60, {}, { tick: 5, type: 'growStorm', at: stage(0, -8) }),
  ],
  players: [trial('default', 600)],
  creatures: [
    trial(
      'electrocution',
      100,
      {},
      ...queenStruck,
      ...crowd,
      { tick: 2, type: 'lightning', at: stage(-12, -9) },
      { tick: 70, type: 'mutate', at: stage(-9, 9) },
    ),
    trial('electrocution', 100),
  ],
  fades: [trial('fades', 200)],
  highlight: [trial('ice', 200)],
  lights: [trial('lights', 150)],
  cameraFade: [trial('camera', 200)],
  lanterns: [trial('camera', 200)],
  camera: [trial('camera', 200)],
  shock: [
    trial('electrocution', 400),
    trial('electrocution', 100, { 'shock.forkRange': 2 }, ...queenStruck),
    trial('lights', 60, {}, ...crowd, { type: 'lightning', at: stage(-9.5, -9), attacker: 'P3' }),
    trial(
      'lights',
      60,
      {},
      queenStruck[0],
      { ...crowd[0], at: stage(20, -8) },
      { type: 'lightning', at: stage(14, -8) },
    ),
  ],
  supernova: [trial('supernova', 300)],
  start: [trial('default', 30)],
  seasons: [trial('migration', 2400, SHORT_YEAR)],
  clock: [
    trial('migration', 10_000, { ...SHORT_YEAR, 'clock.dayType': 'longday' }),
    trial('migration', 500, { ...SHORT_YEAR, 'clock.dayType': 'nonight' }),
  ],
  snow: [
    trial('default', 30),
    trial('default', 30, { 'start.season': 'spring' }),
    trial('default', 30, { 'snow.pinned': true }),
  ],
  island: [trial('default', 30)],
  sleep: [
    trial(
      'game',
      900,
      { 'players.wanderers': 0 },
      { tick: 700, type: 'movePlayer', player: 'Coast walker 1', at: stage(0, -40) },
    ),
  ],
  client: [trial('lab', 30), trial('fades', 30)],
  lab: [trial('lab-colour-adder', 60, {}, { tick: 20, type: 'effect', effect: 'attachChild', args: {} })],
};

const LOOKS = 15;

/** Every coordinate and colour drawn of the stage, with the pointer on a player. */
function pictureOf(world) {
  const picture = new Picture();
  const hover = world.players[0] ? { kind: 'entity', id: world.players[0].id, pane: 0 } : null;
  const inputs = {
    ...mapStore.getInitialState(),
    worlds: [world],
    fraction: 0,
    overlays: OVERLAY_IDS.filter((id) => id !== 'scenery' && id !== 'rooms'),
    hover,
  };
  compose(picture, scenesOf(inputs, { width: 900, height: 600 })[0]);
  return [picture.floor, picture.ice, picture.things, picture.lights, picture.marks].map(({ floats, length }) =>
    floats.slice(0, length),
  );
}

/** What a run shows at some moments along the way. It is lazy, so that a comparison can stop at the first difference. */
function* showings({ scenario, ticks }) {
  const plan = planOf(scenario);
  const world = startWorld(plan);
  if (plan.isLab) yield traceLab(plan).ticks;
  for (let look = 1; look <= LOOKS; look++) {
    advance(world, plan.commands, Math.round((look * ticks) / LOOKS));
    yield (
      hashWorld(world) + Buffer.concat(pictureOf(world).map(({ buffer }) => Buffer.from(buffer))).toString('latin1')
    );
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

test.each([...TUNABLES.values()])('$id changes the outcome or the picture, and is sound at its extremes', (tunable) => {
  const changes = extremesOf(tunable).map((value) => ({ [tunable.id]: value }));
  const trials = TRIALS[tunable.group];
  expect(accepts(tunable, tunable.default)).toBe(true);
  expect(
    trials.some((base) => changes.some((change) => differs(base, change))),
    'it should change something',
  ).toBe(true);
  for (const change of changes)
    expectSoundRun(withTunables(trials[0].scenario, change), Math.min(1000, trials[0].ticks));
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
