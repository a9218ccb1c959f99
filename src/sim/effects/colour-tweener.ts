import type { Entity } from '../engine/entity.ts';
import type { Rgb, Rgba } from '../engine/look.ts';
import { eventNamed } from '../engine/names.ts';
import { Tweener } from './tweener.ts';

export const COLOUR_TWEEN_START = eventNamed('colourtweener_start');
export const COLOUR_TWEEN_END = eventNamed('colourtweener_end');

type Callback = (inst: Entity) => void;

/** Tweens the multiply colour. */
export class ColourTweener extends Tweener<Rgba, Callback> {
  static readonly id = 'colourtweener';
  /** Kept as the game keeps it. Wall updates run once a tick here, so it changes no curve. */
  useWallUpdate = false;

  /** A colour without alpha aims at 1. One that lacks any other part is ignored. */
  startTween(colour: Rgb | Rgba, time: number, callback?: Callback, useWallUpdate = false): void {
    const target: Rgba = [colour[0], colour[1], colour[2], colour[3] ?? 1];
    if (!target.every(Number.isFinite)) return;
    this.useWallUpdate = useWallUpdate;
    this.begin(this.inst.look.colour, target, time, callback, COLOUR_TWEEN_START);
  }

  /** The game's name for this tweener's update. */
  doUpdate(dt: number): void {
    this.onUpdate(dt);
  }

  onWallUpdate(dt: number): void {
    this.onUpdate(dt);
  }

  protected announceEnd(callback: Callback | undefined): void {
    this.inst.pushEvent(COLOUR_TWEEN_END);
    callback?.(this.inst);
  }
}
