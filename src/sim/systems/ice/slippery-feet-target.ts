import { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { distance } from '../../engine/maths.ts';

export type SlipperyTest = (inst: Entity, x: number, y: number, z: number) => boolean;
export type SlipperyRate = (inst: Entity, runner: Entity) => number;

/** Marks something that runners can slip on. */
export class SlipperyFeetTarget extends Component {
  static readonly id = 'slipperyfeettarget';
  isSlipperyAtFeetFn: SlipperyTest | null = null;
  rateFn: SlipperyRate | null = null;

  constructor(inst: Entity) {
    super(inst);
    inst.addTag(SlipperyFeetTarget.id);
  }

  setIsSlipperyAtPoint(test: SlipperyTest | null): void {
    this.isSlipperyAtFeetFn = test;
  }

  /** Without a test of its own, it is slippery within its physics radius. */
  isSlipperyAtPosition(x: number, y: number, z: number): boolean {
    const { inst } = this;
    if (this.isSlipperyAtFeetFn) return this.isSlipperyAtFeetFn(inst, x, y, z);
    return inst.physicsRadius !== null && distance(inst, { x, z }) < inst.physicsRadius;
  }

  setSlipperyRate(rate: SlipperyRate | null): void {
    this.rateFn = rate;
  }

  getSlipperyRate(runner: Entity): number {
    return this.rateFn?.(this.inst, runner) ?? 1;
  }

  override onRemoveFromEntity(): void {
    this.inst.removeTag(SlipperyFeetTarget.id);
  }

  protected override callbacks(): (object | null)[] {
    return [this.isSlipperyAtFeetFn, this.rateFn];
  }
}
