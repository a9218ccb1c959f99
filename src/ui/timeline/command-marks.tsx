import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Command } from '../../sim/commands.ts';
import { deleteCommands, moveCommands } from '../../store/scenario/edits.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { shareOf, type TimeWindow } from '../../store/playback/time-window.ts';
import { pauseAt } from '../../store/playback/transport.ts';
import { describeAction } from '../../view/systems.ts';
import { useSize } from '../parts/use-size.ts';
import { useScenario } from '../hooks.ts';

const MARK_WIDTH = 16;
const CLICK_SLOP = 3;
const MOST_LISTED = 5;
const KEY_PIXELS: Record<string, number> = { ArrowLeft: -10, ArrowRight: 10 };

interface MarkProps {
  /** Those too close to tell apart share a mark, and move together. */
  readonly commands: readonly Command[];
  readonly left: number;
  readonly ticksPerPixel: number;
}

function Mark({ commands, left, ticksPerPixel }: MarkProps): VNode {
  const [drag, setDrag] = useState<{ from: number; by: number } | null>(null);
  const wasDragged = useRef(false);
  const names = [
    ...commands.slice(0, MOST_LISTED).map(describeAction),
    ...(commands.length > MOST_LISTED ? ['and more'] : []),
  ];
  const moveBy = (pixels: number): void =>
    moveCommands(
      commands,
      Math.max(-commands[0].tick, Math.sign(pixels) * Math.ceil(Math.abs(pixels) * ticksPerPixel)),
    );
  return (
    <button
      type="button"
      class="mark"
      style={{ left: `${Math.max(0, left + (drag?.by ?? 0))}px` }}
      aria-label={`${commands.length > 1 ? `${commands.length} commands` : 'Command'}: ${names.join(', ')}`}
      data-tip={`${names.join('\n')}\nDrag or use the arrow keys to move; Delete removes.`}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag({ from: event.clientX, by: 0 });
      }}
      onPointerMove={({ clientX }) => drag && setDrag({ ...drag, by: clientX - drag.from })}
      onPointerCancel={() => setDrag(null)}
      onPointerUp={({ clientX }) => {
        wasDragged.current = drag !== null && Math.abs(clientX - drag.from) > CLICK_SLOP;
        if (drag && wasDragged.current) moveBy(clientX - drag.from);
        setDrag(null);
      }}
      onClick={({ detail }) => {
        if (wasDragged.current && detail > 0) return;
        panelStore.setState({ dockTab: 'events' });
        pauseAt(commands[0].tick);
      }}
      onKeyDown={({ key }) => {
        if (key === 'Delete' || key === 'Backspace') deleteCommands(commands);
        else if (key in KEY_PIXELS) moveBy(KEY_PIXELS[key]);
      }}
    >
      {commands.length > 1 && commands.length}
    </button>
  );
}

export function CommandMarks({ window }: { window: TimeWindow }): VNode {
  const commands = useScenario().commands;
  const strip = useRef<HTMLDivElement>(null);
  const { width } = useSize(strip);
  const marks: { left: number; commands: Command[] }[] = [];
  for (const command of commands.filter(({ tick }) => tick >= window.from && tick <= window.to)) {
    const left = shareOf(command.tick, window) * width;
    const last = marks.at(-1);
    if (last && left - last.left < MARK_WIDTH) last.commands.push(command);
    else marks.push({ left, commands: [command] });
  }
  return (
    <div class="marks" ref={strip}>
      {marks.map((mark) => (
        <Mark {...mark} ticksPerPixel={(window.to - window.from) / width} />
      ))}
    </div>
  );
}
