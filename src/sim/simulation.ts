import { type Command, COMMANDS, perform, systemOf } from './commands.ts';
import type { Rules, System } from './engine/system.ts';
import { World, type Observer, type WorldSetup } from './engine/world.ts';
import { METRIC_IDS, METRICS } from './metrics.ts';
import { runsIn, SYSTEMS, UPDATE_ORDER } from './systems.ts';
import { sleepTunables } from './world/sleep.ts';

/** Everything that a run depends on. */
export interface Plan extends WorldSetup {
  readonly isLab: boolean;
  /** In order of their ticks. */
  readonly commands: readonly Command[];
}

export const RULES: Rules = Object.freeze({
  systems: SYSTEMS,
  updateOrder: UPDATE_ORDER,
  totals: METRIC_IDS.filter((id) => METRICS[id].isTotal),
  sampled: Object.values(METRICS).filter(({ sampled }) => sampled),
  findsCreatures: true,
});

function rulesFor({ measured, tuning, map, commands }: Plan): Rules {
  if (!measured) return RULES;
  const commanded = new Set(commands.map(systemOf));
  const isNeeded = (each: System): boolean =>
    each.isNeeded?.({ measured, tuning, map, isCommanded: commanded.has(each) }) ?? true;
  return Object.freeze({
    ...RULES,
    systems: SYSTEMS.filter(isNeeded),
    sampled: RULES.sampled.filter(({ id }) => measured.includes(id)),
    findsCreatures: tuning.read(sleepTunables).enabled || commands.some(({ type }) => COMMANDS[type].findsCreatures),
  });
}

/** The world at tick 0, which has commands but no update. Every run starts here. */
export function startWorld(plan: Plan, observer: Observer | null = null): World {
  const world = new World(plan, rulesFor(plan));
  const systems = world.rules.systems.filter((each) => runsIn(each, plan.isLab));
  world.observer = observer;
  for (const each of systems) each.prepare?.(world);
  for (const landmark of plan.map.data.landmarks) {
    for (const each of systems) each.landmarks?.[landmark.kind]?.(world, landmark);
  }
  for (const each of systems) each.populate?.(world);
  endTick(world, plan.commands, 0);
  world.observer = null;
  return world;
}

export function advance(
  world: World,
  commands: readonly Command[],
  toTick: number,
  observer: Observer | null = null,
): void {
  world.observer = observer;
  let next = countUpTo(commands, world.tick);
  while (world.tick < toTick) {
    world.startTick();
    next = endTick(world, commands, next);
  }
  world.observer = null;
}

/** How many of the items, which are in order, fall on or before a tick. */
function countUpTo(items: readonly { readonly tick: number }[], tick: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].tick <= tick) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Performs the tick's commands, starting at an index, and gives the index of the first that is still to come. */
function endTick(world: World, commands: readonly Command[], first: number): number {
  let next = first;
  for (; next < commands.length && commands[next].tick === world.tick; next++) perform(world, commands[next]);
  world.outbox?.flush();
  return next;
}
