import type { Listener } from './callback.ts';
import type { Component, ComponentKind } from './component.ts';
import { Copyable } from './copyable.ts';
import { NONE, removeItem, without } from './lists.ts';
import { Look, type Light, type Rgb } from './look.ts';
import type { Point } from './maths.ts';
import { ON_REMOVE, SOUND, type EventName, type Prefab } from './names.ts';
import type { NetValue, NetVar } from './net-var.ts';
import type { Task } from './timers.ts';
import { Transform, type Pose } from './transform.ts';
import type { World } from './world.ts';
import { cellAt } from './spatial-index.ts';

/** A thing in the world. What it does comes from its components. */
export class Entity extends Copyable implements Point {
  readonly look = new Look();
  readonly transform = new Transform();
  tags: readonly string[] = NONE;
  readonly components: Component[] = [];
  children: readonly Entity[] = NONE;
  /** Children that share its fades and highlights. */
  highlightChildren: readonly Entity[] = NONE;
  netVars: readonly NetVar<NetValue>[] = NONE;
  /** The timers and listeners that its components own. */
  readonly tasks: Task[] = [];
  listening: readonly Listener[] = NONE;
  /** Who listens to it. The list is replaced and never edited, so that a listener may unsubscribe mid-event. */
  listeners: readonly Listener[] = NONE;
  parent: Entity | null = null;
  light: Light | null = null;
  highlightOverride: Rgb | null = null;
  /** Null without physics. */
  physicsRadius: number | null = null;
  name: string | null = null;
  /** Where the spatial indexes file it. */
  cell = 0;
  valid = true;
  asleep = false;
  persists = true;
  private removing = false;

  constructor(
    readonly world: World,
    readonly id: number,
    public prefab: Prefab,
  ) {
    super();
  }

  /** For an entity on a path, `x` and `z` are the point that it circles; `poseAt` is where it is seen. */
  get x(): number {
    return this.transform.xAt(this.world.tick) + (this.parent === null ? 0 : this.parent.x);
  }

  get z(): number {
    return this.transform.zAt(this.world.tick) + (this.parent === null ? 0 : this.parent.z);
  }

  get position(): Point {
    return { x: this.x, z: this.z };
  }

  poseAt(time: number): Pose {
    const { transform, parent, look } = this;
    if (transform.path) return transform.path.poseAt(time);
    const { facing } = transform;
    if (!parent) return { x: transform.xAt(time), z: transform.zAt(time), facing, scale: look.scale };
    const { x, z, scale } = parent.poseAt(time);
    return {
      x: x + transform.xAt(time) * scale,
      z: z + transform.zAt(time) * scale,
      facing,
      scale: look.scale * scale,
    };
  }

  setPosition({ x, z }: Point, y = this.transform.y): void {
    this.transform.rest(x, z);
    this.transform.y = y;
    const cell = cellAt(x, z);
    if (cell === this.cell) return this.noteChange();
    for (const tag of this.tags) this.world.indexes.get(tag)?.remove(this);
    this.cell = cell;
    for (const tag of this.tags) this.world.indexes.get(tag)?.add(this);
  }

  playAnimation(animation: string): void {
    this.look.animation = animation;
    this.look.animationStart = this.world.tick;
  }

  playSound(name: string): void {
    this.pushEvent(SOUND, name);
  }

  hasTag(tag: string): boolean {
    return this.tags.includes(tag);
  }

  hasAnyTag(tags: readonly string[]): boolean {
    for (const tag of this.tags) if (tags.includes(tag)) return true;
    return false;
  }

  addTag(...tags: string[]): void {
    for (const tag of tags) {
      if (this.hasTag(tag) || !this.valid) continue;
      this.tags = [...this.tags, tag];
      this.world.indexes.get(tag)?.add(this);
    }
    this.noteChange();
  }

  removeTag(tag: string): void {
    if (!this.hasTag(tag)) return;
    this.tags = without(this.tags, tag);
    this.world.indexes.get(tag)?.remove(this);
    this.noteChange();
  }

  removeFromScene(): void {
    this.addTag('INLIMBO');
    this.look.visible = false;
  }

  returnToScene(): void {
    this.removeTag('INLIMBO');
    this.look.visible = true;
  }

  /** The child's position then counts from this entity's, and it is removed along with it. */
  addChild(child: Entity): Entity {
    if (child.parent) child.parent.children = without(child.parent.children, child);
    child.parent = this;
    this.children = [...this.children, child];
    return child;
  }

  get<T extends Component>(kind: ComponentKind<T>): T | undefined {
    for (const component of this.components) if (component.kind === kind) return component as T;
    return undefined;
  }

  /** For a component that must be there. */
  require<T extends Component>(kind: ComponentKind<T>): T {
    const component = this.get(kind);
    if (!component) throw new Error(`This ${this.prefab} has no "${kind.id}".`);
    return component;
  }

  add<T extends Component>(kind: ComponentKind<T>): T {
    if (this.get(kind)) throw new Error(`This ${this.prefab} already has "${kind.id}".`);
    const component = new kind(this);
    this.components.push(component);
    return component;
  }

  /** For the effects that many systems share, and that the first to need them adds. */
  getOrAdd<T extends Component>(kind: ComponentKind<T>): T {
    return this.get(kind) ?? this.add(kind);
  }

  removeComponent(kind: ComponentKind): void {
    const component = this.get(kind);
    if (!component) return;
    component.onRemoveFromEntity?.();
    removeItem(this.components, component);
    this.world.updates.stop(component);
    for (const task of [...this.tasks]) if (task.owner === component) task.cancel();
    for (const listener of this.listening) if (listener.owner === component) listener.source.removeListener(listener);
  }

  addListener(listener: Listener): void {
    this.listeners = [...this.listeners, listener];
    const { inst } = listener.owner;
    inst.listening = [...inst.listening, listener];
  }

  removeListener(listener: Listener): void {
    this.listeners = without(this.listeners, listener);
    const { inst } = listener.owner;
    inst.listening = without(inst.listening, listener);
  }

  pushEvent(event: EventName): void;
  pushEvent<Data>(event: EventName<Data>, data: NoInfer<Data>): void;
  pushEvent(event: string, data?: unknown): void {
    this.world.observer?.onEvent?.(this, event, data);
    const { listeners } = this;
    for (const listener of listeners) {
      if (listener.event !== event) continue;
      if (this.listeners === listeners || this.listeners.includes(listener))
        listener.method.call(listener.owner, data as never, this);
    }
  }

  remove(): void {
    if (this.removing) return;
    this.removing = true;
    this.pushEvent(ON_REMOVE);
    for (const component of this.components.slice()) component.onRemoveFromEntity?.();
    this.valid = false;
    for (const child of this.children) child.remove();
    this.releaseResources();
    this.world.forget(this);
  }

  private noteChange(): void {
    for (const tag of this.tags) this.world.indexes.get(tag)?.noteChange(this);
  }

  private releaseResources(): void {
    if (this.parent) {
      this.parent.children = without(this.parent.children, this);
      this.parent.highlightChildren = without(this.parent.highlightChildren, this);
    }
    for (const component of this.components) this.world.updates.stop(component);
    for (const tag of this.tags) this.world.indexes.get(tag)?.remove(this);
    while (this.tasks.length > 0) this.tasks[0].cancel();
    for (const listener of [...this.listeners, ...this.listening]) listener.source.removeListener(listener);
  }
}
