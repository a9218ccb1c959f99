// The package's whole API. Everything else is internal and may change.

import { outcomeOf, type Outcome } from './replay/outcome.ts';
import { buildMap } from './scenario/build-map.ts';
import { planFor, ticksInDays } from './scenario/plan.ts';
import { checkScenario } from './scenario/scenario-schema.ts';
import type { SavedWorld, Scenario } from './scenario/scenario.ts';
import { Tick, validate } from './scenario/validate.ts';
import { copyWorld } from './sim/engine/copy.ts';
import type { World } from './sim/engine/world.ts';
import { advance, startWorld, type Plan } from './sim/simulation.ts';

export { check, compare, rank, solve, type GoalOptions, type StudyOptions } from './cli/studies.ts';
export { where, type WhereOptions } from './cli/where.ts';
export type { GroundGrid } from './experiments/maps/where.ts';
export type { Ranking } from './experiments/rank.ts';
export type { GoalCheck } from './experiments/check.ts';
export type { Comparison } from './experiments/compare.ts';
export type { Proposal } from './experiments/proposal.ts';
export type { Solution } from './experiments/solve.ts';
export type { Summary } from './experiments/statistics.ts';
export type { Outcome } from './replay/outcome.ts';
export { writeMod, type Mod } from './game-files/mod/mod.ts';
export { mergeSettings, openSave, openSettings } from './game-files/open-file.ts';
export type { Save } from './game-files/save.ts';
export { withSave, withSettings, type SaveOptions } from './game-files/with-save.ts';
export type { Settings } from './game-files/settings.ts';
export { InputError } from './scenario/input-error.ts';
export { makeLink, readLink } from './scenario/link.ts';
export { openPreset, PRESETS, type Preset } from './scenario/presets.ts';
export { readScenarioFile, writeScenarioFile } from './scenario/scenario-file.ts';
export { checkScenario } from './scenario/scenario-schema.ts';
export type { Goal, Opened, SavedWorld, Scenario, Variant } from './scenario/scenario.ts';
export type { Command } from './sim/commands.ts';
export { SCALES } from './sim/scales.ts';
export type { Metrics } from './sim/metrics.ts';
export { TUNABLES, type Tunable } from './sim/tuning.ts';

export interface Simulation {
  /** Runs on for some game days, which may be a fraction. */
  runDays(days: number): Simulation;
  /** Runs on for some ticks of 1/30 s. */
  runTicks(ticks: number): Simulation;
  /** The present tick, hash and metrics. */
  outcome(): Outcome;
  /** A second simulation that goes on identically, and on its own. */
  copy(): Simulation;
}

function wrap(plan: Plan, world: World): Simulation {
  const simulation: Simulation = {
    runDays: (days) => simulation.runTicks(ticksInDays(days, plan.tuning)),
    runTicks(ticks) {
      advance(world, plan.commands, world.tick + validate(Tick, ticks, 'the number of ticks'));
      return simulation;
    },
    outcome: () => outcomeOf(world),
    copy: () => wrap(plan, copyWorld(world).world),
  };
  return simulation;
}

/** Checks a scenario and starts it at tick 0. One on a saved world needs that world too. */
export function simulate(scenario: Partial<Scenario>, savedWorld?: SavedWorld): Simulation {
  const checked = checkScenario(scenario);
  const plan = planFor(checked, buildMap(checked, savedWorld));
  return wrap(plan, startWorld(plan));
}
