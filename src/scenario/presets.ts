import { InputError, quote } from './input-error.ts';
import { LAB_PRESETS, LAB_VIEW } from './lab-presets.ts';
import { MAP_PRESETS, MAP_VIEW, STAGE_VIEW, type PresetDefinition } from './map-presets.ts';
import { checkScenario } from './scenario-schema.ts';
import type { Opened, View, WorldRef } from './scenario.ts';
import { nearestName } from './tunable-input.ts';

export interface Preset extends Opened, Pick<PresetDefinition, 'days' | 'tools' | 'charts' | 'onSave' | 'viewOnSave'> {
  readonly label: string;
  readonly help: string;
  readonly view: View;
}

function presetsOf(definitions: Record<string, PresetDefinition>, world: WorldRef): [string, Preset][] {
  return Object.entries(definitions).map(([name, { tunables, commands, view = usualView(world), ...rest }]) => {
    const scenario = checkScenario({ name: rest.label, world, tunables, commands, scene: name });
    return [name, { ...rest, view, scenario }];
  });
}

export const PRESETS: ReadonlyMap<string, Preset> = new Map([
  ...presetsOf(MAP_PRESETS, { kind: 'generated' }),
  ...presetsOf(LAB_PRESETS, { kind: 'lab' }),
]);

export function openPreset(name: string): Preset {
  const preset = PRESETS.get(name);
  if (preset) return preset;
  const names = [...PRESETS.keys()];
  throw new InputError(
    `There is no preset ${quote(name)}. Did you mean "${nearestName(name, names)}"? The presets are ${names.join(', ')}.`,
  );
}

/** Where to look when a link or a file does not say. */
export function usualView(world: WorldRef): View {
  return { lab: LAB_VIEW, generated: STAGE_VIEW, saved: MAP_VIEW }[world.kind];
}
