import { holdsClosure, Listener } from './callback.ts';
import { Copyable } from './copyable.ts';
import type { Entity } from './entity.ts';
import type { EventName } from './names.ts';
import { ticksFor } from './time.ts';
import { Task } from './timers.ts';
import { NOT_UPDATING } from './updates.ts';
import { changeOf, type WorldState } from './world-state.ts';
import type { World } from './world.ts';

export interface ComponentKind<T extends Component = Component> {
  new (inst: Entity): T;
  /** The game's name for it, where it has one. */
  readonly id: string;
  /** Whether the client runs its own copy. */
  readonly replicated?: boolean;
}

export type StateValue = number | string | boolean | null | readonly StateValue[];
export type HashedState = Readonly<Record<string, StateValue>>;

/**
 * One behaviour of an entity. Timers and listeners name a method and never a closure: the method is called on
 * whichever copy of the component owns it, which is what lets a running world be copied.
 */
export abstract class Component extends Copyable {
  readonly world: World;
  updateSlot = NOT_UPDATING;

  constructor(readonly inst: Entity) {
    super();
    this.world = inst.world;
  }

  onUpdate?(dt: number): void;
  onEntitySleep?(): void;
  onEntityWake?(): void;
  /** Called when the component or its entity is removed. */
  onRemoveFromEntity?(): void;
  /** Called while a designer drags a control, for whatever was worked out from the old values. */
  onRetune?(): void;
  /** What the hash covers. Changing it changes the hash of stored scenarios. */
  hashedState?(): HashedState;

  /** The callbacks that it has been given, and still holds. */
  protected callbacks?(): readonly (object | null | undefined)[];

  override emptyCopy(): object {
    if (this.callbacks?.().some((callback) => !Object.isFrozen(callback))) throw holdsClosure(this, 'a callback');
    return super.emptyCopy();
  }

  get kind(): ComponentKind {
    return this.constructor as ComponentKind;
  }

  get updating(): boolean {
    return this.updateSlot !== NOT_UPDATING;
  }

  protected startUpdating(): void {
    if (this.inst.valid) this.world.updates.start(this);
  }

  protected stopUpdating(): void {
    this.world.updates.stop(this);
  }

  protected after<A = void>(seconds: number, method: (this: this, argument: A) => void, argument?: A): Task {
    return this.schedule(new Task(this, method, argument, 0), ticksFor(seconds));
  }

  protected every(seconds: number, method: (this: this) => void): Task {
    const period = ticksFor(seconds);
    return this.schedule(new Task(this, method, undefined, period), period);
  }

  protected listenFor<Data>(
    event: EventName<Data>,
    method: (this: this, data: NoInfer<Data>, source: Entity) => void,
    source: Entity = this.inst,
  ): void {
    if (source.valid && this.inst.valid) source.addListener(new Listener(this, method, event, source));
  }

  protected stopListening(event: EventName<unknown>, method: Listener['method'], source: Entity = this.inst): void {
    const listener = this.inst.listening.find(
      (each) => each.owner === this && each.event === event && each.method === method && each.source === source,
    );
    if (listener) source.removeListener(listener);
  }

  protected watchWorldState<K extends keyof WorldState>(
    key: K,
    method: (this: this, value: WorldState[K]) => void,
  ): void {
    this.listenFor(changeOf(key), method, this.world.root);
  }

  protected stopWatchingWorldState(key: keyof WorldState, method: Listener['method']): void {
    this.stopListening(changeOf(key), method, this.world.root);
  }

  private schedule(task: Task, ticks: number): Task {
    const { inst } = this;
    if (!inst.valid) return task;
    inst.tasks.push(task);
    inst.world.timers.add(task, inst.world.tick + ticks);
    return task;
  }
}
