import { ArrowRightToLine, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { isSame } from '../../scenario/scenario.ts';
import { locate, placesOf, type Command } from '../../sim/commands.ts';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { deleteCommands, moveCommands } from '../../store/scenario/edits.ts';
import { mainRun, playbackStore } from '../../store/playback/playback-store.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { lookAt, pauseAt } from '../../store/playback/transport.ts';
import { describeAction } from '../../view/systems.ts';
import { useRuns, useScenario } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { NumberField } from '../parts/fields.tsx';

function goTo(command: Command): void {
  const place = placesOf(command).at(0);
  const map = mainRun()?.plan.map;
  pauseAt(command.tick);
  if (place && map) lookAt(locate(place, map.stage));
}

/** Rows stay where they are while commands are sorted, so the focus has to go after its command. */
function moveFocus(from: number, to: number): void {
  const rows = document.querySelectorAll('.commands > li');
  const controlsOf = (row: number): HTMLElement[] => [
    ...(rows.item(row)?.querySelectorAll<HTMLElement>('input, button') ?? []),
  ];
  controlsOf(to)[controlsOf(from).findIndex((control) => control === document.activeElement)]?.focus();
}

function CommandRow({ command, index, refusal }: { command: Command; index: number; refusal?: string }): VNode {
  const moveTo = (tick: number): void => {
    moveCommands([command], Math.round(tick) - command.tick);
    const moved = { ...command, tick: Math.max(0, Math.round(tick)) };
    const place = scenarioStore.getState().scenario.commands.findIndex((each) => isSame(each, moved));
    requestAnimationFrame(() => moveFocus(index, place));
  };
  const name = describeAction(command);
  return (
    <li class="row">
      <NumberField
        label={`Seconds to: ${name}`}
        bare
        value={Number((command.tick / TICKS_PER_SECOND).toFixed(2))}
        onChange={(seconds) => moveTo(seconds * TICKS_PER_SECOND)}
      />
      <span class="quiet">s</span>
      <button type="button" class="entry" onClick={() => goTo(command)}>
        {name}
      </button>
      {refusal && (
        <span class="problem">It does nothing: {refusal.replace(/^./, (first) => first.toLowerCase())}.</span>
      )}
      <Button
        icon={ArrowRightToLine}
        label={`Move to the playhead: ${name}`}
        tip="Move to the playhead"
        onClick={() => moveTo(playbackStore.getState().tick)}
      />
      <Button icon={Trash2} label={`Delete: ${name}`} tip="Delete" onClick={() => deleteCommands([command])} />
    </li>
  );
}

export function CommandList(): VNode {
  const { commands } = useScenario();
  const log = useRuns().at(-1)?.log;
  if (commands.length === 0)
    return (
      <p class="quiet padded">
        Nothing is staged. Use a tool from the left on the map, and it appears here and on the timeline.
      </p>
    );
  return (
    <ul class="scroll list padded commands" aria-label="Commands">
      {commands.map((command, index) => (
        <CommandRow command={command} index={index} refusal={log?.refusalOf(command)} />
      ))}
    </ul>
  );
}
