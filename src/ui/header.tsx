import { open } from '../store/scenario/opening.ts';
import { CircleHelp, FolderOpen, Map as MapIcon, Redo2, Share2, SlidersHorizontal, Sparkles, Undo2 } from 'lucide';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useStore } from 'zustand';
import { openPreset } from '../scenario/presets.ts';
import type { Opened } from '../scenario/scenario.ts';
import { withTuningOf } from '../scenario/scenes.ts';
import { withTuningsInStep } from '../scenario/variants.ts';
import { imageUrl } from '../store/page/page-kind.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { edit, redo, undo } from '../store/scenario/edits.ts';
import { presentMoment } from '../store/scenario/moment.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import type { SavedAs } from '../store/storage/library.ts';
import { useIsLab, useScenario } from './hooks.ts';
import { Button } from './parts/button.tsx';
import { TextField } from './parts/fields.tsx';
import { SceneBar } from './scene-bar.tsx';

/** Where the map and the lab were each left, so that switching back resumes there. */
const lastVisits = new Map<boolean, { readonly moment: Opened; readonly savedAs: SavedAs | null }>();

function switchView(fromLab: boolean): void {
  const { scenario, savedAs } = scenarioStore.getState();
  lastVisits.set(fromLab, { moment: { ...presentMoment(), scenario }, savedAs });
  const visit = lastVisits.get(!fromLab);
  const target = visit?.moment ?? openPreset(fromLab ? 'default' : 'lab');
  const tuned = withTuningsInStep(target.scenario, withTuningOf(target.scenario, scenario));
  void open({ ...target, scenario: tuned }, { savedAs: visit?.savedAs, isOwn: true });
}

function NameField(): VNode {
  const { name } = useScenario();
  return (
    <TextField
      label="Scenario name"
      bare
      value={name}
      onChange={(text) => edit((scenario) => ({ ...scenario, name: text.trim() || name }))}
    />
  );
}

export function Header(): VNode {
  const { name } = useScenario();
  const isLab = useIsLab();
  const canUndo = useStore(scenarioStore, ({ past }) => past.length > 0);
  const canRedo = useStore(scenarioStore, ({ future }) => future.length > 0);
  const hasSide = useStore(panelStore, ({ sideTab }) => sideTab !== null);
  const show = (kind: 'library' | 'share' | 'help') => () => panelStore.setState({ dialog: { kind } });
  useEffect(() => {
    document.title = `${name} · Rookery`;
  }, [name]);
  return (
    <header>
      <h1>
        <img src={imageUrl('favicon.svg')} alt="" />
        <span>Rookery</span>
      </h1>
      <NameField />
      <SceneBar />
      <div class="actions">
        <Button
          icon={isLab ? MapIcon : Sparkles}
          tip={isLab ? undefined : 'Tune single effects, with their curves'}
          onClick={() => switchView(isLab)}
        >
          {isLab ? 'Map' : 'Effects lab'}
        </Button>
        <Button icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
        <Button icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
        <Button
          icon={FolderOpen}
          tip="Your saved work, a world from the game, or any other file"
          onClick={show('library')}
        >
          Open
        </Button>
        <Button icon={Share2} primary tip="To a colleague, or into the game" onClick={show('share')}>
          Share
        </Button>
        <Button icon={CircleHelp} label="Help and shortcuts" onClick={show('help')} />
        <span class="phone-only">
          <Button
            icon={SlidersHorizontal}
            label="Outcomes and controls"
            pressed={hasSide}
            onClick={() => panelStore.setState({ sideTab: hasSide ? null : 'tune' })}
          />
        </span>
      </div>
    </header>
  );
}
