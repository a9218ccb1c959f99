import type { Command } from './commands.ts';
import { World, type Observer, type WorldSetup } from './engine/world.ts';
import { perform } from './perform.ts';
import { populate } from './populate.ts';
import { UPDATE_ORDER, updateTick } from './schedule.ts';
import { ClientLink, clientTunables } from './systems/client/client-link.ts';
import { Lab } from './systems/lab/lab.ts';
import { Calendar } from './world/calendar.ts';
import { Sleep, sleepTunables } from './world/sleep.ts';
import { Snow } from './world/snow.ts';

/** Everything that a run depends on. */
export interface Plan extends WorldSetup {
  readonly isLab: boolean;
  /** In order of their ticks. */
  readonly commands: readonly Command[];
}

/** The world at tick 0, which has commands but no update. Every run starts here. */
export function startWorld(plan: Plan, observer: Observer | null = null): World {
  const world = new World(plan, UPDATE_ORDER);
  world.observer = observer;
  world.root.add(Calendar);
  world.root.add(Snow);
  if (plan.tuning.read(sleepTunables).enabled && !plan.isLab) world.root.add(Sleep);
  if (plan.isLab) world.root.add(Lab);
  else populate(world);
  if (plan.tuning.read(clientTunables).enabled || plan.isLab) world.root.add(ClientLink).connect();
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
    updateTick(world);
    next = endTick(world, commands, next);
  }
  world.observer = null;
}

/** How many of the items, which are in order, fall on or before a tick. */
function countUpTo(items: readonly { readonly tick: number }[], tick: number): number {
  let [low, high] = [0, items.length];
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
  while (next < commands.length && commands[next].tick === world.tick) perform(world, commands[next++]);
  world.outbox?.flush();
  return next;
}
