import type { VNode } from 'preact';
import { panelStore } from '../store/page/panel-store.ts';
import { scenarioStore, settingKey } from '../store/scenario/scenario-store.ts';
import type { MapView } from '../view/map-view.ts';
import { TunePanel } from './controls/tune-panel.tsx';
import { lazy } from './parts/lazy.tsx';
import { Tabs } from './parts/tabs.tsx';
import { useIsLab, useStore } from './use-store.ts';

const Inspector = lazy(async () => (await import('./inspector/inspector.tsx')).Inspector);
const LayersPanel = lazy(async () => (await import('./layers-panel.tsx')).LayersPanel);
const LabSteps = lazy(async () => (await import('./lab/lab.ts')).LabSteps);

const TABS = { tune: { label: 'Tune' }, inspect: { label: 'Inspect' }, layers: { label: 'Layers' } };

export function SidePanel({ view }: { view: MapView }): VNode {
  const tab = useStore(panelStore, ({ sideTab }) => sideTab);
  const isLab = useIsLab();
  const setting = useStore(scenarioStore, settingKey);
  return (
    <aside class="side" aria-label="Controls" hidden={tab === null}>
      {isLab ? (
        <LabSteps />
      ) : (
        <>
          <Tabs tabs={TABS} open={tab} onChange={(sideTab) => panelStore.setState({ sideTab })} />
          <TunePanel key={setting} hidden={tab !== 'tune'} />
          {tab === 'inspect' && <Inspector view={view} />}
          {tab === 'layers' && <LayersPanel />}
        </>
      )}
    </aside>
  );
}
