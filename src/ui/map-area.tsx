import { LocateFixed, Map as MapIcon, Minus, Plus } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { mapStore } from '../store/page/map-store.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { currentPanes } from '../store/playback/panes.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { toolStore } from '../store/page/tool-store.ts';
import { showWholeMap } from '../store/playback/transport.ts';
import type { MapView } from '../view/map-view.ts';
import { Hints } from './hints.tsx';
import { Messages } from './messages.tsx';
import { Button } from './parts/button.tsx';
import { useScene } from './preset-bar.tsx';
import { ToolCard } from './tools/tool-card.tsx';
import { useIsLab, useStore } from './use-store.ts';
import { followSelection, zoomBy } from './viewing.ts';

const CANVAS_LABEL = 'Map. The arrow keys pan it, and Enter clicks its middle.';

export function Canvas({ view: { canvas } }: { view: MapView }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const hasTool = useStore(toolStore, ({ tool }) => tool !== 'select');
  const pointer = useStore(mapStore, ({ hover }) => (hover ? 'pointer' : 'grab'));
  const cursor = hasTool ? 'crosshair' : pointer;
  useLayoutEffect(
    () => holder.current?.append(Object.assign(canvas, { tabIndex: 0, role: 'application', ariaLabel: CANVAS_LABEL })),
    [canvas],
  );
  return <div class="canvas" ref={holder} style={{ cursor }} />;
}

export function PaneTitles(): VNode {
  const titles = useStore(playbackStore, (state) => currentPanes(state).flatMap(({ title }) => title ?? []));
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

export function MapArea({ view }: { view: MapView }): VNode {
  const isLab = useIsLab();
  const preset = useScene();
  const isSave = useStore(scenarioStore, ({ scenario }) => scenario.world.kind === 'saved');
  const [fitted, following] = useStore(mapStore, (state) => [state.view.span === 0, state.view.follow !== undefined]);
  const hasDock = useStore(panelStore, ({ dockTab }) => dockTab !== null);
  const hasTool = useStore(toolStore, ({ tool }) => tool !== 'select');
  const isCrowded = !isLab && (hasDock || hasTool);
  return (
    <div class="map">
      <Canvas view={view} />
      <PaneTitles />
      <div class="camera-buttons">
        {!isLab && (
          <Button icon={MapIcon} pressed={fitted} onClick={showWholeMap}>
            Whole map
          </Button>
        )}
        {!isLab && (
          <Button
            icon={LocateFixed}
            label="Follow"
            tip="Follow the selected creature, or each player in turn"
            pressed={following}
            onClick={() => followSelection(view)}
          />
        )}
        <Button icon={Plus} label="Zoom in" onClick={() => zoomBy(view, 1)} />
        <Button icon={Minus} label="Zoom out" onClick={() => zoomBy(view, -1)} />
      </div>
      <ToolCard />
      <div class="footnotes" hidden={isCrowded}>
        {!isLab && <Hints />}
        {preset && !isSave && <p class="caption">{preset.help}</p>}
      </div>
      <Messages />
    </div>
  );
}
