import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { editedTunables, sceneOf } from '../../scenario/scenes.ts';
import { TUNABLE_GROUPS, type GroupId, type Reach } from '../../sim/tuning.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { Button } from '../parts/button.tsx';
import { Select, type Choice } from '../parts/fields.tsx';
import { useStore } from '../use-store.ts';
import { REACHES } from './reach.ts';
import { TunableControls } from './tunable-controls.tsx';

const GROUPS = TUNABLE_GROUPS.map(({ id }) => id as GroupId);

const REACH_CHOICES: Choice<Reach | null>[] = [
  { value: null, label: 'Everything' },
  ...Object.entries(REACHES).map(([value, { filter }]) => ({ value: value as Reach, label: filter })),
];

/** It stays in the page while hidden, and so keeps its search and its open folders. */
export function TunePanel({ hidden }: { hidden: boolean }): VNode {
  const search = useStore(panelStore, (state) => state.search);
  const [onlyChanged, setOnlyChanged] = useState(false);
  const [reach, setReach] = useState<Reach | null>(null);
  const scenario = useStore(scenarioStore, (state) => state.scenario);
  const { world } = scenario;
  const first = sceneOf(scenario)?.folder ?? 'penguins';
  // The island's controls do nothing to a saved world.
  const groups = [first, ...GROUPS.filter((id) => id !== first && (id !== 'island' || world.kind === 'generated'))];
  return (
    <div class="column" hidden={hidden}>
      <div class="row padded">
        <input
          type="search"
          placeholder="Search: wider honey…"
          value={search}
          aria-label="Search tunables"
          onInput={({ currentTarget }) => panelStore.setState({ search: currentTarget.value })}
        />
        <Button pressed={onlyChanged} tip="Show only your edits" onClick={() => setOnlyChanged(!onlyChanged)}>
          {editedTunables(scenario).length} changed
        </Button>
      </div>
      <div class="row filters">
        <Select label="Show" value={reach} choices={REACH_CHOICES} onChange={setReach} />
      </div>
      <div class="scroll">
        <TunableControls groups={groups} opened={first} search={search} onlyChanged={onlyChanged} reach={reach} />
      </div>
    </div>
  );
}
