import type GUI from 'lil-gui';
import type { NumberController } from 'lil-gui';
import { accepts, describeRange, type NumberSpec, type TunableValue } from '../../sim/engine/tunables.ts';
import { showError } from '../../store/page/status-store.ts';
import { readTypedNumber } from '../parts/typed-number.ts';

/** A slider reaches about this many times the default. */
const USEFUL_REACH = 3;
/** A larger value can still be typed. */
const LONGEST_SLIDER = 9999;

/** The part of a range that is worth dragging across. Typing reaches the rest. */
export function usefulRange({ default: usual, min, max, whole }: NumberSpec): [from: number, to: number] {
  if (usual === 0 && max > LONGEST_SLIDER) return [0, LONGEST_SLIDER];
  if (usual <= 0 || (max === 1 && usual - min >= 0.1)) return [min, max];
  const reach = Number((USEFUL_REACH * usual).toPrecision(2));
  return [min, Math.min(max, whole ? Math.max(reach, usual + 4) : reach)];
}

/** A round step that gives the slider a few hundred stops. */
function stepOf(spec: NumberSpec): number {
  const [from, to] = usefulRange(spec);
  return spec.whole ? 1 : 10 ** Math.floor(Math.log10((to - from) / 40));
}

/** A lil-gui slider whose field is read whole, once it is entered. lil-gui would read "0,7" as 0 while it is typed. */
export function addSlider(
  gui: GUI,
  spec: NumberSpec,
  model: { value: TunableValue },
  onTyped: (value: number) => void,
): NumberController {
  // lil-gui's own types leave out the second argument, without which arrow keys move by ten steps.
  const controller = gui.add(model, 'value', ...usefulRange(spec)) as NumberController & {
    step(size: number, isExplicit: boolean): void;
  };
  controller.step(stepOf(spec), true);
  // It tells a touch that scrolls from one that drags only if it scrolls itself. Here the panel around it does.
  Object.defineProperty(controller, '_hasScrollBar', { value: true });
  const field = Object.assign(controller.$input, { type: 'text', inputMode: 'decimal' });
  controller.domElement.addEventListener('input', (event) => event.stopPropagation(), true);
  // lil-gui would finish a change by arrow key only when the field is left.
  field.addEventListener('keyup', ({ key }) => /^Arrow(Up|Down)$/.test(key) && onTyped(Number(model.value)));
  field.addEventListener('change', () => {
    const typed = readTypedNumber(spec.label, field.value);
    if (typed === null) return;
    if (accepts(spec, typed)) onTyped(typed);
    else showError(`${spec.label} was not changed`, `It must be ${describeRange(spec)}, not ${field.value}.`);
  });
  return controller;
}
