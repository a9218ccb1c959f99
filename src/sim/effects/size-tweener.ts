import type { Entity } from '../engine/entity.ts';
import { eventNamed } from '../engine/names.ts';
import { Tweener } from './tweener.ts';

export const SIZE_TWEEN_START = eventNamed('sizetweener_start');
export const SIZE_TWEEN_END = eventNamed('sizetweener_end');

type Callback = (inst: Entity) => void;

/** Tweens the scale. */
export class SizeTweener extends Tweener<readonly [number], Callback> {
  static readonly id = 'sizetweener';

  startTween(size: number, time: number, callback?: Callback): void {
    this.begin(this.inst.look.size, [size], time, callback, SIZE_TWEEN_START);
  }

  protected announceEnd(callback: Callback | undefined): void {
    this.inst.pushEvent(SIZE_TWEEN_END);
    callback?.(this.inst);
  }
}
