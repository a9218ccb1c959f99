import { hasWinterWithin, heightOfWinter, sceneDays, suitableDays } from '../../experiments/run-length.ts';
import { calendarPlan } from '../../scenario/plan.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { baselineOf, sceneOf } from '../../scenario/scenes.ts';
import { changesBetween } from '../../sim/figures.ts';
import { METRIC_IDS, type MetricId, METRICS } from '../../sim/metrics.ts';
import type { Plan } from '../../sim/simulation.ts';
import { savedWorldOf } from '../storage/stored-worlds.ts';

// Which metrics the page shows unasked, and over how long a run.

const FEWEST = 2;
const MOST = 4;

/** For a scene that has everything in it. */
const GENERAL: readonly MetricId[] = ['penguinsMet', 'timeShadowed', 'timeSlowed', 'stormExposure'];
const GENERAL_SHOWN = 3;

function ownedBy(groups: readonly string[]): MetricId[] {
  return METRIC_IDS.filter((id) => METRICS[id].groups?.some((group) => groups.includes(group)));
}

function metricsOfScene(scenario: Scenario, plan: Plan): MetricId[] {
  const charts = sceneOf(scenario)?.charts;
  if (charts) return charts.flatMap((chart) => METRIC_IDS.filter((id) => id === chart));
  const hasWinter = hasWinterWithin(plan, sceneDays(scenario));
  return GENERAL.filter((id) => hasWinter || !METRICS[id].winter).slice(0, GENERAL_SHOWN);
}

/** The scene's own, with room made for those of its goals and of whatever was changed. */
export function outcomeMetrics(scenario: Scenario, plan: Plan): MetricId[] {
  const ofScene = metricsOfScene(scenario, plan);
  const baseline = baselineOf(scenario);
  const tunings = [scenario.tunables, ...(scenario.variants ?? []).map(({ tunables }) => tunables)];
  const changed = tunings.flatMap((tuning) => changesBetween(baseline, tuning).map(({ figure }) => figure.group));
  const preferred = [...ofScene, ...GENERAL, ...METRIC_IDS];
  const ofChanges = changed.flatMap((group) => preferred.find((id) => ownedBy([group]).includes(id)) ?? []);
  const ofGoals = scenario.goals?.map(({ metric }) => metric) ?? [];
  const wanted = [...new Set([...ofScene.slice(0, 1), ...ofGoals, ...ofChanges, ...ofScene])].slice(0, MOST);
  const shown = new Set([...ofScene.filter((id) => wanted.includes(id)), ...wanted]);
  if (shown.size === 0) return [];
  const related = [...ownedBy(METRICS[wanted[0]].groups ?? []), 'birds' as const];
  return [...new Set([...shown, ...related])].slice(0, Math.max(FEWEST, shown.size));
}

/** The scene's stretch of time. A scene without one runs on into winter, if a metric needs that. */
export function outcomeDays(scenario: Scenario, plan: Plan, metrics: readonly MetricId[]): number {
  const days = sceneDays(scenario);
  const wintry = metrics.find((id) => METRICS[id].winter);
  if (!wintry || sceneOf(scenario)?.days || hasWinterWithin(plan, days)) return days;
  return suitableDays(scenario, plan, wintry);
}

/** As long as the outcomes' runs, so that the numbers agree. Penguins are counted before they leave. */
export function daysToAsk(scenario: Scenario, plan: Plan, metric: MetricId): number {
  const days = outcomeDays(scenario, plan, [metric, ...outcomeMetrics(scenario, plan)]);
  const height = METRICS[metric].winter === 'height' ? heightOfWinter(plan) : null;
  return Math.min(days, Number(height?.toFixed(3) ?? days));
}

const plans = new WeakMap<Scenario, Plan>();

/** Enough of a scenario's plan to tell its calendar. */
export function calendarOf(scenario: Scenario): Plan {
  const plan = plans.get(scenario) ?? calendarPlan(scenario, savedWorldOf(scenario));
  plans.set(scenario, plan);
  return plan;
}
