import { Map as MapIcon, ScanSearch } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { mapStore } from '../store/page/map-store.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { currentPanes } from '../store/playback/panes.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { toolStore } from '../store/page/tool-store.ts';
import { showWholeMap } from '../store/playback/transport.ts';
import type { MapView } from '../view/map-view.ts';
import { useIsLab, useScenario } from './hooks.ts';
import { LayersMenu } from './layer-switches.tsx';
import { Button } from './parts/button.tsx';
import { ToolCard } from './tools/tool-card.tsx';
import { ToolRail } from './tools/tool-rail.tsx';
import { WhereSwitch } from './where/where-switch.tsx';

const CANVAS_LABEL = 'Map. The arrow keys pan it, and Enter clicks its middle.';

export function Canvas({ view: { canvas } }: { view: MapView }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const hasTool = useStore(toolStore, ({ tool }) => tool !== null);
  const pointer = useStore(mapStore, ({ hover }) => (hover ? 'pointer' : 'grab'));
  const cursor = hasTool ? 'crosshair' : pointer;
  useLayoutEffect(
    () => holder.current?.append(Object.assign(canvas, { tabIndex: 0, role: 'application', ariaLabel: CANVAS_LABEL })),
    [canvas],
  );
  return <div class="canvas" ref={holder} style={{ cursor }} />;
}

export function PaneTitles(): VNode {
  useScenario();
  const titles = useStore(
    playbackStore,
    useShallow((state) => currentPanes(state).flatMap(({ title }) => title ?? [])),
  );
  return (
    <div class="pane-titles">
      {titles.map((title) => (
        <div>
          <span>{title}</span>
        </div>
      ))}
    </div>
  );
}

function MapButtons(): VNode {
  const isFitted = useStore(mapStore, ({ view }) => view.span === 0);
  const isInspecting = useStore(panelStore, ({ sideTab }) => sideTab === 'inspect');
  return (
    <div class="map-buttons">
      <Button icon={MapIcon} label="Whole map" pressed={isFitted} onClick={showWholeMap} />
      <Button
        icon={ScanSearch}
        label="Inspect"
        tip="Inspect: what is happening, and why not"
        pressed={isInspecting}
        onClick={() => panelStore.setState({ sideTab: isInspecting ? 'tune' : 'inspect' })}
      />
      <LayersMenu />
    </div>
  );
}

export function MapArea({ view }: { view: MapView }): VNode {
  const isLab = useIsLab();
  return (
    <div class="map">
      {!isLab && <ToolRail />}
      <Canvas view={view} />
      <PaneTitles />
      {!isLab && <MapButtons />}
      {!isLab && <WhereSwitch />} <ToolCard />
    </div>
  );
}
