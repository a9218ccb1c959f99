import type { Goal, Scenario } from '../scenario/scenario.ts';
import { sceneOf } from '../scenario/scenes.ts';
import { METRICS, type MetricId } from '../sim/metrics.ts';
import type { Plan } from '../sim/simulation.ts';
import { playerTunables } from '../sim/systems/players/tunables.ts';
import { daysPerYear, ticksPerDay } from '../sim/world/seasons.ts';
import { forecastCalendar } from '../replay/calendar-forecast.ts';

/** Penguins leave in the last three days of winter. */
const DAYS_BEFORE_LEAVING = 3.5;
const USUAL_DAYS = 2;

/** In days from the start. */
interface Winter {
  readonly from: number;
  readonly to: number;
}

/** A forecast takes milliseconds, and the page's forms ask again at every finished run. */
const knownWinters = new WeakMap<Plan, Winter | null>();

function firstWinter(plan: Plan): Winter | null {
  if (!knownWinters.has(plan)) knownWinters.set(plan, forecastWinter(plan));
  return knownWinters.get(plan) ?? null;
}

function forecastWinter(plan: Plan): Winter | null {
  const perDay = ticksPerDay(plan.tuning);
  const stretches = forecastCalendar(plan, daysPerYear(plan.tuning) * perDay);
  const start = stretches.findIndex(({ season }) => season === 'winter');
  if (start < 0) return null;
  const end =
    stretches.slice(start).find(({ season }) => season !== 'winter')?.from ?? stretches[stretches.length - 1].to;
  return { from: stretches[start].from / perDay, to: end / perDay };
}

function heightOf({ from, to }: Winter): number {
  return Math.max((from + to) / 2, to - DAYS_BEFORE_LEAVING);
}

/** The days until just before the first winter's penguins leave. */
export function heightOfWinter(plan: Plan): number | null {
  const season = firstWinter(plan);
  return season && heightOf(season);
}

export function hasWinterWithin(plan: Plan, days: number): boolean {
  return (firstWinter(plan)?.from ?? Infinity) < days;
}

export function sceneDays(scenario: Scenario): number {
  return sceneOf(scenario)?.days ?? USUAL_DAYS;
}

/** The days that suit a scene and a metric: the scene's own stretch, or up to the end of the first winter. */
export function suitableDays(scenario: Scenario, plan: Plan, id: MetricId): number {
  const scene = sceneOf(scenario);
  const { winter } = METRICS[id];
  const season = winter && firstWinter(plan);
  if (!season) return sceneDays(scenario);
  const end = winter === 'height' ? heightOf(season) : season.to;
  const isStaged = scene?.charts?.includes(id) && scenario.commands.length > 0;
  return Number(Math.min(end, (isStaged && scene?.days) || Infinity).toFixed(3));
}

/** One length serves all goals. The first that names or needs one decides it. */
export function daysForGoals(scenario: Scenario, plan: Plan, goals: readonly Pick<Goal, 'metric' | 'days'>[]): number {
  if (goals.length === 0) return sceneDays(scenario);
  const stated = goals.find(({ days }) => days !== undefined)?.days;
  const pressing =
    goals.find(({ metric }) => METRICS[metric].winter === 'height') ??
    goals.find(({ metric }) => METRICS[metric].winter);
  return stated ?? suitableDays(scenario, plan, (pressing ?? goals[0]).metric);
}

/** Why a metric was 0 in every run. */
export function explainZero(plan: Plan, id: MetricId, days: number): string {
  const { label, needs, winter } = METRICS[id];
  const season = firstWinter(plan);
  const { wanderers, coastWalkers } = plan.tuning.read(playerTunables);
  const hasPlayers = wanderers + coastWalkers > 0 || plan.commands.some(({ type }) => type === 'addPlayer');
  const causes = [
    winter && !hasWinterWithin(plan, days) && 'These runs end before any winter.',
    winter === 'height' && season && days > season.to - 3 && 'These runs end after the penguins have left.',
    !hasPlayers && needs?.includes('player') && 'This scenario has no players.',
  ];
  return [`"${label}" is 0 in every run. It needs ${needs}.`, ...causes].filter(Boolean).join(' ');
}
