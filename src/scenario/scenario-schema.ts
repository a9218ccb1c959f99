import * as v from 'valibot';
import { checkCommands, CommandSchema } from './command-schema.ts';
import { Goals } from './goals.ts';
import { LIMITS } from './limits.ts';
import { BLANK_SCENARIO, isSame, type Scenario, withCommands } from './scenario.ts';
import { checkChanges } from './tunable-input.ts';
import { Fingerprint, listOf, Name, Note, Seed, Table, validate, wholeFrom } from './validate.ts';

const WorldRef = v.variant('kind', [
  v.strictObject({ kind: v.literal('generated') }),
  v.strictObject({ kind: v.literal('lab') }),
  v.strictObject({ kind: v.literal('saved'), fingerprint: Fingerprint, digest: v.optional(Fingerprint), name: Name }),
]);

const VariantSchema = v.strictObject({ name: Name, note: v.optional(Note, ''), tunables: v.optional(Table, {}) });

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
  note: v.optional(Note),
  variants: v.optional(listOf(VariantSchema, LIMITS.variants), []),
  editing: v.optional(wholeFrom(0, LIMITS.variants - 1)),
  baseline: v.optional(Table, {}),
});

/** Checks a scenario from anywhere and fills in what it leaves out. Whatever passes can be run. */
export function checkScenario(input: unknown): Scenario {
  const given = validate(ScenarioSchema, input, 'the scenario');
  const { name, seed, world, commands, pinned, scene, goals, picture, note, editing } = given;
  const tunables = checkChanges(given.tunables);
  const variants = given.variants.map((variant) => ({ ...variant, tunables: checkChanges(variant.tunables) }));
  const baseline = checkChanges(given.baseline);
  // A tuning that was changed from outside the page is no longer that variant.
  const isEditing = editing !== undefined && isSame(variants[editing]?.tunables, tunables);
  const scenario = {
    name,
    seed,
    world,
    tunables,
    commands: [],
    pinned: pinned && checkChanges(pinned),
    ...(scene && { scene }),
    ...(goals.length > 0 && { goals }),
    ...(picture && { picture }),
    ...(note && { note }),
    ...(variants.length > 0 && { variants }),
    ...(isEditing && { editing }),
    ...(Object.keys(baseline).length > 0 && { baseline }),
  };
  return withCommands(scenario, checkCommands(commands, world.kind === 'lab'));
}
