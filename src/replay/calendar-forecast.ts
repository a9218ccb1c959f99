import { perform } from '../sim/commands.ts';
import type { Season } from '../sim/engine/world-state.ts';
import { World } from '../sim/engine/world.ts';
import { RULES, type Plan } from '../sim/simulation.ts';
import { Calendar } from '../sim/world/calendar.ts';

export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly season: Season;
  readonly isNight: boolean;
  /** Counted from 1. */
  readonly day: number;
}

/** The seasons and nights up to a tick, found at once by running the calendar alone from one timer to the next. */
export function forecastCalendar(plan: Plan, until: number): Stretch[] {
  const world = new World(plan, RULES);
  const calendar = world.root.add(Calendar);
  const commands = plan.commands.filter(({ type }) => type === 'setSeason' || type === 'setPhase');
  const stretches: Stretch[] = [];
  while (world.tick < until) {
    world.timers.runDue(world.tick);
    while (commands.at(0)?.tick === world.tick) {
      perform(world, commands[0]);
      commands.shift();
    }
    const to = Math.min(until, calendar.phaseEndsAt, commands.at(0)?.tick ?? Infinity);
    stretches.push({
      from: world.tick,
      to,
      season: world.state.season,
      isNight: world.state.isnight,
      day: world.state.cycles + 1,
    });
    world.tick = to;
  }
  return stretches;
}
