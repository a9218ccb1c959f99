import {
  CircleHelp,
  Dices,
  Download,
  FolderOpen,
  Library,
  Link,
  Redo2,
  SlidersHorizontal,
  Undo2,
  Wrench,
} from 'lucide';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { openPreset } from '../scenario/presets.ts';
import type { Opened } from '../scenario/scenario.ts';
import { withTuningOf } from '../scenario/scenes.ts';
import { edit, redo, undo } from '../store/scenario/edits.ts';
import { presentMoment } from '../store/scenario/moment.ts';
import { open } from '../store/scenario/opening.ts';
import { imageUrl } from '../store/page/page-kind.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { chooseTool } from '../store/page/tools.ts';
import { pickFiles } from './file-input.ts';
import { Button } from './parts/button.tsx';
import { NumberField, TextField } from './parts/fields.tsx';
import { copyLink } from './sharing.ts';
import { useIsLab, useStore } from './use-store.ts';

const RANDOM_SEEDS = 100_000;

/** Where each of the two views was left, so that switching back resumes there. */
const lastMoments: { map?: Opened; lab?: Opened } = {};

function ViewSwitch(): VNode {
  const isLab = useIsLab();
  const switchTo = (lab: boolean): void => {
    if (lab === isLab) return;
    lastMoments[isLab ? 'lab' : 'map'] = presentMoment();
    const target = lastMoments[lab ? 'lab' : 'map'] ?? openPreset(lab ? 'lab' : 'default');
    void open({ ...target, scenario: withTuningOf(target.scenario, scenarioStore.getState().scenario) });
  };
  return (
    <div class="segmented">
      <Button pressed={!isLab} onClick={() => switchTo(false)}>
        Map
      </Button>
      <Button pressed={isLab} tip="Tune single effects, with their curves" onClick={() => switchTo(true)}>
        Effects lab
      </Button>
    </div>
  );
}

function toggleTools(): void {
  panelStore.setState(({ toolsOpen }) => ({ toolsOpen: !toolsOpen }));
  chooseTool('select');
}

export function Header(): VNode {
  const { name, seed } = useStore(scenarioStore, ({ scenario }) => scenario);
  const [canUndo, canRedo] = useStore(scenarioStore, ({ past, future }) => [past.length > 0, future.length > 0]);
  const [toolsOpen, sideOpen] = useStore(panelStore, ({ toolsOpen, sideTab }) => [toolsOpen, sideTab !== null]);
  const setSeed = (next: number): void => edit((scenario) => ({ ...scenario, seed: next }));
  useEffect(() => {
    document.title = `${name} · Rookery`;
  }, [name]);
  return (
    <header>
      <h1>
        <img src={imageUrl('favicon.svg')} alt="" />
        Rookery
      </h1>
      <ViewSwitch />
      <div class="identity">
        <TextField
          label="Scenario name"
          bare
          value={name}
          onChange={(text) => edit((scenario) => ({ ...scenario, name: text.trim() || name }))}
        />
        <NumberField label="Seed" value={seed} onChange={setSeed} />
        <Button
          icon={Dices}
          label="Try another seed"
          onClick={() => setSeed(Math.ceil(Math.random() * RANDOM_SEEDS))}
        />
        <Button icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
        <Button icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      </div>
      <div class="actions">
        <Button
          icon={FolderOpen}
          tip="A saved world, a zip of a cluster, world settings, a scenario file, a mod, or a picture for the lab. You can also drop any of them, or a folder, on the page."
          onClick={pickFiles}
        >
          Open
        </Button>
        <Button
          icon={Library}
          tip="Your work, saved in this browser as you go"
          onClick={() => panelStore.setState({ dialog: { kind: 'library' } })}
        >
          Scenarios
        </Button>
        <Button
          icon={Download}
          tip="A mod, one file for a colleague, a picture or a clip"
          onClick={() => panelStore.setState({ dialog: { kind: 'export' } })}
        >
          Export
        </Button>
        <Button icon={Link} primary tip="A link that replays this scenario, at this tick and view" onClick={copyLink}>
          Copy link
        </Button>
        <Button icon={Wrench} label="Left panel" pressed={toolsOpen} onClick={toggleTools} />
        <Button
          icon={SlidersHorizontal}
          label="Right panel"
          pressed={sideOpen}
          onClick={() => panelStore.setState({ sideTab: sideOpen ? null : 'tune' })}
        />
        <Button
          icon={CircleHelp}
          label="Help and shortcuts"
          onClick={() => panelStore.setState({ dialog: { kind: 'help' } })}
        />
      </div>
    </header>
  );
}
