import { checkScenario } from '../../scenario/scenario-schema.ts';
import { isSame, withCommands, withTunables, type Scenario } from '../../scenario/scenario.ts';
import { withTuningsInStep } from '../../scenario/variants.ts';
import type { Action, Command } from '../../sim/commands.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { playhead } from '../playback/playback-store.ts';
import { scenarioStore, type Watched } from './scenario-store.ts';
import { showError } from '../page/status-store.ts';

export type Edit = (scenario: Scenario) => Scenario;

const UNDO_STEPS = 200;

/** Shows a change while its control is still being dragged. */
export function preview(change: Edit): void {
  scenarioStore.setState({ draft: change(scenarioStore.getState().scenario) });
}

export function endPreview(): void {
  scenarioStore.setState({ draft: null });
}

/** A seed that is being watched stays on screen while it is tuned. */
function stillWatched(watched: Watched | null, before: Scenario, after: Scenario): Watched | null {
  const isSameSetting = (['seed', 'scene', 'world'] as const).every((key) => isSame(before[key], after[key]));
  if (!watched || !isSameSetting || after.pinned) return null;
  const isSameRun = isSame(before.tunables, after.tunables) && isSame(before.commands, after.commands);
  return isSameRun ? watched : { seed: watched.seed, tunables: null, title: `Seed ${watched.seed}` };
}

/** One step of undo. A change that would break a limit is refused with the reason. */
export function edit(change: Edit): void {
  const { scenario, past } = scenarioStore.getState();
  try {
    const edited = checkScenario(withTuningsInStep(scenario, change(scenario)));
    if (!isSame(edited, scenario)) turnTo(edited, [...past, scenario].slice(-UNDO_STEPS), []);
  } catch (error) {
    showError('That change was not made', error);
  }
  endPreview();
}

function turnTo(next: Scenario, past: readonly Scenario[], future: readonly Scenario[]): void {
  const { scenario, watched } = scenarioStore.getState();
  scenarioStore.setState({ scenario: next, past, future, draft: null, watched: stillWatched(watched, scenario, next) });
}

export function undo(): void {
  const { scenario, past, future } = scenarioStore.getState();
  if (past.length > 0) turnTo(past[past.length - 1], past.slice(0, -1), [scenario, ...future]);
}

export function redo(): void {
  const { scenario, past, future } = scenarioStore.getState();
  if (future.length > 0) turnTo(future[0], [...past, scenario], future.slice(1));
}

export function tuned(values: Changes): Edit {
  return (scenario) => withTunables(scenario, values);
}

export function replacingCommand(index: number, command: Command): Edit {
  return (scenario) => withCommands(scenario, scenario.commands.with(index, command));
}

/** Adds a command, at the playhead unless a tick is given. */
export function addCommand(action: Action, tick = playhead()): void {
  edit((scenario) => withCommands(scenario, [...scenario.commands, { tick, ...action }]));
}

export function moveCommands(moved: readonly Command[], ticks: number): void {
  const shift = (command: Command): Command =>
    moved.includes(command) ? { ...command, tick: Math.max(0, command.tick + ticks) } : command;
  edit((scenario) => withCommands(scenario, scenario.commands.map(shift)));
}

export function deleteCommands(deleted: readonly Command[]): void {
  const isKept = (command: Command): boolean => !deleted.includes(command);
  edit((scenario) => withCommands(scenario, scenario.commands.filter(isKept)));
}

/** With null, the present tuning plays alone. */
export function playBeside(pinned: Changes | null): void {
  edit((scenario) => ({ ...scenario, pinned }));
}
