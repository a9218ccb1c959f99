import { openPreset, usualView, type Preset } from '../../scenario/presets.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { sceneOf, withScene } from '../../scenario/scenes.ts';
import { edit } from './edits.ts';
import { mapStore } from '../page/map-store.ts';
import { open, prefersStillness, showView } from './opening.ts';
import { playbackStore, settledRun } from '../playback/playback-store.ts';
import { scenarioStore, wasEdited } from './scenario-store.ts';
import { seek } from '../playback/transport.ts';

/** A scene follows its player by the id that they have on the usual island. On another world it differs. */
async function followFirstPlayer(): Promise<void> {
  const player = (await settledRun()).world.players.at(0);
  mapStore.setState(({ view }) => (view.follow === undefined ? {} : { view: { ...view, follow: player?.id } }));
}

function startScene(scenario: Scenario): void {
  const scene = sceneOf(scenario);
  const onSave = scenario.world.kind === 'saved' ? scene?.viewOnSave : undefined;
  const view = onSave ?? scene?.view ?? usualView(scenario.world);
  showView(view);
  seek(scene?.tick ?? 0);
  if (view.follow !== undefined) void followFirstPlayer();
}

/** An edit, so it keeps the tuning and the world, and can be undone. */
export function chooseScene(scene: Preset): void {
  edit((scenario) => withScene(scenario, scene));
  startScene(scenarioStore.getState().scenario);
  playbackStore.setState({ playing: !prefersStillness(), speed: 1 });
}

/** Returns from a run of a study to the scenario's own. */
export function stopWatching(): void {
  scenarioStore.setState({ watched: null });
  startScene(scenarioStore.getState().scenario);
}

/** Opens the present scene with no edits, as a scenario of its own. */
export function startAfresh(): Promise<void> {
  const { scenario } = scenarioStore.getState();
  return open(sceneOf(scenario) ?? openPreset(scenario.world.kind === 'lab' ? 'lab' : 'default'));
}

/** Undoing a change of scene also returns to that scene's view. */
export function followScenes(): void {
  scenarioStore.subscribe((state, before) => {
    if (wasEdited(state, before) && state.scenario.scene !== before.scenario.scene) startScene(state.scenario);
  });
}
