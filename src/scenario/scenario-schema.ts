import * as v from 'valibot';
import { checkCommands, CommandSchema } from './command-schema.ts';
import { Goals } from './goals.ts';
import { LIMITS } from './limits.ts';
import { BLANK_SCENARIO, withCommands, type Scenario } from './scenario.ts';
import { checkChanges } from './tunable-input.ts';
import { Fingerprint, listOf, Name, Seed, Table, validate } from './validate.ts';

const WorldRef = v.variant('kind', [
  v.strictObject({ kind: v.literal('generated') }),
  v.strictObject({ kind: v.literal('lab') }),
  v.strictObject({ kind: v.literal('saved'), fingerprint: Fingerprint, digest: v.optional(Fingerprint), name: Name }),
]);

const ScenarioSchema = v.strictObject({
  name: v.optional(Name, BLANK_SCENARIO.name),
  seed: v.optional(Seed, BLANK_SCENARIO.seed),
  world: v.optional(WorldRef, BLANK_SCENARIO.world),
  tunables: v.optional(Table, {}),
  commands: v.optional(listOf(CommandSchema, LIMITS.commands), []),
  pinned: v.optional(v.nullable(Table), null),
  scene: v.optional(Name),
  goals: v.optional(Goals, []),
  picture: v.optional(Fingerprint),
});

/** Checks a scenario from anywhere and fills in what it leaves out. Whatever passes can be run. */
export function checkScenario(input: unknown): Scenario {
  const { name, seed, world, tunables, commands, pinned, scene, goals, picture } = validate(
    ScenarioSchema,
    input,
    'the scenario',
  );
  const scenario = {
    name,
    seed,
    world,
    tunables: checkChanges(tunables),
    commands: [],
    pinned: pinned && checkChanges(pinned),
    ...(scene && { scene }),
    ...(goals.length > 0 && { goals }),
    ...(picture && { picture }),
  };
  return withCommands(scenario, checkCommands(commands, world.kind === 'lab'));
}
