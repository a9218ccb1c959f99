import type GUI from 'lil-gui';
import type { Controller } from 'lil-gui';
import { describeRange, type Spec, type TunableValue } from '../../sim/engine/tunables.ts';
import type { Figure } from '../../sim/figures.ts';
import { edit, preview, type Edit } from '../../store/scenario/edits.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { nameFor, valueText } from '../../view/words.ts';
import { attachGuides } from './guide-button.ts';
import { REACH_MARKS, REACH_MEANINGS } from './reach.ts';
import { addSlider, usefulRange } from './slider.ts';

/** Ties a spec to its place in the scenario. */
export interface Binding {
  readonly spec: Spec & Partial<Pick<Figure, 'id' | 'export'>>;
  readonly read: () => TunableValue;
  readonly change: (value: TunableValue) => Edit;
  /** For a tunable, which can be unset. Without it, a reset writes the default. */
  readonly setting?: { readonly isSet: () => boolean; readonly unset: Edit };
  /** Why the game cannot take the present value, if so. */
  readonly warning?: () => string | undefined;
  /** Keeps a dragged value on its side of its partner. */
  readonly restrain?: (value: number) => number;
  /** The tunables whose guides the map shows while the control is in use. */
  readonly guides?: readonly string[];
}

const SHOWN_DIGITS = 5;

function tipFor(spec: Binding['spec']): string {
  const unit = 'unit' in spec ? ` ${spec.unit}` : '';
  return [
    spec.help,
    `Default: ${valueText(spec.default)}${unit}${'min' in spec ? `; ${describeRange(spec)}` : ''}.`,
    'follows' in spec && `Until you set it, it follows ${spec.follows}.`,
    spec.export && REACH_MEANINGS[spec.export],
    spec.inGame &&
      `In the game: ${spec.inGame.way?.kind === 'tuning' ? 'TUNING.' : ''}${spec.inGame.name}, in ${spec.inGame.script}`,
    spec.inGame?.warning,
    spec.id && `Id: ${spec.id}`,
  ]
    .filter(Boolean)
    .join('\n');
}

function markFor(reach: keyof typeof REACH_MARKS): HTMLElement {
  return Object.assign(document.createElement('span'), { className: 'reach', textContent: REACH_MARKS[reach] });
}

/** A lil-gui row with what lil-gui lacks: a tooltip, a unit, a mark when changed, and a reset to the true default. */
export class Control {
  private readonly controller: Controller;
  private readonly model: { value: TunableValue };
  private readonly reset = document.createElement('button');
  private readonly warning = Object.assign(document.createElement('p'), { className: 'limit', ariaLive: 'polite' });

  constructor(
    gui: GUI,
    readonly binding: Binding,
  ) {
    const { spec, change } = binding;
    this.model = { value: spec.default };
    const dragged = (value: TunableValue): Edit =>
      change(typeof value === 'number' ? (binding.restrain?.(value) ?? value) : value);
    this.controller = this.addController(gui)
      .name(spec.label)
      .onChange((value: TunableValue) => preview(dragged(value)))
      .onFinishChange((value: TunableValue) => edit(dragged(value)));
    const { domElement, $name } = this.controller;
    domElement.dataset.tip = tipFor(spec);
    if (spec.id) domElement.dataset.id = spec.id;
    if ('unit' in spec)
      $name.append(' ', Object.assign(document.createElement('small'), { textContent: `(${spec.unit})` }));
    // The set-up's folder says once that it stays in the sandbox.
    if (spec.export && spec.export !== 'mod' && !spec.setUp) $name.append(' ', markFor(spec.export));
    if (binding.guides?.length) attachGuides(this.controller, spec.label, binding.guides);
    if ('follows' in spec)
      $name.append(Object.assign(document.createElement('em'), { textContent: `follows ${spec.follows}` }));
    Object.assign(this.reset, {
      type: 'button',
      className: 'reset',
      textContent: '↺',
      ariaLabel: `Reset ${spec.label}`,
    });
    this.reset.addEventListener('click', () => edit(binding.setting?.unset ?? change(spec.default)));
    domElement.append(this.reset, this.warning);
    this.refresh();
  }

  get element(): HTMLElement {
    return this.controller.domElement;
  }

  private addController(gui: GUI): Controller {
    const { spec, change } = this.binding;
    if ('min' in spec) return addSlider(gui, spec, this.model, (value) => edit(change(value)));
    if (!('options' in spec)) return gui.add(this.model, 'value');
    return gui.add(this.model, 'value', Object.fromEntries(spec.options.map((option) => [nameFor(option), option])));
  }

  get isChanged(): boolean {
    const { setting, read, spec } = this.binding;
    return setting?.isSet() ?? read() !== spec.default;
  }

  show(shown: boolean): void {
    this.controller.show(shown);
  }

  refresh(): void {
    const value = this.binding.read();
    this.model.value = typeof value === 'number' ? Number(value.toPrecision(SHOWN_DIGITS)) : value;
    const { spec } = this.binding;
    // A slider stretches to hold a value that was typed beyond it.
    if ('min' in spec && !scenarioStore.getState().draft)
      this.controller.max(Math.max(usefulRange(spec)[1], Number(value)));
    this.controller.updateDisplay();
    // lil-gui leaves a field that has focus alone, which would hide an undo made from within it.
    const field = this.controller.domElement.querySelector<HTMLInputElement>('.lil-number input:focus');
    if (field && !scenarioStore.getState().draft) field.value = String(this.model.value);
    this.controller.domElement.classList.toggle('changed', this.isChanged);
    this.reset.disabled = !this.isChanged;
    const breach = this.binding.warning?.();
    this.warning.textContent = breach ? `${breach} A mod leaves it out.` : '';
  }
}
