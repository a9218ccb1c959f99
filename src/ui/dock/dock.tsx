import type { FunctionComponent, VNode } from 'preact';
import { useStore } from 'zustand';
import { type DockTab, panelStore } from '../../store/page/panel-store.ts';
import { playbackStore } from '../../store/playback/playback-store.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { stopWatching } from '../../store/scenario/scenes.ts';
import { useIsLab, useScenario, useScene } from '../hooks.ts';
import { StatusLine } from '../messages.tsx';
import { Button } from '../parts/button.tsx';
import { onDemand } from '../parts/on-demand.tsx';

const TABS: Record<DockTab, { label: string; Panel: FunctionComponent }> = {
  results: {
    label: 'Results',
    Panel: onDemand(async () => (await import('../results/results-panel.tsx')).ResultsPanel),
  },
  events: { label: 'Events', Panel: onDemand(async () => (await import('./event-list.tsx')).EventsPanel) },
};

function openTab(dockTab: DockTab | null): void {
  panelStore.setState({ dockTab });
  playbackStore.setState({ recordsAhead: true });
}

/** What is playing: a run that was picked from a study, or else the scene. */
function Caption(): VNode | null {
  const watched = useStore(scenarioStore, (state) => state.watched);
  const { seed, world } = useScenario();
  const scene = useScene();
  if (!watched)
    return scene && world.kind !== 'saved' ? (
      <p class="quiet" data-tip={scene.help}>
        {scene.help}
      </p>
    ) : null;
  return (
    <>
      <p class="watching">Watching {watched.title}</p>
      <Button onClick={stopWatching}>Back to seed {seed}</Button>
    </>
  );
}

/** Pressing the open tab again folds its panel away. The lab has only the status line. */
export function Dock(): VNode {
  const isLab = useIsLab();
  const tab = useStore(panelStore, ({ dockTab }) => dockTab);
  const Panel = tab && !isLab ? TABS[tab].Panel : null;
  return (
    <section class="dock" aria-label="Analysis">
      <div class="tabs">
        {!isLab &&
          (Object.keys(TABS) as DockTab[]).map((id) => (
            <Button pressed={id === tab} onClick={() => openTab(id === tab ? null : id)}>
              {TABS[id].label}
            </Button>
          ))}
        <StatusLine>
          <Caption />
        </StatusLine>
      </div>
      {Panel && (
        <div class="dock-body">
          <Panel />
        </div>
      )}
    </section>
  );
}
