import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { cssOfStop, RULING_RAMP } from '../../experiments/maps/colours.ts';
import { valueAt } from '../../experiments/maps/field.ts';
import { LATER } from '../../experiments/maps/survey.ts';
import { count } from '../../scenario/input-error.ts';
import { presentKey, tuningsOf } from '../../scenario/variants.ts';
import { ORIGIN, type Point } from '../../sim/engine/maths.ts';
import type { RuleMap, RunMap } from '../../sim/engine/where.ts';
import { RULE_MAPS, RUN_MAPS } from '../../sim/maps.ts';
import { mapStore } from '../../store/page/map-store.ts';
import { IS_EMBEDDED } from '../../store/page/page-kind.ts';
import {
  chooseWhere,
  closeViewOf,
  type ShownHeat,
  type ShownSurvey,
  whereStore,
} from '../../store/where/where-store.ts';
import { numberText, regionName } from '../../view/words.ts';
import { useScenario } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/fields.tsx';
import { FromTo } from '../parts/from-to.tsx';
import { Swatch } from '../parts/swatch.tsx';
import { daysText } from '../results/result-words.ts';

const REGIONS_LISTED = 5;
const REGION_SPAN = 500;

function percent(share: number): string {
  return `${numberText(100 * share, Math.abs(share) < 0.095 ? 1 : 0)}%`;
}

/** Twenty runs bear two digits at the most. */
function amountText(value: number, unit: string, isDifference: boolean): string {
  const size = unit.startsWith('share')
    ? percent(Math.abs(value))
    : numberText(Number(Math.abs(value).toPrecision(2)), 3);
  if (!isDifference || value === 0) return size;
  return (value > 0 ? '+' : '−') + size;
}

function unitText(unit: string): string {
  return unit.replace(/^share /, '');
}

function SurveyLegend({ survey, baselineShare }: ShownSurvey): VNode {
  return (
    <>
      <p class="row">
        <Swatch colour={cssOfStop(RULING_RAMP.stops[1])} />
        <FromTo from={baselineShare === null ? undefined : percent(baselineShare)} to={percent(survey.share)} /> of the
        land
      </p>
      {survey.field.values.includes(LATER) && (
        <p class="row quiet">
          <Swatch colour={cssOfStop(RULING_RAMP.stops[0])} /> Once a colony nearby has gone
        </p>
      )}
    </>
  );
}

function lookAtRegion({ heat }: ShownHeat, name: string): void {
  const centre = heat.map.regions.get(name)?.centre ?? ORIGIN;
  mapStore.setState({ view: closeViewOf(heat, name) ?? { ...centre, span: REGION_SPAN } });
}

function HeatLegend(shown: ShownHeat): VNode {
  const { heat, ramp, regions, tunings, days } = shown;
  const scenario = useScenario();
  const isDifference = tunings.length > 1;
  const pane = scenario.pinned ? 1 : 0;
  const light = (name: string | null): void =>
    mapStore.setState({ hover: name === null ? null : { kind: 'region', id: name, pane } });
  if (regions.length === 0) {
    const why = `None in ${count(heat.runs.length, 'run')} of ${daysText(days, scenario.tunables)}. It needs ${heat.runMap.metric.needs}.`;
    return <p>{isDifference ? 'The two tunings have the same map.' : why}</p>;
  }
  return (
    <>
      <div class="ramp" style={{ backgroundImage: `linear-gradient(to right, ${ramp.stops.map(cssOfStop).join()})` }} />
      <p class="row spread ends">
        <span>{amountText(ramp.from, heat.shownUnit, isDifference)}</span>
        <span>{amountText(ramp.to, heat.shownUnit, isDifference)}</span>
      </p>
      <p class="unit">{unitText(heat.shownUnit)}</p>
      <ol aria-label="Regions" onPointerLeave={() => light(null)}>
        {regions.slice(0, REGIONS_LISTED).map(({ name, value }) => (
          <li key={name}>
            <button
              type="button"
              class="row spread"
              onPointerEnter={() => light(name)}
              onFocus={() => light(name)}
              onBlur={() => light(null)}
              onClick={() => lookAtRegion(shown, name)}
            >
              <span>{regionName(name)}</span>
              <b>{amountText(value, heat.regionUnit, isDifference)}</b>
            </button>
          </li>
        ))}
      </ol>
      {heat.regionUnit !== heat.shownUnit && <p class="unit">{heat.regionUnit}</p>}
    </>
  );
}

