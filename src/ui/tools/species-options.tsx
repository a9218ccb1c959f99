import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { BUZZARD } from '../../sim/systems/buzzards/buzzard-flocks.ts';
import type { OwnSpecies } from '../../sim/systems/migration/species.ts';
import { addCommand } from '../../store/scenario/edits.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { notify } from '../../store/page/status-store.ts';
import { toolStore } from '../../store/page/tool-store.ts';
import { setToolOptions } from '../../store/page/tools.ts';
import { nameFor } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';
import { NumberField, Select, TextField } from '../parts/fields.tsx';
import { useStore } from '../use-store.ts';

const SUGGESTION: OwnSpecies = { name: 'Snow geese', flockSize: 12, stay: 60, extraStay: 30, pathLength: 3 };
const NUMBERS = {
  flockSize: 'Birds per flock',
  stay: 'Least stay (s)',
  extraStay: 'Extra stay, up to (s)',
  pathLength: 'Regions planned ahead',
};

function speciesNames({ scenario } = scenarioStore.getState()): string[] {
  return [BUZZARD, ...scenario.commands.flatMap((command) => (command.type === 'addSpecies' ? command.name : []))];
}

export function SpeciesOptions(): VNode {
  const names = useStore(scenarioStore, speciesNames);
  const chosen = useStore(toolStore, ({ toolOptions }) => toolOptions.species);
  const [draft, setDraft] = useState<OwnSpecies | null>(null);
  const add = (species: OwnSpecies): void => {
    if (names.includes(species.name)) {
      notify(`There is already a species called ${species.name}.`);
      return;
    }
    // At tick 0, so that it can be released at any time.
    addCommand({ type: 'addSpecies', ...species }, 0);
    if (!speciesNames().includes(species.name)) return;
    setToolOptions({ species: species.name });
    setDraft(null);
  };
  if (!draft) {
    return (
      <>
        <Select
          label="Species"
          value={chosen}
          choices={names.map((value) => ({ value, label: nameFor(value) }))}
          onChange={(species) => setToolOptions({ species })}
        />
        <Button onClick={() => setDraft(SUGGESTION)}>New species…</Button>
      </>
    );
  }
  return (
    <>
      <TextField label="Name" value={draft.name} onChange={(name) => setDraft({ ...draft, name })} />
      {(Object.keys(NUMBERS) as (keyof typeof NUMBERS)[]).map((key) => (
        <NumberField
          label={NUMBERS[key]}
          value={draft[key]}
          onChange={(value) => setDraft({ ...draft, [key]: value })}
        />
      ))}
      <div class="row">
        <Button primary onClick={() => add(draft)}>
          Add species
        </Button>
        <Button onClick={() => setDraft(null)}>Cancel</Button>
      </div>
    </>
  );
}
