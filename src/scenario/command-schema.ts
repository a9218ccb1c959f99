import * as v from 'valibot';
import { COMMANDS, placesOf, worksIn, type Action, type Command } from '../sim/commands.ts';
import type { Field } from '../sim/engine/command.ts';
import type { Specs } from '../sim/engine/tunables.ts';
import { EFFECTS } from '../sim/systems/lab/effects.ts';
import { InputError, quote } from './input-error.ts';
import { enforceLimit, LIMITS } from './limits.ts';
import { checkValue } from './tunable-input.ts';
import { Coordinate, Flag, listOf, Name, numberFrom, oneOf, Table, Tick, wholeFrom } from './validate.ts';

export const placeFields = { x: Coordinate, z: Coordinate, from: v.optional(v.literal('stage')) };
const PlaceSchema = v.strictObject(placeFields);

function requiredSchema(field: Field): v.GenericSchema {
  switch (field.kind) {
    case 'name':
      return Name;
    case 'place':
      return PlaceSchema;
    case 'places':
      return listOf(PlaceSchema, LIMITS.pointsPerCommand, 1);
    case 'flag':
      return Flag;
    case 'table':
      return Table;
    case 'number':
      return numberFrom(field.min, field.max);
    case 'whole':
      return wholeFrom(field.min, field.max);
    case 'choice':
      return oneOf(field.options);
  }
}

function schemaOf(field: Field): v.GenericSchema {
  return field.optional ? v.optional(requiredSchema(field), field.fallback) : requiredSchema(field);
}

const schemas = Object.entries(COMMANDS).map(([type, { fields }]) => {
  const entries = Object.entries<Field>({ ...fields }).map(([name, field]) => [name, schemaOf(field)]);
  return v.strictObject({ tick: Tick, type: v.literal(type), ...(Object.fromEntries(entries) as object) });
});

export const CommandSchema = v.variant('type', schemas) as v.GenericSchema as v.GenericSchema<unknown, Command>;

function entitiesFrom(action: Action): number {
  return COMMANDS[action.type].mostEntities?.(action) ?? Math.max(1, placesOf(action).length);
}

function checkCommand(each: Command, inLab: boolean): Command {
  if (!worksIn(each.type, inLab)) {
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
export function checkCommands(parsed: readonly Command[], inLab: boolean): Command[] {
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
