import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { panelStore } from '../store/page/panel-store.ts';
import { scenarioStore, settingKey } from '../store/scenario/scenario-store.ts';
import { MapView } from '../view/map-view.ts';
import { TunePanel } from './controls/tune-panel.tsx';
import { useIsLab } from './hooks.ts';
import { Outcomes } from './outcomes/outcomes.tsx';
import { ProposalCard } from './outcomes/proposal-card.tsx';
import { VariantTabs } from './outcomes/variant-tabs.tsx';
import { onDemand } from './parts/on-demand.tsx';

const Inspector = onDemand(async () => (await import('./inspector/inspector.tsx')).Inspector);
const LabSteps = onDemand(async () => (await import('./lab/lab.ts')).LabSteps);

export function SidePanel({ view }: { view: MapView }): VNode {
  const tab = useStore(panelStore, ({ sideTab }) => sideTab);
  const showsProposal = useStore(panelStore, (state) => state.showsProposal);
  const isLab = useIsLab();
  const setting = useStore(scenarioStore, settingKey);
  return (
    <aside class={showsProposal ? 'side with-proposal' : 'side'} aria-label="Controls" hidden={tab === null}>
      {showsProposal && <ProposalCard />}
      {isLab ? (
        <LabSteps />
      ) : (
        <>
          <VariantTabs />
          <Outcomes />
          <TunePanel key={setting} hidden={tab !== 'tune'} />
          {tab === 'inspect' && <Inspector view={view} />}
        </>
      )}
    </aside>
  );
}
