import * as v from 'valibot';
import { checkCommands, CommandSchema, placeFields } from './command-schema.ts';
import { LIMITS } from './limits.ts';
import { BLANK_SCENARIO, withCommands, type Scenario, type View } from './scenario.ts';
import { checkChanges } from './tunable-input.ts';
import { listOf, Name, numberFrom, Seed, Table, validate, wholeFrom } from './validate.ts';

const WorldRef = v.variant('kind', [
  v.strictObject({ kind: v.literal('generated') }),
  v.strictObject({ kind: v.literal('lab') }),
  v.strictObject({
    kind: v.literal('saved'),
    fingerprint: v.pipe(v.string(), v.regex(/^[0-9a-f]{16}$/, 'must be 16 hexadecimal digits')),
    name: Name,
  }),
]);

const ScenarioSchema = v.strictObject({
  name: v.optional(Name, BLANK_SCENARIO.name),
  seed: v.optional(Seed, BLANK_SCENARIO.seed),
  world: v.optional(WorldRef, BLANK_SCENARIO.world),
  tunables: v.optional(Table, {}),
  commands: v.optional(listOf(CommandSchema, LIMITS.commands), []),
  pinned: v.optional(v.nullable(Table), null),
});

export const ViewSchema: v.GenericSchema<unknown, View> = v.strictObject({
  ...placeFields,
  span: numberFrom(0, LIMITS.coordinate),
  follow: v.optional(wholeFrom(0, Number.MAX_SAFE_INTEGER)),
  overlays: v.optional(listOf(Name, 50)),
});

/** Checks a scenario from anywhere and fills in what it leaves out. Whatever passes can be run. */
export function checkScenario(input: unknown): Scenario {
  const { name, seed, world, tunables, commands, pinned } = validate(ScenarioSchema, input, 'the scenario');
  const scenario = {
    name,
    seed,
    world,
    tunables: checkChanges(tunables),
    commands: [],
    pinned: pinned && checkChanges(pinned),
  };
  return withCommands(scenario, checkCommands(commands, world.kind === 'lab'));
}
