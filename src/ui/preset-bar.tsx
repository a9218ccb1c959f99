import type { VNode } from 'preact';
import { PRESETS, type Preset } from '../scenario/presets.ts';
import { isSame } from '../scenario/scenario.ts';
import { open } from '../store/opening.ts';
import { scenarioStore } from '../store/scenario-store.ts';
import { Button } from './parts/button.tsx';
import { useIsLab, useStore } from './use-store.ts';

/** The preset that is open and unchanged, if any. */
export function useOpenPreset(): Preset | undefined {
  const scenario = useStore(scenarioStore, (state) => state.scenario);
  return [...PRESETS.values()].find((preset) => preset.label === scenario.name && isSame(preset.scenario, scenario));
}

export function PresetBar(): VNode {
  const isLab = useIsLab();
  const current = useOpenPreset();
  const presets = [...PRESETS.values()].filter(({ scenario }) => (scenario.world.kind === 'lab') === isLab);
  return (
    <nav class="presets" aria-label="Presets">
      <span class="quiet">Presets</span>
      {presets.map((preset) => (
        <Button key={preset.label} pressed={preset === current} tip={preset.help} onClick={() => void open(preset)}>
          {preset.label}
        </Button>
      ))}
    </nav>
  );
}
