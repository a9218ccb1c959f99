import { Anchor, Columns2, Plus, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import type { Scenario, Variant } from '../../scenario/scenario.ts';
import {
  pinnedTuning,
  presentKey,
  presentTuning,
  tuningsOf,
  withBaselineAt,
  withoutPresent,
  withPresent,
  withVariant,
  withWords,
} from '../../scenario/variants.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { edit, playBeside } from '../../store/scenario/edits.ts';
import { useScenario } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { NoteField, TextField } from '../parts/fields.tsx';
import { Menu } from '../parts/menu.tsx';

const BASELINE_TIP = 'The same scene with the game’s own figures, a save’s own settings, or what you made the baseline';

function BesideMenu({ scenario }: { scenario: Scenario }): VNode {
  const present = presentKey(scenario);
  const others = tuningsOf(scenario).filter(({ key }) => key !== present);
  const pinned = pinnedTuning(scenario)?.key;
  return (
    <Menu icon={Columns2} label="Side by side" side="below-left" closesOnClick>
      <div class="stack">
        {others.map(({ key, name, tunables }) => (
          <Button pressed={key === pinned} onClick={() => playBeside(tunables)}>
            Beside {name}
          </Button>
        ))}
        <Button pressed={!scenario.pinned} onClick={() => playBeside(null)}>
          Alone
        </Button>
      </div>
    </Menu>
  );
}

function VariantFields({ name, note }: Pick<Variant, 'name' | 'note'>): VNode {
  const write = (words: Partial<Variant>): void => edit((before) => withWords(before, words));
  return (
    <div class="row variant-fields">
      <TextField label="Variant name" bare value={name} onChange={(text) => write({ name: text.trim() || name })} />
      <NoteField
        label="Variant note"
        placeholder="Why this one?"
        value={note}
        onChange={(text) => write({ note: text })}
      />
    </div>
  );
}

/** The scenario's tunings as tabs, and below them the present one's name and note. */
export function VariantTabs(): VNode {
  const scenario = useScenario();
  const showsProposal = useStore(panelStore, (state) => state.showsProposal);
  const tunings = tuningsOf(scenario);
  const present = presentTuning(scenario);
  return (
    <>
      <div class="tabs variants" role="group" aria-label="Variants">
        {tunings.map((tuning) => (
          <Button
            key={tuning.key}
            pressed={tuning.key === present.key}
            tip={tuning.key === 'baseline' ? BASELINE_TIP : tuning.note || undefined}
            onClick={() => edit((before) => withPresent(before, tuning))}
          >
            {tuning.name}
          </Button>
        ))}
        <Button
          icon={Plus}
          label="New variant"
          tip="New variant: keeps this tuning, and goes on with a copy"
          onClick={() => edit((before) => withVariant(before, { tunables: before.tunables }))}
        />
        <div class="ends">
          {(tunings.length > 1 || scenario.pinned) && <BesideMenu scenario={scenario} />}
          {present.key !== 'baseline' && (
            <>
              <Button
                icon={Anchor}
                label={`Make ${present.name} the baseline`}
                onClick={() => edit((before) => withBaselineAt(before, before.tunables))}
              />
              <Button icon={Trash2} label={`Delete ${present.name}`} onClick={() => edit(withoutPresent)} />
            </>
          )}
        </div>
      </div>
      {scenario.editing !== undefined && !showsProposal && (
        <VariantFields key={present.key} name={present.name} note={present.note} />
      )}
    </>
  );
}
