import { worldAt } from '../../replay/outcome.ts';
import { InputError, quote } from '../../scenario/input-error.ts';
import { onMapOf } from '../../scenario/plan.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import type { RuleMap, RunMap } from '../../sim/engine/where.ts';
import { MAP_IDS, RUN_MAPS } from '../../sim/maps.ts';
import type { MetricId } from '../../sim/metrics.ts';
import type { Plan } from '../../sim/simulation.ts';
import { WorldMap } from '../../sim/world/world-map.ts';
import type { Question } from '../conduct.ts';
import type { Column } from '../study.ts';
import type { TrialResult } from '../trials.ts';
import { Heat } from './heat.ts';
import { Survey } from './survey.ts';
import type { Tally } from './tally.ts';

/** One of the maps, over the tiles of a scenario's world. */
export interface GroundGrid {
  /** The corner from which the values run, row by row. */
  readonly x: number;
  readonly z: number;
  /** The side of a cell, in units. */
  readonly cell: number;
  readonly width: number;
  readonly height: number;
  readonly unit: string;
  readonly values: readonly number[];
  /** For a map of the rules: the share of the land that qualifies. */
  readonly share?: number;
  /** For a map of runs: the regions, from the one with the most. */
  readonly regions?: readonly { readonly name: string; readonly value: number }[];
  readonly regionUnit?: string;
}

export function runMapNamed(id: unknown): RunMap {
  const runMap = typeof id === 'string' ? RUN_MAPS.get(id) : undefined;
  if (runMap) return runMap;
  throw new InputError(`There is no map ${quote(id)}. The maps are ${MAP_IDS.join(', ')}.`);
}

/** The lean runs that a map needs. They can measure other metrics along the way. */
export function columnFor(runMap: RunMap, tuning: Changes, others: readonly MetricId[] = []): Column {
  return { tuning, metrics: [...new Set([...others, runMap.metric.id as MetricId])], tallies: runMap.id };
}

export function tallyIn({ tallies }: TrialResult, { id }: RunMap): Tally {
  return tallies?.[id] ?? new Map();
}

/** All its runs are on the scenario's own map. */
export function mapping(runMap: RunMap, map: WorldMap): Question<{ heat: Heat }> {
  return {
    about: [{ metric: runMap.metric.id as MetricId }],
    async answer(study) {
      const { scenario, seeds } = study;
      const results = await study.column(columnFor(runMap, onMapOf(scenario, scenario.tunables)), seeds);
      const tallies = results.map((result) => tallyIn(result, runMap));
      return { heat: new Heat(runMap, map, tallies) };
    },
  };
}

export function surveyAt(ruleMap: RuleMap, plan: Plan, tick: number): Survey {
  const survey = new Survey(plan.map.data, ruleMap.judge(worldAt(plan, tick), plan.tuning));
  survey.goOn();
  return survey;
}

function rounded(value: number): number {
  return value === 0 ? 0 : Number(value.toPrecision(6));
}

export function gridOfSurvey({ field, share }: Survey): GroundGrid {
  return { ...field, unit: '1 where it can, otherwise 0', values: Array.from(field.values, Math.floor), share };
}

export function gridOfHeat(heat: Heat): GroundGrid {
  const { values, ...place } = heat.overTiles();
  const regions = heat.regions().map(({ name, value }) => ({ name, value: rounded(value) }));
  return {
    ...place,
    unit: heat.runMap.unit,
    values: Array.from(values, rounded),
    regions,
    regionUnit: heat.regionUnit,
  };
}
