import type { FunctionComponent, VNode } from 'preact';
import { setState, type DockTab } from '../../store/store.ts';
import { lazy } from '../parts/lazy.tsx';
import { Tabs } from '../parts/tabs.tsx';
import { useApp } from '../use-app.ts';
import { CommandList } from './command-list.tsx';
import { EventList } from './event-list.tsx';
import { PenguinChecks } from './penguin-checks.tsx';

const TABS: Record<DockTab, { label: string; Panel: FunctionComponent }> = {
  events: { label: 'Events', Panel: EventList },
  commands: { label: 'Commands', Panel: CommandList },
  penguins: { label: 'Penguin checks', Panel: PenguinChecks },
  charts: { label: 'Charts', Panel: lazy(async () => (await import('./charts.tsx')).Charts) },
  compare: { label: 'Compare', Panel: lazy(async () => (await import('./compare.tsx')).Compare) },
  sweep: { label: 'Sweep', Panel: lazy(async () => (await import('../sweep/sweep-panel.tsx')).SweepPanel) },
};

export function Dock(): VNode {
  const tab = useApp(({ dockTab }) => dockTab);
  const Panel = tab && TABS[tab].Panel;
  return (
    <section class="dock" aria-label="Analysis">
      <Tabs tabs={TABS} open={tab} onChange={(dockTab) => setState({ dockTab, scouting: true })} />
      {Panel && (
        <div class="dock-body">
          <Panel />
        </div>
      )}
    </section>
  );
}
