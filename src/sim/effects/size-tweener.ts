import type { Entity } from '../engine/entity.ts';
import { lerp } from '../engine/maths.ts';
import { Tweener } from './tweener.ts';

type Callback = (inst: Entity) => void;

/** Moves the scale in a straight line from its present value. */
export class SizeTweener extends Tweener<Callback> {
  static readonly id = 'sizetweener';
  initial = 1;
  target = 1;
  private readonly look = this.inst.look;

  startTween(size: number, time: number, callback?: Callback): void {
    this.initial = this.look.scale;
    this.target = size;
    this.begin(time, callback, 'sizetweener_start');
  }

  override onUpdate(dt: number): void {
    this.timePassed += dt;
    if (this.timePassed >= this.time) this.endTween();
    else this.look.scale = lerp(this.initial, this.target, this.timePassed / this.time);
  }

  protected finish(callback: Callback | undefined): void {
    this.look.scale = this.target;
    this.inst.pushEvent('sizetweener_end');
    callback?.(this.inst);
  }
}
