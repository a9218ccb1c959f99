import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useStore } from 'zustand';
import { count } from '../../scenario/input-error.ts';
import { editedFigures, sceneOf } from '../../scenario/scenes.ts';
import { TUNABLE_GROUPS, type GroupId } from '../../sim/tuning.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { Button } from '../parts/button.tsx';
import { changeText } from '../results/result-words.ts';
import { TunableControls } from './tunable-controls.tsx';
import { useScenario } from '../hooks.ts';

const GROUPS = TUNABLE_GROUPS.map(({ id }) => id as GroupId);

/** It stays in the page while hidden, and so keeps its search and its open folders. */
export function TunePanel({ hidden }: { hidden: boolean }): VNode {
  const search = useStore(panelStore, (state) => state.search);
  const [onlyChanged, setOnlyChanged] = useState(false);

  const scenario = useScenario();
  const { world } = scenario;
  const changes = editedFigures(scenario);
  const first = sceneOf(scenario)?.folder ?? 'penguins';
  // The island's controls do nothing to a saved world.
  const groups = [first, ...GROUPS.filter((id) => id !== first && (id !== 'island' || world.kind === 'generated'))];
  return (
    <div class="column controls" hidden={hidden}>
      <div class="row padded">
        <input
          type="search"
          placeholder="Search: wider honey…"
          value={search}
          aria-label="Search tunables"
          onInput={({ currentTarget }) => panelStore.setState({ search: currentTarget.value })}
        />
        {(changes.length > 0 || onlyChanged) && (
          <Button
            pressed={onlyChanged}
            tip={changes.map(changeText).join('\n')}
            onClick={() => setOnlyChanged(!onlyChanged)}
          >
            {count(changes.length, 'change')}
          </Button>
        )}
      </div>
      <div class="scroll">
        <TunableControls groups={groups} opened={first} search={search} onlyChanged={onlyChanged} />
      </div>
    </div>
  );
}
