import { RotateCcw } from 'lucide';
import type { VNode } from 'preact';
import { PRESETS, type Preset } from '../scenario/presets.ts';
import { sceneOf } from '../scenario/scenes.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { chooseScene, startAfresh } from '../store/scenario/scenes.ts';
import { Button } from './parts/button.tsx';
import { useIsLab, useStore } from './use-store.ts';

export function useScene(): Preset | undefined {
  return useStore(scenarioStore, ({ scenario }) => sceneOf(scenario));
}

export function PresetBar(): VNode {
  const isLab = useIsLab();
  const current = useScene();
  const scenes = [...PRESETS.values()].filter(({ scenario }) => (scenario.world.kind === 'lab') === isLab);
  return (
    <nav class="presets" aria-label="Scenes">
      <div class="scenes">
        <span class="quiet">Scenes</span>
        {scenes.map((scene) => (
          <Button
            key={scene.label}
            pressed={scene === current}
            tip={`${scene.help}\nYour tuning and your world come along.`}
            onClick={() => chooseScene(scene)}
          >
            {scene.label}
          </Button>
        ))}
      </div>
      <Button
        icon={RotateCcw}
        tip="This scene with no edits, on a generated island. Your work stays under Scenarios."
        onClick={() => void startAfresh()}
      >
        Start afresh
      </Button>
    </nav>
  );
}
