import type { Entity } from '../engine/entity.ts';
import type { Light, LightValues, Rgb } from '../engine/look.ts';
import { lerp } from '../engine/maths.ts';
import { Tweener } from './tweener.ts';

type Callback = (inst: Entity, light: Light) => void;
type Optional<T> = T | null | undefined;

/** Moves a light's radius, intensity, falloff and colour in straight lines from their present values. */
export class LightTweener extends Tweener<Callback> {
  static readonly id = 'lighttweener';
  light: Light | null = null;
  initial: LightValues = [0, 0, 0, 0, 0, 0];
  target: LightValues = [0, 0, 0, 0, 0, 0];

  /** Whatever is left out keeps its present value. */
  startTween(
    light: Light | null,
    radius: Optional<number>,
    intensity: Optional<number>,
    falloff: Optional<number>,
    colour: Optional<Rgb>,
    time: number,
    callback?: Callback,
  ): void {
    if (!light) return this.warnOfNoLight();
    this.light = light;
    this.initial = light.values;
    const [red, green, blue] = colour ?? [light.red, light.green, light.blue];
    this.target = [radius ?? light.radius, intensity ?? light.intensity, falloff ?? light.falloff, red, green, blue];
    this.begin(time, callback);
  }

  override onUpdate(dt: number): void {
    const { light, initial, target } = this;
    if (!light) {
      this.endTween();
      return this.warnOfNoLight();
    }
    this.timePassed += dt;
    if (this.timePassed >= this.time) return this.endTween();
    const share = this.timePassed / this.time;
    light.radius = lerp(initial[0], target[0], share);
    light.intensity = lerp(initial[1], target[1], share);
    light.falloff = lerp(initial[2], target[2], share);
    light.red = lerp(initial[3], target[3], share);
    light.green = lerp(initial[4], target[4], share);
    light.blue = lerp(initial[5], target[5], share);
  }

  protected finish(callback: Callback | undefined): void {
    if (!this.light) return;
    this.light.values = this.target;
    callback?.(this.inst, this.light);
  }

  private warnOfNoLight(): void {
    this.world.report('warning', this.inst, 'The light tweener has no light to act on');
  }
}
