import { ArrowLeft, LocateFixed, X } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { mapStore } from '../../store/page/map-store.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { currentPanes } from '../../store/playback/panes.ts';
import type { MapView } from '../../view/map-view.ts';
import type { Fact } from '../../view/report.ts';
import { TunableControls } from '../controls/tunable-controls.tsx';
import { useRuns } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { followSelection } from '../viewing.ts';
import { PenguinChecks } from './penguin-checks.tsx';
import { overviewOf, reportOn } from './report.ts';

function FactRow({ fact: [label, value, link], pane }: { fact: Fact; pane: number }): VNode {
  return (
    <>
      <dt>{label}</dt>
      <dd>
        {link ? (
          <button type="button" class="link" onClick={() => mapStore.setState({ selection: { ...link, pane } })}>
            {value}
          </button>
        ) : (
          value
        )}
      </dd>
    </>
  );
}

export function Inspector({ view }: { view: MapView }): VNode | null {
  const selection = useStore(mapStore, (state) => state.selection);
  const followed = useStore(mapStore, (state) => state.view.follow);
  const runs = useRuns();
  const pane = selection?.pane ?? runs.length - 1;
  const world = currentPanes().at(pane)?.world;
  if (!world) return null;
  const report = selection ? reportOn(world, selection) : overviewOf(world);
  return (
    <div class="scroll inspector" tabIndex={0} role="region" aria-label="Inspector">
      <div class="row padded">
        {selection && (
          <Button icon={ArrowLeft} label="Back to the world" onClick={() => mapStore.setState({ selection: null })} />
        )}
        <h2>{report?.title ?? 'Not here now'}</h2>
        {report && selection?.kind === 'entity' && (
          <Button icon={LocateFixed} pressed={followed === selection.id} onClick={() => followSelection(view)}>
            Follow it
          </Button>
        )}
        {report?.view && (
          <Button icon={LocateFixed} onClick={() => mapStore.setState({ view: report.view })}>
            Show it
          </Button>
        )}
        <Button icon={X} label="Back to the controls" onClick={() => panelStore.setState({ sideTab: 'tune' })} />
      </div>
      {!selection && <p class="quiet padded">Click anything on the map to inspect it.</p>}
      {!report && <p class="quiet padded">It does not exist at this tick. Rewind to see it again.</p>}
      {report && (
        <>
          <dl>
            {report.facts.map((fact) => (
              <FactRow fact={fact} pane={pane} />
            ))}
          </dl>
          {(!selection || selection.kind === 'colony') && <PenguinChecks />}
          {report.groups.length > 0 && <TunableControls groups={report.groups} opened={report.groups[0]} />}
        </>
      )}
    </div>
  );
}
