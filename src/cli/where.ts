import type { StudyFacts } from '../experiments/conduct.ts';
import { Heat } from '../experiments/maps/heat.ts';
import { Survey } from '../experiments/maps/survey.ts';
import {
  gridOfHeat,
  gridOfSurvey,
  type GroundGrid,
  mapping,
  runMapNamed,
  surveyAt,
} from '../experiments/maps/where.ts';
import { InputError } from '../scenario/input-error.ts';
import { buildMap } from '../scenario/build-map.ts';
import { planFor } from '../scenario/plan.ts';
import { checkScenario } from '../scenario/scenario-schema.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { Tick, validate } from '../scenario/validate.ts';
import { RULE_MAPS } from '../sim/maps.ts';
import { WorldMap } from '../sim/world/world-map.ts';
import { ask, type StudyOptions } from './studies.ts';

export interface WhereOptions extends StudyOptions {
  /** sites, stormRooms, colonies, flocks, storms, honey or slips. */
  readonly what: string;
  /** For a map of the rules: the tick whose structures, walls and colonies count. Left out, it is 0. */
  readonly tick?: number;
}

export interface FoundMap {
  readonly map: WorldMap;
  readonly grid: GroundGrid & Partial<StudyFacts>;
  readonly source: Survey | Heat;
}

export async function findWhere(scenario: Scenario, options: WhereOptions): Promise<FoundMap> {
  if (scenario.world.kind === 'lab') throw new InputError('The lab has no map. Give a scenario that plays on one.');
  const ruleMap = RULE_MAPS.get(options.what);
  const map = buildMap(scenario, options.savedWorld);
  if (ruleMap) {
    const survey = surveyAt(ruleMap, planFor(scenario, map), validate(Tick, options.tick ?? 0, 'the tick'));
    return { map, grid: gridOfSurvey(survey), source: survey };
  }
  const { heat, ...facts } = await ask(scenario, mapping(runMapNamed(options.what), map), options);
  return { map, grid: { ...gridOfHeat(heat), ...facts }, source: heat };
}

/** Where something can happen by the rules, or where it does over many runs, on the scenario's own map. */
export async function where(
  given: Partial<Scenario>,
  options: WhereOptions,
): Promise<GroundGrid & Partial<StudyFacts>> {
  return (await findWhere(checkScenario(given), options)).grid;
}
