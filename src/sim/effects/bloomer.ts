import type { HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { nameOf, SourceStack, type Source } from './source-stack.ts';

export interface Bloom {
  readonly fx: string;
  readonly priority: number;
}

/** Shows the bloom with the highest priority; among equals, the latest push. */
export class Bloomer extends SourceStack<Bloom> {
  static readonly id = 'bloomer';
  private top: Bloom | undefined;

  pushBloom(source: Source, fx: string, priority = 0): void {
    this.push(source, { fx, priority });
  }

  popBloom(source: Source): void {
    this.pop(source);
  }

  getCurrentFX(): string | undefined {
    return this.top?.fx;
  }

  getCurrentFxAndPriority(): [fx: string | undefined, priority: number | undefined] {
    return [this.top?.fx, this.top?.priority];
  }

  /** The sources and their blooms, the one that shows first. */
  ranked(): [Source, Bloom][] {
    return [...this.stack].reverse().sort(([, a], [, b]) => b.priority - a.priority);
  }

  getDebugString(): string {
    return this.ranked()
      .map(([source, { fx, priority }]) => `[${priority}] ${nameOf(source)}: ${fx}`)
      .join('\n');
  }

  override hashedState(): HashedState {
    return { blooms: [...this.stack.values()].map(({ fx, priority }) => [fx, priority]), children: this.children.size };
  }

  protected refresh(): void {
    const before = this.top;
    this.top = this.ranked().at(0)?.[1];
    if (this.top?.fx === before?.fx && this.top?.priority === before?.priority) return;
    this.inst.look.bloom = this.top?.fx ?? null;
    for (const child of this.children) this.passTo(child);
  }

  protected passTo(child: Entity): void {
    const bloomer = this.counterpartOn(child);
    if (!bloomer) child.look.bloom = this.top?.fx ?? null;
    else if (this.top) bloomer.pushBloom(this.inst, this.top.fx, this.top.priority);
    else bloomer.popBloom(this.inst);
  }
}
