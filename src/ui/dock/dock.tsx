import type { FunctionComponent, VNode } from 'preact';
import { panelStore, type DockTab } from '../../store/page/panel-store.ts';
import { playbackStore } from '../../store/playback/playback-store.ts';
import { lazy } from '../parts/lazy.tsx';
import { Tabs } from '../parts/tabs.tsx';
import { useStore } from '../use-store.ts';

const TABS: Record<DockTab, { label: string; Panel: FunctionComponent }> = {
  results: { label: 'Results', Panel: lazy(async () => (await import('../results/results-panel.tsx')).ResultsPanel) },
  events: { label: 'Events', Panel: lazy(async () => (await import('./event-list.tsx')).EventList) },
  commands: { label: 'Commands', Panel: lazy(async () => (await import('./command-list.tsx')).CommandList) },
  penguins: { label: 'Penguin checks', Panel: lazy(async () => (await import('./penguin-checks.tsx')).PenguinChecks) },

  compare: { label: 'Compare', Panel: lazy(async () => (await import('./compare.tsx')).Compare) },
};

function openTab(dockTab: DockTab | null): void {
  panelStore.setState({ dockTab });
  playbackStore.setState({ recordsAhead: true });
}

export function Dock(): VNode {
  const tab = useStore(panelStore, ({ dockTab }) => dockTab);
  const Panel = tab && TABS[tab].Panel;
  return (
    <section class="dock" aria-label="Analysis">
      <Tabs tabs={TABS} open={tab} onChange={openTab} />
      {Panel && (
        <div class="dock-body">
          <Panel />
        </div>
      )}
    </section>
  );
}
