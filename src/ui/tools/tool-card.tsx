import { X } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { World } from '../../sim/engine/world.ts';
import { mapStore } from '../../store/page/map-store.ts';
import { chooseTool, setToolOptions, toolStore } from '../../store/page/tool-store.ts';
import { addCommand } from '../../store/scenario/edits.ts';
import { finishSketch, toolInHand } from '../../view/tool-use.ts';
import { optionsOf, type ToolButton, type ToolField } from '../../view/tool.ts';
import { useRuns } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { NumberField, Select, TextField } from '../parts/fields.tsx';

function OptionField({
  name,
  field: { label, choices },
  world,
  value,
}: {
  name: string;
  field: ToolField;
  world: World;
  value: string | number;
}): VNode {
  const onChange = (next: string | number): void => setToolOptions({ [name]: next });
  if (choices) return <Select label={label} value={value} choices={choices(world)} onChange={onChange} />;
  if (typeof value === 'number') return <NumberField label={label} value={value} onChange={onChange} />;
  return <TextField label={label} value={value} onChange={onChange} />;
}

function Buttons({ group, buttons }: { group: string; buttons: readonly ToolButton[] }): VNode {
  return (
    <div role="group" aria-label={group || undefined}>
      <span class="quiet">{group}</span>
      <div class="segmented">
        {buttons.map(({ label, isOn, action, tick }) => (
          <Button pressed={isOn} onClick={() => addCommand(action, tick)}>
            {label}
          </Button>
        ))}
      </div>
    </div>
  );
}

/** What the tool in hand does, and its options. */
export function ToolCard(): VNode | null {
  const state = useStore(toolStore);
  const hasSketch = useStore(mapStore, ({ sketch }) => sketch.length > 0);
  const world = useRuns().at(-1)?.world;
  const tool = toolInHand(state);
  if (!tool || !world) return null;
  const options = optionsOf(tool, world, state.options);
  const buttons = tool.buttons?.(world, options) ?? [];
  return (
    <section class="card tool-card" aria-label="Tool options">
      <div class="row spread">
        <strong>{tool.label}</strong>
        <Button icon={X} label="Put the tool down" onClick={() => chooseTool(null)} />
      </div>
      <p class="quiet">{tool.hint}</p>
      {Object.entries(tool.fields ?? {}).map(([name, field]) => (
        <OptionField key={name} name={name} field={field} world={world} value={options[name]} />
      ))}
      {[...new Set(buttons.map(({ group }) => group))].map((group) => (
        <Buttons group={group} buttons={buttons.filter((button) => button.group === group)} />
      ))}
      {tool.gesture === 'line' && (
        <Button primary disabled={!hasSketch} onClick={finishSketch}>
          Finish
        </Button>
      )}
    </section>
  );
}
