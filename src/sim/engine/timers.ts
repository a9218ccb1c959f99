import type { Component } from './component.ts';

/** A call to one of a component's methods, due at a tick. */
export class Task {
  due = 0;
  order = 0;
  /** Its place in the queue, or −1 once it is done or cancelled. */
  slot = -1;

  constructor(
    readonly owner: Component,
    readonly method: (argument: never) => void,
    readonly argument: unknown,
    /** Ticks between calls, or 0 for a single call. */
    readonly period: number,
  ) {}

  cancel(): void {
    if (this.slot < 0) return;
    this.owner.world.timers.remove(this);
    removeItem(this.owner.inst.tasks, this);
  }
}

export function removeItem<T>(items: T[], item: T): void {
  const index = items.indexOf(item);
  if (index < 0) return;
  for (let i = index + 1; i < items.length; i++) items[i - 1] = items[i];
  items.pop();
}

function isSooner(a: Task, b: Task): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}

/** A binary heap of tasks. Those due on the same tick run in the order they were scheduled. */
export class Timers {
  readonly queue: Task[] = [];
  private scheduled = 0;

  add(task: Task, due: number): void {
    task.due = due;
    task.order = this.scheduled++;
    this.settle(task, this.queue.push(task) - 1);
  }

  remove(task: Task): void {
    const last = this.queue.pop();
    if (last && last !== task) this.settle(last, task.slot);
    task.slot = -1;
  }

  runDue(tick: number): void {
    while (this.queue.length > 0 && this.queue[0].due <= tick) {
      const task = this.queue[0];
      if (task.period > 0) {
        task.due = tick + task.period;
        task.order = this.scheduled++;
        this.settle(task, 0);
      } else {
        task.cancel();
      }
      task.method.call(task.owner, task.argument as never);
    }
  }

  private settle(task: Task, start: number): void {
    const { queue } = this;
    let slot = start;
    while (slot > 0 && isSooner(task, queue[(slot - 1) >> 1])) slot = this.moveInto(slot, (slot - 1) >> 1);
    for (let child = 2 * slot + 1; child < queue.length; child = 2 * slot + 1) {
      if (child + 1 < queue.length && isSooner(queue[child + 1], queue[child])) child++;
      if (!isSooner(queue[child], task)) break;
      slot = this.moveInto(slot, child);
    }
    queue[slot] = task;
    task.slot = slot;
  }

  private moveInto(slot: number, from: number): number {
    this.queue[slot] = this.queue[from];
    this.queue[slot].slot = slot;
    return from;
  }
}
