import { buildMap } from '../scenario/build-map.ts';
import { planFor, ticksInDays } from '../scenario/plan.ts';
import type { SavedWorld, Scenario } from '../scenario/scenario.ts';
import { hashWorld } from '../sim/engine/hash.ts';
import type { World } from '../sim/engine/world.ts';
import { measure, type Metrics } from '../sim/metrics.ts';
import { advance, startWorld, type Plan } from '../sim/simulation.ts';

export interface Outcome {
  readonly tick: number;
  readonly hash: string;
  readonly metrics: Metrics;
}

export function outcomeOf(world: World): Outcome {
  return { tick: world.tick, hash: hashWorld(world), metrics: measure(world) };
}

/** A straight run, with nothing recorded. */
export function worldAt(plan: Plan, tick: number): World {
  const world = startWorld(plan);
  advance(world, plan.commands, tick);
  return world;
}

export function runScenario(scenario: Scenario, days: number, savedWorld?: SavedWorld): Outcome {
  const plan = planFor(scenario, buildMap(scenario, savedWorld));
  return outcomeOf(worldAt(plan, ticksInDays(days, plan.tuning)));
}
