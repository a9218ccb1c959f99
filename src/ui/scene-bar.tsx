import { ChevronDown } from 'lucide';
import type { VNode } from 'preact';
import { type Preset, PRESETS } from '../scenario/presets.ts';
import { chooseScene } from '../store/scenario/scenes.ts';
import { useIsLab, useScene } from './hooks.ts';
import { Button } from './parts/button.tsx';
import { Menu } from './parts/menu.tsx';

/** The rest wait under More. */
const IN_VIEW = [
  'default',
  'penguins',
  'ice',
  'fight',
  'rifts',
  'moonstorms',
  'lab',
  'lab-blank',
  'lab-hit',
  'lab-pickup',
  'lab-ghost',
];

export function SceneBar(): VNode {
  const isLab = useIsLab();
  const current = useScene();
  const scenes = [...PRESETS.values()].filter(({ scenario }) => (scenario.world.kind === 'lab') === isLab);
  const main = IN_VIEW.flatMap((id) => scenes.filter(({ scenario }) => scenario.scene === id));
  const inView = current && !main.includes(current) ? [...main.slice(0, -1), current] : main;
  const buttonFor = (scene: Preset): VNode => (
    <Button
      key={scene.label}
      pressed={scene === current}
      tip={`${scene.help}\nYour tuning and your world come along.`}
      onClick={() => chooseScene(scene)}
    >
      {scene.label}
    </Button>
  );
  return (
    <nav class="scenes" aria-label="Scenes">
      <div class="in-view">{inView.map(buttonFor)}</div>
      <Menu icon={ChevronDown} label="More" showsLabel side="below-left" closesOnClick>
        <div class="choices">{scenes.filter((scene) => !inView.includes(scene)).map(buttonFor)}</div>
      </Menu>
    </nav>
  );
}
