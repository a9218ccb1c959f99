import { InputError, quote } from './input-error.ts';
import { LAB_RECIPES, LAB_VIEW } from './lab-presets.ts';
import { MAP_RECIPES, MAP_VIEW, STAGE_VIEW, type Recipe } from './map-presets.ts';
import { checkScenario } from './scenario-schema.ts';
import type { Opened, View, WorldRef } from './scenario.ts';
import { nearestName } from './tunable-input.ts';

export interface Preset extends Opened {
  readonly label: string;
  readonly help: string;
  readonly view: View;
}

function cook(
  world: WorldRef,
  otherwise: View,
  { label, help, tunables, commands = [], view = otherwise, folder }: Recipe,
): Preset {
  return { label, help, view, folder, scenario: checkScenario({ name: label, world, tunables, commands }) };
}

export const PRESETS: ReadonlyMap<string, Preset> = new Map([
  ...Object.entries(MAP_RECIPES).map(
    ([name, recipe]) => [name, cook({ kind: 'generated' }, STAGE_VIEW, recipe)] as const,
  ),
  ...Object.entries(LAB_RECIPES).map(([name, recipe]) => [name, cook({ kind: 'lab' }, LAB_VIEW, recipe)] as const),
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
