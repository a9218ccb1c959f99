const DELAY_MS = 350;
const MARGIN = 8;

/** One tooltip for the whole page. It shows the `data-tip` of whatever the pointer rests on or the keyboard reaches. */
export function startTooltips(): void {
  const tooltip = Object.assign(document.createElement('div'), { className: 'tooltip', role: 'tooltip', hidden: true });
  document.body.append(tooltip);
  let timer = 0;

  function hide(): void {
    clearTimeout(timer);
    tooltip.hidden = true;
  }

  function show(anchor: HTMLElement): void {
    if (!anchor.isConnected) return;
    Object.assign(tooltip, { textContent: anchor.dataset.tip, hidden: false });
    const box = anchor.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = tooltip;
    // Beside a panel's row, so that it covers no other control; otherwise below, or failing that above.
    const isRow = anchor.matches('.lil-controller') && box.left > width + MARGIN;
    const below = box.bottom + height + MARGIN < innerHeight ? box.bottom + MARGIN : box.top - height - MARGIN;
    const left = isRow ? box.left - width - MARGIN : Math.min(box.left, innerWidth - width - MARGIN);
    Object.assign(tooltip.style, {
      left: `${Math.max(0, left)}px`,
      top: `${isRow ? Math.min(box.top, innerHeight - height) : below}px`,
    });
  }

  function consider({ target, type }: Event): void {
    if (!(target instanceof Element) || (type === 'focusin' && !target.matches(':focus-visible'))) return;
    hide();
    const anchor = target.closest<HTMLElement>('[data-tip]');
    if (anchor) timer = window.setTimeout(show, DELAY_MS, anchor);
  }

  for (const type of ['pointerover', 'focusin']) addEventListener(type, consider, true);
  for (const type of ['pointerdown', 'keydown', 'focusout', 'wheel']) addEventListener(type, hide, true);
}
