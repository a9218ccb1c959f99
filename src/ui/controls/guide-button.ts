import type { Controller } from 'lil-gui';
import { isSame } from '../../scenario/scenario.ts';
import { mapStore } from '../../store/page/map-store.ts';
import { frameGuides } from '../viewing.ts';

/** Marks a control as having guides, and gives it a button that frames them. */
export function attachGuides({ domElement, $name }: Controller, label: string, guides: readonly string[]): void {
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'frame',
    ariaLabel: `Show on the map: ${label}`,
  });
  button.addEventListener('click', () => {
    // Safari does not focus a button that is clicked.
    button.focus();
    frameGuides(guides);
  });
  $name.after(button);
  domElement.dataset.guides = guides.join(' ');
}

function guidesAt(target: EventTarget | null): string[] | undefined {
  return target instanceof Element
    ? target.closest<HTMLElement>('[data-guides]')?.dataset.guides?.split(' ')
    : undefined;
}

/** The map shows the guides of the control that is being dragged, or else hovered, or else has focus. */
export function startGuides(): void {
  let hovered: EventTarget | null = null;
  const update = (focused: EventTarget | null): void => {
    const guides =
      guidesAt(document.querySelector('.lil-slider.lil-active')) ?? guidesAt(hovered) ?? guidesAt(focused) ?? [];
    if (!isSame(guides, mapStore.getState().guides)) mapStore.setState({ guides });
  };
  addEventListener('pointerover', ({ target }) => {
    hovered = target;
    update(document.activeElement);
  });
  addEventListener('focusin', ({ target }) => {
    hovered = null;
    update(target);
  });
  addEventListener('focusout', ({ relatedTarget }) => update(relatedTarget));
}
