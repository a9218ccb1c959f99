import fc from 'fast-check';
import { THING_IDS } from '../sim/commands.ts';
import { MOON_PHASES, PHASES, SEASONS } from '../sim/engine/world-state.ts';
import { BUZZARD } from '../sim/systems/buzzards/buzzard-flocks.ts';
import { EFFECTS } from '../sim/systems/lab/effects.ts';
import { BEHAVIOURS } from '../sim/systems/players/player-brain.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { buildMap } from './build-map.ts';
import { mapKey, planFor } from './plan.ts';
import { openPreset } from './presets.ts';
import { checkScenario } from './scenario-schema.ts';
import { withCommands, withTunables } from './scenario.ts';

const maps = new Map();

/** Maps are kept, since generating one takes longer than most tests run. */
export function mapOf(scenario) {
  if (!maps.has(mapKey(scenario))) maps.set(mapKey(scenario), buildMap(scenario));
  return maps.get(mapKey(scenario));
}

export function planOf(scenario) {
  return planFor(scenario, mapOf(scenario));
}

export function anyValue(spec) {
  if ('options' in spec) return fc.constantFrom(...spec.options);
  if (!('min' in spec)) return fc.boolean();
  return spec.whole
    ? fc.integer({ min: spec.min, max: spec.max })
    : fc.double({ min: spec.min, max: spec.max, noNaN: true });
}

/** Leaves out what would need a new map or a client, to keep runs quick. */
const QUICK_TUNABLES = [...TUNABLES.values()].filter(({ group }) => group !== 'island' && group !== 'client');
export const anyChange = fc
  .constantFrom(...QUICK_TUNABLES)
  .chain((tunable) => anyValue(tunable).map((value) => ({ [tunable.id]: value })));

const one = (...values) => fc.constantFrom(...values);
const at = fc.record(
  { x: fc.integer({ min: -20, max: 20 }), z: fc.integer({ min: -12, max: 20 }), from: one('stage') },
  { noNullPrototype: true },
);
const points = fc.array(at, { minLength: 1, maxLength: 4 });
const player = one('Wanderer 1', 'Coast walker 1', 'Ann', 'Bo');
const action = (type, fields = {}) => fc.record({ type: one(type), ...fields }, { noNullPrototype: true });

export const anyAction = fc.oneof(
  action('addPlayer', { player, at, behaviour: one(...BEHAVIOURS) }),
  action('movePlayer', { player, at }),
  action('routePlayer', { player, points }),
  action('removePlayer', { player }),
  action('addSpecies', {
    name: one('geese'),
    flockSize: one(3),
    stay: one(1, 5),
    extraStay: one(2),
    pathLength: one(2),
  }),
  action('releaseFlock', { species: one('geese', BUZZARD), at }),
  action('sendFlock', { flock: fc.nat(7), at }),
  { weight: 4, arbitrary: action('place', { thing: one(...THING_IDS), at }) },
  action('paintHoney', { points, radius: one(1, 4), duration: one(0, 5) }),
  action('paintStorm', { points }),
  action('growStorm', { at }),
  action('stopStorm'),
  action('buildWall', { points }),
  action('fightQueen', { player }),
  action('openRift', { at }),
  action('startHail'),
  { weight: 2, arbitrary: action('lightning', { at }) },
  action('mutate', { at }),
  { weight: 2, arbitrary: action('kill', { at }) },
  action('setArena', { at, raised: fc.boolean() }),
  action('setSeason', { season: one(...SEASONS) }),
  action('setPhase', { phase: one(...PHASES) }),
  action('setMoon', { moon: one(...MOON_PHASES) }),
  action('setSnow', { level: one(0, 0.5) }),
);

export const anyEffect = fc
  .constantFrom(...Object.entries(EFFECTS))
  .chain(([effect, { args }]) =>
    action('effect', {
      effect: one(effect),
      args: fc.record(Object.fromEntries(Object.entries(args).map(([name, spec]) => [name, anyValue(spec)])), {
        noNullPrototype: true,
      }),
    }),
  );

function timed(actions, lastTick) {
  return fc.array(
    fc.tuple(fc.nat(lastTick), actions).map(([tick, each]) => ({ tick, ...each })),
    { maxLength: 25, size: 'max' },
  );
}

const AS_IN_THE_GAME = {
  'queen.behaviour': 'fights',
  'migration.source': 'hail',
  'hail.duration': 3,
  'hail.enterDelay': 0,
  'start.season': 'autumn',
};

/** The first screen with any seed, some changed tunables and some commands. */
export function anyScenario(lastTick) {
  return fc
    .tuple(fc.nat(), fc.array(anyChange, { maxLength: 4 }), timed(anyAction, lastTick), one({}, AS_IN_THE_GAME))
    .map(([seed, changes, commands, choices]) => {
      const { scenario } = openPreset('default');
      return checkScenario({
        ...scenario,
        seed,
        tunables: Object.assign({ 'island.seed': 1 }, scenario.tunables, choices, ...changes),
        commands,
      });
    });
}

export function anyLabScenario(lastTick) {
  return timed(anyEffect, lastTick).map((commands) => checkScenario({ world: { kind: 'lab' }, commands }));
}

/** Overwrites, inserts and deletes a few bytes. */
export function anyDamageTo(bytes) {
  const splice = fc.tuple(
    fc.nat(bytes.length),
    fc.nat(4),
    fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc.string({ maxLength: 4 }).map((text) => Buffer.from(text)),
    ),
  );
  return fc
    .array(splice, { minLength: 1, maxLength: 3 })
    .map((splices) =>
      splices.reduce(
        (whole, [start, cut, put]) => Buffer.concat([whole.subarray(0, start), put, whole.subarray(start + cut)]),
        Buffer.from(bytes),
      ),
    );
}

/** What `read` gives, or null if it refuses in plain words. Any other error fails the test. */
export function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return null;
  }
}

/** The forms in which editors and the game save the same text. */
export const TEXT_FORMS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'trailing NULs': (text) => Buffer.from(`${text}\n\0\0\0`),
};

export const stage = (x, z) => ({ x, z, from: 'stage' });

export const SHORT_DAYS = { 'clock.segmentLength': 1 };

export const SHORT_YEAR = {
  ...SHORT_DAYS,
  'seasons.autumnLength': 1,
  'seasons.winterLength': 1,
  'seasons.springLength': 1,
  'seasons.summerLength': 1,
  'island.hives': 0,
};

/** A scenario in which some tunables should show, and for how many ticks to run it. */
export function trial(preset, ticks, tunables = {}, ...commands) {
  const { scenario } = openPreset(preset);
  return {
    ticks,
    scenario: withCommands(withTunables(scenario, tunables), [
      ...scenario.commands,
      ...commands.map((command) => ({ tick: 0, ...command })),
    ]),
  };
}

export const queenStruck = [
  { type: 'place', thing: 'queen', at: stage(14, -8) },
  { tick: 2, type: 'lightning', at: stage(14, -8) },
  { tick: 2, type: 'paintHoney', points: [stage(0, 0)], radius: 1, duration: 0 },
];

export const crowd = [-12, -9.5, -7, -4].map((x, i) => ({
  type: 'addPlayer',
  player: `P${i}`,
  at: stage(x, -9),
  behaviour: 'stand',
}));
