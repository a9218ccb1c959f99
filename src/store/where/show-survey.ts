import { RULING_RAMP, shadingOf } from '../../experiments/maps/colours.ts';
import { Survey } from '../../experiments/maps/survey.ts';
import { isSame } from '../../scenario/scenario.ts';
import { Tuning } from '../../sim/engine/tuning.ts';
import type { RuleMap } from '../../sim/engine/where.ts';
import { World } from '../../sim/engine/world.ts';
import { WorldMap } from '../../sim/world/world-map.ts';
import { mapStore } from '../page/map-store.ts';
import { timeSlice } from '../playback/time-slice.ts';
import { whereStore } from './where-store.ts';

/** The baseline's survey stays the same while a control is dragged. */
let ofBaseline: { readonly map: WorldMap; readonly inputs: unknown; readonly survey: Survey } | null = null;

async function finish(survey: Survey, signal: AbortSignal): Promise<Survey> {
  while (!survey.goOn(timeSlice())) {
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }
  return survey;
}

export async function showSurvey(ruleMap: RuleMap, world: World, baseline: Tuning, signal: AbortSignal): Promise<void> {
  const { map, tuning } = world;
  const surveyOf = (each: Tuning): Survey => new Survey(map.data, ruleMap.judge(world, each));
  const inputs = ruleMap.inputsOf(world, baseline);
  const isTuned = !isSame(inputs, ruleMap.inputsOf(world, tuning));
  const survey = surveyOf(tuning);
  if (ofBaseline?.map !== map || !isSame(ofBaseline.inputs, inputs))
    ofBaseline = { map, inputs, survey: isTuned ? surveyOf(baseline) : survey };
  const other = ofBaseline.survey;
  await finish(survey, signal);
  mapStore.setState({ shading: { ...shadingOf(survey.field, RULING_RAMP), map } });
  const baselineShare = isTuned ? (await finish(other, signal)).share : null;
  whereStore.setState({ survey: { survey, baselineShare } });
}
