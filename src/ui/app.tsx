import '@fontsource-variable/inter';
import { render, type VNode } from 'preact';
import { IS_EMBEDDED } from '../store/page/page-kind.ts';
import { panelStore } from '../store/page/panel-store.ts';
import type { MapView } from '../view/map-view.ts';
import { startGuides } from './controls/guide-button.ts';
import { Dialogs } from './dialogs/dialogs.tsx';
import { Dock } from './dock/dock.tsx';
import { Embedded } from './embedded.tsx';
import { startFileInput } from './file-input.ts';
import { Header } from './header.tsx';
import { useIsLab } from './hooks.ts';
import { MapArea } from './map-area.tsx';
import { Notices } from './messages.tsx';
import { onDemand } from './parts/on-demand.tsx';
import { startShortcuts } from './shortcuts.ts';
import { SidePanel } from './side-panel.tsx';
import { Timeline } from './timeline/timeline.tsx';
import { startTooltips } from './tooltips.ts';
import './styles/index.css';

const LabPlots = onDemand(async () => (await import('./lab/lab.ts')).LabPlots);
const LabStacks = onDemand(async () => (await import('./lab/lab.ts')).LabStacks);

function App({ view }: { view: MapView }): VNode {
  const isLab = useIsLab();
  return (
    <div class={isLab ? 'app in-lab' : 'app'}>
      <Header />
      {isLab && <LabStacks />}
      <main>
        <MapArea view={view} />
        <Notices /> <Dock /> {isLab && <LabPlots />}
      </main>
      <SidePanel view={view} />
      <Timeline />
      <Dialogs view={view} />
    </div>
  );
}

export function mountApp(view: MapView): void {
  const holder = document.body.appendChild(document.createElement('div'));
  startFileInput();
  if (IS_EMBEDDED) return render(<Embedded view={view} />, holder);
  // On a phone the side panel takes half the screen, so it waits until it is wanted.
  if (matchMedia('(max-width: 800px)').matches) panelStore.setState({ sideTab: null });
  render(<App view={view} />, holder);
  startShortcuts(view);
  startTooltips();
  startGuides();
}
