import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { sceneOf } from '../../scenario/scenes.ts';
import type { RuleMap, RunMap } from '../../sim/engine/where.ts';
import { RULE_MAPS, RUN_MAPS } from '../../sim/maps.ts';
import { mapStore } from '../../store/page/map-store.ts';
import { IS_EMBEDDED } from '../../store/page/page-kind.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { chooseWhere } from '../../store/where/where-store.ts';
import { Button } from '../parts/button.tsx';
import { onDemand } from '../parts/on-demand.tsx';

const WhereCard = onDemand(async () => (await import('./where-card.tsx')).WhereCard);
const PointerNote = onDemand(async () => (await import('./where-card.tsx')).PointerNote);

/** The map of the scene's own subject, or else the first. */
function chooseFrom(maps: ReadonlyMap<string, RuleMap | RunMap>): void {
  const scene = sceneOf(scenarioStore.getState().scenario);
  const present = mapStore.getState().where?.map ?? '';
  const label = (RULE_MAPS.get(present) ?? RUN_MAPS.get(present))?.label;
  const all = [...maps.values()];
  const ofScene =
    all.find(({ metric }) => scene?.charts && metric.groups?.includes(scene.folder ?? '')) ??
    all.find(({ metric }) => scene?.charts?.includes(metric.id));
  chooseWhere(all.find((each) => each.label === label) ?? ofScene ?? all[0]);
}

/** What the ground shows: this moment, or where things can happen, or where they do. */
export function WhereSwitch(): VNode {
  const id = useStore(mapStore, ({ where }) => where?.map ?? '');
  const isShown = RULE_MAPS.has(id) || RUN_MAPS.has(id);
  return (
    <>
      <div class="where">
        {isShown && <WhereCard id={id} />}
        {!IS_EMBEDDED && (
          <div class="segmented" role="group" aria-label="The map shows">
            <Button pressed={!isShown} onClick={() => mapStore.setState({ where: null })}>
              Now
            </Button>
            <Button
              pressed={RULE_MAPS.has(id)}
              tip="Where colonies and storms can be, by the rules"
              onClick={() => chooseFrom(RULE_MAPS)}
            >
              Where it can
            </Button>
            <Button
              pressed={RUN_MAPS.has(id)}
              tip="Where colonies, flocks, storms, honey and slips usually are"
              onClick={() => chooseFrom(RUN_MAPS)}
            >
              Over 20 runs
            </Button>
          </div>
        )}
      </div>
      {isShown && <PointerNote />}
    </>
  );
}
