import * as v from 'valibot';
import { THINGS, type Action, type Command, type Thing } from '../sim/commands.ts';
import type { Specs } from '../sim/engine/tunables.ts';
import { EFFECT_IDS, EFFECTS } from '../sim/systems/lab/effects.ts';
import { BEHAVIOURS } from '../sim/systems/players/player-brain.ts';
import { MOON_PHASES, PHASES, SEASONS } from '../sim/world/dates.ts';
import { InputError, quote } from './input-error.ts';
import { enforceLimit, LIMITS } from './limits.ts';
import { checkValue } from './tunable-input.ts';
import { Coordinate, Flag, listOf, Name, numberFrom, oneOf, Table, Tick, wholeFrom } from './validate.ts';

const MAX_OWN_FLOCK = 50;

export const placeFields = { x: Coordinate, z: Coordinate, from: v.optional(v.literal('stage')) };
const at = v.strictObject(placeFields);
const points = listOf(at, LIMITS.pointsPerCommand, 1);

function command<const Type extends Action['type'], Fields extends v.ObjectEntries>(type: Type, fields: Fields) {
  return v.strictObject({ tick: Tick, type: v.literal(type), ...fields });
}

export const CommandSchema = v.variant('type', [
  command('addPlayer', { player: Name, at, behaviour: v.optional(oneOf(BEHAVIOURS), 'stand') }),
  command('movePlayer', { player: Name, at }),
  command('routePlayer', { player: Name, points }),
  command('removePlayer', { player: Name }),
  command('addSpecies', {
    name: Name,
    flockSize: wholeFrom(1, MAX_OWN_FLOCK),
    stay: numberFrom(1, 3600),
    extraStay: numberFrom(0, 3600),
    pathLength: wholeFrom(1, 15),
  }),
  command('releaseFlock', { species: Name, at }),
  command('sendFlock', { flock: wholeFrom(0, Number.MAX_SAFE_INTEGER), at }),
  command('place', { thing: oneOf(THINGS), at }),
  command('paintHoney', { points, radius: numberFrom(0.1, 10), duration: numberFrom(0, 3600) }),
  command('paintStorm', { points }),
  command('growStorm', { at }),
  command('stopStorm', {}),
  command('lightning', { at, attacker: v.optional(Name) }),
  command('mutate', { at }),
  command('kill', { at }),
  command('setArena', { at, raised: Flag }),
  command('setSeason', { season: oneOf(SEASONS) }),
  command('setPhase', { phase: oneOf(PHASES) }),
  command('setMoon', { moon: oneOf(MOON_PHASES) }),
  command('setSnow', { level: numberFrom(0, 1) }),
  command('effect', { effect: oneOf(EFFECT_IDS), args: v.optional(Table, {}) }),
]);

/** The most entities that each can have alive at once, at the extremes of the tunables. */
export const ENTITIES_PER: Record<Thing | 'player', number> = {
  colony: 64,
  queen: 360,
  supernova: 200,
  blocker: 100,
  player: 100,
  structure: 1,
  shadow: 1,
  tree: 1,
  lantern: 1,
};

function entitiesFrom(action: Action): number {
  if (action.type === 'place') return ENTITIES_PER[action.thing];
  if (action.type === 'addPlayer') return ENTITIES_PER.player;
  if (action.type === 'releaseFlock') return MAX_OWN_FLOCK;
  return 'points' in action ? action.points.length : 1;
}

const CALENDAR_COMMANDS: readonly Action['type'][] = ['setSeason', 'setPhase', 'setMoon', 'setSnow'];

function checkCommand(each: v.InferOutput<typeof CommandSchema>, inLab: boolean): Command {
  if ((each.type === 'effect') !== inLab && !CALENDAR_COMMANDS.includes(each.type)) {
    throw new InputError(
      `The command "${each.type}" works only ${inLab ? 'on a map' : 'in the lab'}. Remove it, or change the world.`,
    );
  }
  if (each.type !== 'effect') return each;
  const specs: Specs = EFFECTS[each.effect].args;
  const args = Object.entries(each.args).map(([name, value]) => {
    if (Object.hasOwn(specs, name)) return [name, checkValue(`${each.effect}.${name}`, specs[name], value)];
    throw new InputError(
      `The effect "${each.effect}" has no argument ${quote(name)}. It has: ${Object.keys(specs).join(', ') || 'none'}.`,
    );
  });
  return { ...each, args: Object.fromEntries(args) };
}

/** The checks that need more than one command, or more than its shape. */
export function checkCommands(parsed: readonly v.InferOutput<typeof CommandSchema>[], inLab: boolean): Command[] {
  const commands = parsed.map((each) => checkCommand(each, inLab));
  const perTick = new Map<number, number>();
  for (const { tick } of commands) perTick.set(tick, (perTick.get(tick) ?? 0) + 1);
  enforceLimit(
    Math.max(0, ...perTick.values()),
    LIMITS.commandsPerTick,
    'commands on one tick',
    'Spread them over time.',
  );
  const entities = commands.reduce((sum, each) => sum + entitiesFrom(each), 0);
  enforceLimit(entities, LIMITS.entities, 'entities that the commands could create', 'Delete some commands.');
  return commands;
}
