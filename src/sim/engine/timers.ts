import { Callback } from './callback.ts';
import type { Component } from './component.ts';
import { Copyable } from './copyable.ts';
import { removeItem } from './lists.ts';

/** A call to one of a component's methods, due at a tick. */
export class Task extends Callback<(argument: never) => void> {
  due = 0;
  /** Its neighbours in its slot's ring. Null once it is done or cancelled. */
  previous: Task | null = null;
  next: Task | null = null;

  constructor(
    owner: Component,
    method: (argument: never) => void,
    readonly argument: unknown,
    /** Ticks between calls, or 0 for a single call. */
    readonly period: number,
  ) {
    super(owner, method);
  }

  cancel(): void {
    if (this.next === null) return;
    const { inst } = this.owner;
    inst.world.timers.remove(this);
    removeItem(inst.tasks, this);
  }
}

/** Some 17 seconds. A longer timer is passed over once in each turn of the wheel. */
const SLOTS = 512;

/** A wheel with a ring of tasks for each tick. Those due on the same tick run in the order they were scheduled. */
export class Timers extends Copyable {
  private readonly firsts: (Task | null)[] = Array(SLOTS).fill(null);

  add(task: Task, due: number): void {
    const slot = due % SLOTS;
    this.firsts[slot] ??= task;
    const first = this.firsts[slot];
    const last = first.previous ?? task;
    task.due = due;
    task.previous = last;
    task.next = first;
    last.next = task;
    first.previous = task;
  }

  remove(task: Task): void {
    const { previous, next } = task;
    if (previous === null || next === null) return;
    if (this.firsts[task.due % SLOTS] === task) this.firsts[task.due % SLOTS] = next === task ? null : next;
    previous.next = next;
    next.previous = previous;
    task.previous = null;
    task.next = null;
  }

  runDue(tick: number): void {
    for (let task = this.firstDue(tick); task !== null; task = this.firstDue(tick)) {
      if (task.period > 0) {
        this.remove(task);
        this.add(task, tick + task.period);
      } else {
        task.cancel();
      }
      task.method.call(task.owner, task.argument as never);
    }
  }

  private firstDue(tick: number): Task | null {
    const first = this.firsts[tick % SLOTS];
    let task = first;
    while (task !== null && task.due !== tick) task = task.next === first ? null : task.next;
    return task;
  }
}
