import type { Action } from '../sim/commands.ts';
import type { Point } from '../sim/engine/maths.ts';
import { World } from '../sim/engine/world.ts';
import { isLand } from '../sim/world/terrain.ts';
import { mapStore } from '../store/page/map-store.ts';
import { notify } from '../store/page/status-store.ts';
import { toolStore } from '../store/page/tool-store.ts';
import { mainRun } from '../store/playback/playback-store.ts';
import { addCommand } from '../store/scenario/edits.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { TOOLS } from './systems.ts';
import { optionsOf, type Tool } from './tool.ts';

export function toolInHand({ tool } = toolStore.getState()): Tool | undefined {
  return TOOLS.get(tool ?? '');
}

function actionOf(tool: Tool, world: World, points: readonly Point[]): Action | string | undefined {
  if (tool.needsLand && !points.some((point) => isLand(world.map.data, point))) return 'That is water. Click on land.';
  const options = optionsOf(tool, world, toolStore.getState().options);
  return tool.act?.({ at: points[0], points, options, world, commands: scenarioStore.getState().scenario.commands });
}

/** Turns what has been drawn into the tool's command. */
export function finishSketch(): void {
  const tool = toolInHand();
  const { sketch } = mapStore.getState();
  const world = mainRun()?.world;
  mapStore.setState({ sketch: [] });
  const action = tool && world && sketch.length > 0 ? actionOf(tool, world, sketch) : undefined;
  if (typeof action === 'string') notify(action);
  else if (action) addCommand(action);
}

/** In units, for a tool that has its own. */
export function spacingInHand(): number | undefined {
  const tool = toolInHand();
  const key = tool?.spacedBy;
  return key ? Number(toolStore.getState().options[key] ?? tool.fields?.[key].initial) : undefined;
}
