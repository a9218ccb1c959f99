import type { Component, ComponentKind } from './component.ts';
import { Copyable } from './copyable.ts';
import { removeItem } from './lists.ts';

/** The updating components of one kind, in the order they started. Stopping leaves a gap until the next pass. */
class UpdateList extends Copyable {
  readonly items: (Component | null)[] = [];
  hasGaps = false;

  constructor(readonly kind: ComponentKind) {
    super();
  }

  update(dt: number): void {
    for (const component of this.items) component?.onUpdate?.(dt);
  }

  closeGaps(): void {
    let kept = 0;
    for (const component of this.items) {
      if (!component) continue;
      component.updateSlot = kept;
      this.items[kept] = component;
      kept++;
    }
    this.items.length = kept;
    this.hasGaps = false;
  }
}

export const NOT_UPDATING = -1;
const WAITING = -2;

export class Updates extends Copyable {
  private readonly lists: UpdateList[];
  private busyLists: UpdateList[] = [];
  /** Components that start during a pass get their first update on the next tick. */
  private readonly waiting: Component[] = [];
  private inPass = false;

  constructor(order: readonly ComponentKind[]) {
    super();
    this.lists = order.map((kind) => new UpdateList(kind));
  }

  start(component: Component): void {
    if (component.updateSlot !== NOT_UPDATING) return;
    if (this.inPass) {
      component.updateSlot = WAITING;
      this.waiting.push(component);
    } else {
      this.enlist(component);
    }
  }

  stop(component: Component): void {
    if (component.updateSlot === WAITING) {
      removeItem(this.waiting, component);
    } else if (component.updateSlot !== NOT_UPDATING) {
      const list = this.listOf(component);
      list.items[component.updateSlot] = null;
      list.hasGaps = true;
    }
    component.updateSlot = NOT_UPDATING;
  }

  /** The components of one kind that are updating. */
  ofKind<T extends Component>(kind: ComponentKind<T>): T[] {
    return this.listOf({ kind }).items.filter((component): component is T => component !== null);
  }

  run(dt: number): void {
    this.inPass = true;
    let hasEmptied = false;
    for (const list of this.busyLists) {
      if (list.hasGaps) list.closeGaps();
      if (list.items.length > 0) list.update(dt);
      else hasEmptied = true;
    }
    this.inPass = false;
    if (hasEmptied) this.findBusyLists();
    if (this.waiting.length > 0) for (const component of this.waiting.splice(0)) this.enlist(component);
  }

  private enlist(component: Component): void {
    const { items } = this.listOf(component);
    component.updateSlot = items.length;
    items.push(component);
    if (items.length === 1) this.findBusyLists();
  }

  private findBusyLists(): void {
    this.busyLists = this.lists.filter((list) => list.items.length > 0);
  }

  private listOf({ kind }: Pick<Component, 'kind'>): UpdateList {
    for (const list of this.lists) if (list.kind === kind) return list;
    throw new Error(`"${kind.id}" updates, so its system must list it under "updates".`);
  }
}
