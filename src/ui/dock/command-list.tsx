import { ArrowRightToLine, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { locate, placesOf, type Command } from '../../sim/commands.ts';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { deleteCommands, moveCommands } from '../../store/edits.ts';
import { mainRun, playbackStore } from '../../store/playback-store.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import { lookAt, pauseAt } from '../../store/transport.ts';
import { describeAction } from '../../view/systems.ts';
import { Button } from '../parts/button.tsx';
import { NumberField } from '../parts/fields.tsx';
import { useStore } from '../use-store.ts';

function goTo(command: Command): void {
  const place = placesOf(command).at(0);
  const map = mainRun()?.plan.map;
  pauseAt(command.tick);
  if (place && map) lookAt(locate(place, map.stage));
}

function CommandRow({ command }: { command: Command }): VNode {
  const moveTo = (tick: number): void => moveCommands([command], Math.round(tick) - command.tick);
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
  const { commands } = useStore(scenarioStore, ({ scenario }) => scenario);
  if (commands.length === 0)
    return (
      <p class="quiet padded">
        Nothing is staged. Use a tool from the left on the map, and it appears here and on the timeline.
      </p>
    );
  return (
    <ul class="scroll list padded" aria-label="Commands">
      {commands.map((command) => (
        <CommandRow command={command} />
      ))}
    </ul>
  );
}
