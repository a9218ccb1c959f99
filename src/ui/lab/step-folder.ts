import type GUI from 'lil-gui';
import { inSeconds } from '../../sim/engine/quantities.ts';
import { DT, TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { deleteCommands, edit, preview, replacingCommand, type Edit } from '../../store/scenario/edits.ts';
import { addStepBack, argsOf, duplicateStep, effectOf, repeatStep, type Step } from '../../store/scenario/lab-steps.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { cssOf, hexOf, rgbOf } from '../../view/colour.ts';
import { Control } from '../controls/control.ts';

const COLOUR_ARGS = ['red', 'green', 'blue'];

function toHex(args: Changes): string {
  return cssOf(hexOf(COLOUR_ARGS.map((name) => Number(args[name]))));
}

function fromHex(hex: string): Changes {
  const parts = rgbOf(parseInt(hex.slice(1), 16));
  return Object.fromEntries(COLOUR_ARGS.map((name, i) => [name, Number(parts[i].toFixed(3))]));
}

function addColourPicker(folder: GUI, read: () => Changes, change: (args: Changes) => Edit): { refresh(): void } {
  const model = { colour: toHex(read()) };
  const picker = folder
    .addColor(model, 'colour')
    .name('Colour')
    .onChange((hex: string) => preview(change(fromHex(hex))))
    .onFinishChange((hex: string) => edit(change(fromHex(hex))));
  const code = picker.domElement.querySelector('input[type=text]');
  code?.removeAttribute('aria-labelledby');
  code?.setAttribute('aria-label', 'Colour code');
  // lil-gui waits for the picker to lose focus, but closing it is what finishes a choice.
  picker.domElement.addEventListener('change', ({ target }) => (target as HTMLElement).blur());
  return {
    refresh() {
      model.colour = toHex(read());
      picker.updateDisplay();
    },
  };
}

/** A step's folder. While one of its controls is dragged, it shows the draft's version of the step. */
export function addStepFolder(gui: GUI, step: Step, index: number, loopSeconds: number): { refresh(): void }[] {
  // Until the folders are rebuilt, another step may have taken this place.
  const saved = (): Step => {
    const present = scenarioStore.getState().scenario.commands.at(index);
    return present?.type === 'effect' && present.effect === step.effect ? present : step;
  };
  let dragged: Step | null = null;
  const shown = (): Step => {
    if (!scenarioStore.getState().draft) dragged = null;
    return dragged ?? saved();
  };
  const changing = (fields: Partial<Step>): Edit => {
    dragged = { ...saved(), ...fields };
    return replacingCommand(index, dragged);
  };
  const changingArgs = (args: Changes): Edit => changing({ args: { ...saved().args, ...args } });

  const { label, args: specs, back } = effectOf(step);
  const folder = gui.addFolder(`${index + 1}. ${label}`);
  const start = new Control(folder, {
    spec: {
      label: 'Starts at',
      ...inSeconds(0, [0, loopSeconds]),
      help: 'It interrupts whatever is using the same component then.',
    },
    read: () => Number((shown().tick * DT).toFixed(2)),
    change: (seconds) => changing({ tick: Math.round(Number(seconds) * TICKS_PER_SECOND) }),
  });
  const picker = 'red' in specs ? [addColourPicker(folder, () => argsOf(shown()), changingArgs)] : [];
  const others = Object.entries(specs)
    .filter(([name]) => !COLOUR_ARGS.includes(name))
    .map(
      ([name, spec]) =>
        new Control(folder, {
          spec,
          read: () => argsOf(shown())[name],
          change: (value) => changingArgs({ [name]: value }),
        }),
    );

  const actions = Object.assign(document.createElement('div'), { className: 'row step-actions' });
  const addAction = (text: string, onclick: () => void): void => {
    const ariaLabel = `${text}: step ${index + 1}`;
    actions.append(
      Object.assign(document.createElement('button'), { type: 'button', textContent: text, ariaLabel, onclick }),
    );
  };
  if (back) addAction('And back', () => addStepBack(saved(), index));
  addAction('Duplicate', () => duplicateStep(saved()));
  addAction('Repeat', () => repeatStep(saved(), index));
  addAction('Remove', () => deleteCommands([saved()]));
  folder.$children.append(actions);
  return [start, ...picker, ...others];
}
