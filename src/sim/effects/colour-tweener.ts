import type { Entity } from '../engine/entity.ts';
import type { Rgb, Rgba } from '../engine/look.ts';
import { lerp } from '../engine/maths.ts';
import { Tweener } from './tweener.ts';

type Callback = (inst: Entity) => void;

/** Moves the multiply colour in a straight line from its present value. */
export class ColourTweener extends Tweener<Callback> {
  static readonly id = 'colourtweener';
  initial: Rgba = [1, 1, 1, 1];
  target: Rgba = [1, 1, 1, 1];
  /** Kept as the game keeps it. Wall updates run once a tick here, so it changes no curve. */
  useWallUpdate = false;
  private readonly look = this.inst.look;

  /** A colour without alpha aims at 1. One that lacks any other part is ignored. */
  startTween(colour: Rgb | Rgba, time: number, callback?: Callback, useWallUpdate = false): void {
    const target: Rgba = [colour[0], colour[1], colour[2], colour[3] ?? 1];
    if (!target.every(Number.isFinite)) return;
    this.initial = this.look.multColour;
    this.target = target;
    this.useWallUpdate = useWallUpdate;
    this.begin(time, callback, 'colourtweener_start');
  }

  doUpdate(dt: number): void {
    if (!this.tweening) return;
    this.timePassed += dt;
    if (this.timePassed >= this.time) return this.endTween();
    const { look, initial, target } = this;
    const share = this.timePassed / this.time;
    look.red = lerp(initial[0], target[0], share);
    look.green = lerp(initial[1], target[1], share);
    look.blue = lerp(initial[2], target[2], share);
    look.opacity = lerp(initial[3], target[3], share);
  }

  override onUpdate(dt: number): void {
    this.doUpdate(dt);
  }

  protected finish(callback: Callback | undefined): void {
    this.look.multColour = this.target;
    this.inst.pushEvent('colourtweener_end');
    callback?.(this.inst);
  }
}
