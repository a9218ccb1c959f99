import type { Entity } from '../engine/entity.ts';
import { Tweener } from './tweener.ts';

type Callback = (inst: Entity) => void;

/** Tweens the scale. */
export class SizeTweener extends Tweener<readonly [number], Callback> {
  static readonly id = 'sizetweener';

  startTween(size: number, time: number, callback?: Callback): void {
    this.begin(this.inst.look.size, [size], time, callback, 'sizetweener_start');
  }

  protected announceEnd(callback: Callback | undefined): void {
    this.inst.pushEvent('sizetweener_end');
    callback?.(this.inst);
  }
}
