import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { clamp } from '../../sim/engine/maths.ts';
import { DT, TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { deleteCommands, edit, endPreview, preview, replacingCommand, type Edit } from '../../store/scenario/edits.ts';
import { effectOf, lengthOf, resizingStep, stepsOf, type Step } from '../../store/scenario/lab-steps.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { useScenario } from '../hooks.ts';

interface Drag {
  readonly part: 'start' | 'middle' | 'end';
  readonly from: number;
  readonly ticks: number;
}

const KEY_TICKS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

function StepBar({ step, index, loop }: { step: Step; index: number; loop: number }): VNode {
  const lane = useRef<HTMLDivElement>(null);
  const [drag, setDrag] = useState<Drag | null>(null);
  const seconds = lengthOf(step, scenarioStore.getState().scenario.tunables);
  const ticks = (seconds ?? 0) * TICKS_PER_SECOND;

  const placed = (part: Drag['part'], by: number): { tick: number; length: number } => {
    if (part === 'end') return { tick: step.tick, length: Math.max(0, ticks + by) };
    const tick = clamp(step.tick + by, 0, part === 'start' ? Math.floor(step.tick + ticks) : loop);
    return { tick, length: part === 'start' ? ticks - (tick - step.tick) : ticks };
  };
  const changing = (part: Drag['part'], by: number): Edit => {
    const { tick, length } = placed(part, by);
    const resize = part === 'middle' ? null : resizingStep(step, index, length * DT);
    return (scenario) => {
      const resized = resize?.(scenario) ?? scenario;
      return replacingCommand(index, { ...resized.commands[index], tick })(resized);
    };
  };
  const onMove = ({ clientX }: PointerEvent): void => {
    if (!drag) return;
    const by = Math.round(((clientX - drag.from) / (lane.current?.clientWidth ?? 1)) * loop);
    setDrag({ ...drag, ticks: by });
    preview(changing(drag.part, by));
  };
  const onUp = ({ type }: PointerEvent): void => {
    if (drag?.ticks && type === 'pointerup') edit(changing(drag.part, drag.ticks));
    else endPreview();
    setDrag(null);
  };

  const { tick, length } = placed(drag?.part ?? 'middle', drag?.ticks ?? 0);
  const name = `${index + 1}. ${effectOf(step).label}`;
  return (
    <figure class="lane">
      <figcaption>{name}</figcaption>
      <div ref={lane}>
        <button
          type="button"
          aria-label={`Step ${name}`}
          data-tip="Drag to move it, or drag an end. The arrow keys move it, and with Shift its end."
          style={{ left: `${(100 * tick) / loop}%`, width: `${(100 * Math.min(length, loop - tick)) / loop}%` }}
          onPointerDown={({ currentTarget, target, pointerId, clientX }) => {
            currentTarget.setPointerCapture(pointerId);
            setDrag({
              part: ((target as HTMLElement).dataset.part as Drag['part']) ?? 'middle',
              from: clientX,
              ticks: 0,
            });
          }}
          onPointerMove={onMove}
          onPointerUp={onUp}
          onPointerCancel={onUp}
          onKeyDown={({ key, shiftKey }) => {
            if (key === 'Delete' || key === 'Backspace') deleteCommands([step]);
            else if (key in KEY_TICKS) edit(changing(shiftKey && seconds !== null ? 'end' : 'middle', KEY_TICKS[key]));
          }}
        >
          {seconds !== null && ['start', 'end'].map((part) => <i data-part={part} />)}
        </button>
      </div>
    </figure>
  );
}

/** The steps, on the plots' own time axis. */
export function StepBars({ loop }: { loop: number }): VNode {
  const scenario = useScenario();
  return (
    <div class="lanes">
      {stepsOf(scenario).map(({ step, index }) => (
        <StepBar step={step} index={index} loop={loop} />
      ))}
    </div>
  );
}