function Against({ id }: { id: string }): VNode | null {
  const scenario = useScenario();
  const against = useStore(mapStore, ({ where }) => where?.against);
  const others = tuningsOf(scenario).flatMap(({ key, name }) =>
    key === 'unnamed' || key === presentKey(scenario) ? [] : { value: key, label: `Difference from ${name}` },
  );
  if (others.length === 0) return null;
  const choices = [{ value: undefined, label: 'This tuning alone' }, ...others];
  const value = choices.find((choice) => choice.value === against)?.value;
  return (
    <Select
      label="Compare the map"
      bare
      value={value}
      choices={choices}
      onChange={(key) => mapStore.setState({ where: { map: id, against: key } })}
    />
  );
}

function RunsNote({ heat, days }: ShownHeat): VNode {
  const { world, tunables } = useScenario();
  const isOwnIsland = world.kind === 'generated' && !('island.seed' in tunables);
  return (
    <p class="quiet">
      {count(heat.runs.length, 'run')} of {daysText(days, tunables)}, all on this map
      {isOwnIsland ? '; the outcomes have an island a seed' : ''}. {heat.runMap.help}
    </p>
  );
}

export function WhereCard({ id }: { id: string }): VNode {
  const { survey, heat, isCurrent, problem } = useStore(
    whereStore,
    useShallow((state) => ({ ...state, pointer: null })),
  );
  const maps: ReadonlyMap<string, RuleMap | RunMap> = RULE_MAPS.has(id) ? RULE_MAPS : RUN_MAPS;
  return (
    <section
      class={isCurrent ? 'card' : 'card open'}
      aria-label="Where"
      data-where={id}
      data-whole={isCurrent ? 'true' : undefined}
    >
      {IS_EMBEDDED ? (
        <strong>{maps.get(id)?.label}</strong>
      ) : (
        <div class="segmented">
          {[...maps.values()].map((each) => (
            <Button pressed={each.id === id} onClick={() => chooseWhere(each)}>
              {each.label}
            </Button>
          ))}
        </div>
      )}
      {!IS_EMBEDDED && RUN_MAPS.has(id) && <Against id={id} />}
      {survey && <SurveyLegend {...survey} />}
      {heat && <HeatLegend {...heat} />}
      {heat ? (
        <RunsNote {...heat} />
      ) : (
        <p class="quiet">
          {survey ? `${maps.get(id)?.help} Point at a spot to see why.` : !problem && 'Working it out…'}
        </p>
      )}
      {problem && <p class="problem">{problem}</p>}
    </section>
  );
}

function heatNote({ heat, field, tunings }: ShownHeat, at: Point): string | null {
  const value = valueAt(field, at);
  if (value === 0) return null;
  return `${amountText(value, heat.shownUnit, tunings.length > 1)} ${unitText(heat.shownUnit)}.${IS_EMBEDDED ? '' : ' Click to watch one.'}`;
}

/** Says what the map has at the spot under the pointer. */
export function PointerNote(): VNode | null {
  const { survey, heat, pointer } = useStore(whereStore);
  const words = pointer && (survey?.survey.judge.rulingAt(pointer.at).reason ?? (heat && heatNote(heat, pointer.at)));
  if (!words) return null;
  return (
    <p
      class="tooltip pointer-note"
      role="status"
      style={{ left: `clamp(110px, ${pointer.x}px, 100% - 110px)`, top: `${Math.max(0, pointer.y - 50)}px` }}
    >
      {words}
    </p>
  );
}
