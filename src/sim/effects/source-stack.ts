import { Component } from '../engine/component.ts';
import { Entity } from '../engine/entity.ts';
import { ON_REMOVE } from '../engine/names.ts';

/** Who pushed a contribution. An entity's contribution goes when the entity does. */
export type Source = Entity | string;

export function nameOf(source: Source): string {
  return source instanceof Entity ? (source.name ?? `${source.prefab} ${source.id}`) : source;
}

/** What the colour adder and the bloomer share: one contribution per source, and a result that children inherit. */
export abstract class SourceStack<Contribution> extends Component {
  /** In the order of their last push. */
  readonly stack = new Map<Source, Contribution>();
  readonly children = new Set<Entity>();

  /** Works out the result again, shows it and passes it on. */
  protected abstract refresh(): void;
  protected abstract passTo(child: Entity): void;

  /** False, and nothing is done, if it would close a loop or the child is gone. */
  attachChild(child: Entity): boolean {
    if (!child.valid || this.inheritsFrom(child)) return false;
    if (this.children.has(child)) return true;
    this.children.add(child);
    this.listenFor(ON_REMOVE, this.onChildRemoved, child);
    this.passTo(child);
    return true;
  }

  /** A child without the component keeps its last value. */
  detachChild(child: Entity): void {
    if (!this.children.delete(child)) return;
    this.stopListening(ON_REMOVE, this.onChildRemoved, child);
    this.counterpartOn(child)?.pop(this.inst);
  }

  override onRemoveFromEntity(): void {
    for (const child of [...this.children]) this.detachChild(child);
  }

  protected push(source: Source, contribution: Contribution): void {
    if (source instanceof Entity && !source.valid) return;
    const isNew = !this.stack.delete(source);
    if (isNew && source instanceof Entity) this.listenFor(ON_REMOVE, this.onSourceRemoved, source);
    this.stack.set(source, contribution);
    this.refresh();
  }

  protected pop(source: Source): void {
    if (!this.stack.delete(source)) return;
    if (source instanceof Entity) this.stopListening(ON_REMOVE, this.onSourceRemoved, source);
    this.refresh();
  }

  protected counterpartOn(entity: Entity): this | undefined {
    return entity.get(this.kind) as this | undefined;
  }

  private inheritsFrom(entity: Entity): boolean {
    const reached = new Set([entity]);
    for (const each of reached) for (const child of this.counterpartOn(each)?.children ?? []) reached.add(child);
    return reached.has(this.inst);
  }

  private onSourceRemoved(_: unknown, source: Entity): void {
    this.pop(source);
  }

  private onChildRemoved(_: unknown, child: Entity): void {
    this.children.delete(child);
  }
}
