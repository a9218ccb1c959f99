import { shallow } from 'zustand/vanilla/shallow';
import { onMapOf } from '../../scenario/plan.ts';
import type { WhereChoice } from '../../scenario/scenario.ts';
import { baselineOf } from '../../scenario/scenes.ts';
import { presentKey, tuningsOf } from '../../scenario/variants.ts';
import { Tuning } from '../../sim/engine/tuning.ts';
import type { RuleMap, RunMap } from '../../sim/engine/where.ts';
import { World } from '../../sim/engine/world.ts';
import { RULE_MAPS, RUN_MAPS } from '../../sim/maps.ts';
import { Lab } from '../../sim/systems/lab/lab.ts';
import { WorldMap } from '../../sim/world/world-map.ts';
import { mapStore } from '../page/map-store.ts';
import { explainFailure } from '../page/page-kind.ts';
import { whileLoading } from '../page/status-store.ts';
import { mapFor } from '../playback/maps.ts';
import { mainRun, playbackStore, readoutStore } from '../playback/playback-store.ts';
import { asWatched, scenarioStore } from '../scenario/scenario-store.ts';
import { showHeat } from './show-heat.ts';
import { showSurvey } from './show-survey.ts';
import { forgetWhere, whereStore } from './where-store.ts';

/** All that the map on show, or the one being made, depends on. */
let madeFrom: readonly unknown[] = [];
let stopper = new AbortController();
let isSurveying = false;

async function make(inputs: readonly unknown[], work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  stopper.abort();
  stopper = new AbortController();
  const { signal } = stopper;
  madeFrom = inputs;
  whereStore.setState({ isCurrent: false });
  try {
    await work(signal);
    if (!signal.aborted) whereStore.setState({ isCurrent: true });
  } catch (error) {
    if (!signal.aborted) whereStore.setState({ problem: explainFailure(error) });
  }
}

/** A survey under way is finished first, and the old one stays meanwhile, so that the shading follows a drag. */
async function refreshSurvey(ruleMap: RuleMap, world: World): Promise<void> {
  const baseline = new Tuning(baselineOf(scenarioStore.getState().scenario));
  const inputs = [
    ruleMap,
    world.map,
    ...[world.tuning, baseline].map((tuning) => JSON.stringify(ruleMap.inputsOf(world, tuning))),
  ];
  const isSameMap = madeFrom[0] === ruleMap && madeFrom[1] === world.map;
  if (shallow(inputs, madeFrom) || (isSameMap && isSurveying)) return;
  if (!isSameMap) forgetWhere();
  isSurveying = true;
  await whileLoading(make(inputs, (signal) => showSurvey(ruleMap, world, baseline, signal)));
  isSurveying = false;
  refresh();
}

/** Runs of another scenario are never shown for this one. */
function refreshHeat(runMap: RunMap, map: WorldMap, choice: WhereChoice): void {
  const { scenario, watched } = scenarioStore.getState();
  const inView = asWatched(scenario, watched);
  if (mapFor(inView) !== map) return;
  const other = tuningsOf(scenario).find(({ key }) => key === choice.against && key !== presentKey(scenario));
  const tunings = [scenario, ...(other ? [other] : [])].map(({ tunables }) => onMapOf(inView, tunables));
  const inputs = [
    runMap,
    map,
    JSON.stringify([tunings, scenario.seed, scenario.scene]),
    JSON.stringify(scenario.commands),
  ];
  if (shallow(inputs, madeFrom)) return;
  forgetWhere();
  void whileLoading(make(inputs, (signal) => showHeat({ runMap, map, scenario, tunings }, signal)));
}

function refresh(): void {
  const { where } = mapStore.getState();
  const world = mainRun()?.world;
  const ruleMap = RULE_MAPS.get(where?.map ?? '');
  const runMap = RUN_MAPS.get(where?.map ?? '');
  if (where && world && !world.root.get(Lab)) {
    if (ruleMap) return void refreshSurvey(ruleMap, world);
    if (runMap) return refreshHeat(runMap, world.map, where);
  }
  if (madeFrom.length === 0) return;
  madeFrom = [];
  stopper.abort();
  forgetWhere();
}

/** Keeps the chosen map in step with the world on screen. */
export function keepWhereFresh(): void {
  mapStore.subscribe(({ where }, before) => where !== before.where && refresh());
  scenarioStore.subscribe(({ scenario }, before) => scenario !== before.scenario && refresh());
  playbackStore.subscribe(({ settled }, before) => settled && !before.settled && refresh());
  readoutStore.subscribe(refresh);
  refresh();
}
