// A preset is a scene: a set-up, commands, a view and a stretch of time. The tuning and the world are the designer's.

import type { Changes } from '../sim/engine/tuning.ts';
import { changesBetween, type FigureChange, membersOf } from '../sim/figures.ts';
import { TUNABLES, type Tunable } from '../sim/tuning.ts';
import { PRESETS, type Preset } from './presets.ts';
import { isSame, type Scenario, withCommands, withEachTuning, withoutTunables, withTunables } from './scenario.ts';

/** The island's shape belongs to the designer's world. What stands on it belongs to the scene. */
const ISLAND_SHAPE = /^island\.(seed|size|rooms|regions|landShare|lunarShare|raggedness)$/;

export function sceneOf({ scene }: Scenario): Preset | undefined {
  return PRESETS.get(scene ?? '');
}

/** What is set before the designer changes anything: by the scene, and by a save's own settings. */
export function startingTunables(scenario: Scenario): Changes {
  return { ...sceneOf(scenario)?.scenario.tunables, ...scenario.baseline };
}

/** The tunables that the designer has changed. A save brings a set-up of its own, which is no edit. */
export function editedTunables(scenario: Scenario): Tunable[] {
  const base = startingTunables(scenario);
  const differing = [...TUNABLES.values()].filter(({ id }) => scenario.tunables[id] !== base[id]);
  return scenario.world.kind === 'saved' ? differing.filter(({ setUp }) => !setUp) : differing;
}

/** The same, with a scale as one. */
export function editedFigures(scenario: Scenario): FigureChange[] {
  const edited = editedTunables(scenario).map(({ id }) => id);
  const changes = changesBetween(startingTunables(scenario), scenario.tunables);
  return changes.filter(({ figure }) => membersOf(figure).some((id) => edited.includes(id)));
}

/** Puts tunables back to what the scene has. */
export function withoutEdits(scenario: Scenario, ids: readonly string[]): Scenario {
  const restored = Object.entries(startingTunables(scenario)).filter(([id]) => ids.includes(id));
  return withTunables(withoutTunables(scenario, ids), Object.fromEntries(restored));
}

/** The same scene, set-up and world, with the game's own figures or a save's own settings. */
export function baselineOf(scenario: Scenario): Changes {
  const tuned = editedTunables(scenario).flatMap(({ id, setUp }) => (setUp ? [] : id));
  return withoutEdits(scenario, tuned).tunables;
}

function tuningEdits(scenario: Scenario): string[] {
  return editedTunables(scenario).flatMap(({ id, setUp }) => (!setUp || ISLAND_SHAPE.test(id) ? id : []));
}

/** One scenario's set-up, with another's tuning. */
export function withTuningOf(scenario: Scenario, source: Scenario): Scenario {
  const edited = tuningEdits(source);
  const values = Object.entries(source.tunables).filter(([id]) => edited.includes(id));
  const untuned = withoutEdits(scenario, tuningEdits(scenario));
  return withTunables(withoutTunables(untuned, edited), Object.fromEntries(values));
}

export function isNamedByUser({ name, world }: Scenario): boolean {
  return ![...PRESETS.values()].some(({ label }) => label === name) && (world.kind !== 'saved' || world.name !== name);
}

/** Moves the designer's tuning, world and seed into a scene. */
export function withScene(scenario: Scenario, { scenario: scene, onSave = [] }: Preset): Scenario {
  const isSave = scenario.world.kind === 'saved';
  const { baseline } = scenario;
  const setUp = withTunables({ ...scene, baseline }, { ...baseline, ...(isSave && { 'queen.atHives': false }) });
  const tunablesFor = (tunables: Changes): Changes => withTuningOf(setUp, { ...scenario, tunables }).tunables;
  const moved = {
    ...withEachTuning(scenario, tunablesFor),
    name: isSave || isNamedByUser(scenario) ? scenario.name : scene.name,
    scene: scene.scene,
  };
  return withCommands(moved, isSave ? [...onSave, ...scene.commands] : scene.commands);
}

export function isUntouchedScene(scenario: Scenario): boolean {
  return isSame(sceneOf(scenario)?.scenario, scenario);
}
