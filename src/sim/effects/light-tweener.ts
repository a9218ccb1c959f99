import type { Entity } from '../engine/entity.ts';
import { WARNING } from '../engine/event-kind.ts';
import type { Light, LightValues, Rgb } from '../engine/look.ts';
import { Tweener } from './tweener.ts';

type Callback = (inst: Entity, light: Light) => void;
type Optional<T> = T | null | undefined;

/** Tweens a light's radius, intensity, falloff and colour. */
export class LightTweener extends Tweener<LightValues, Callback> {
  static readonly id = 'lighttweener';
  light: Light | null = null;

  /** Whatever is left out keeps its present value. With no light it warns, and drops any tween that was running. */
  startTween(
    light: Light | null,
    radius: Optional<number>,
    intensity: Optional<number>,
    falloff: Optional<number>,
    colour: Optional<Rgb>,
    time: number,
    callback?: Callback,
  ): void {
    this.light = light;
    if (!light) {
      this.releaseChannel();
      return this.world.report(WARNING, this.inst, 'The light tweener has no light to act on');
    }
    const [oldRadius, oldIntensity, oldFalloff, ...oldColour] = light.values;
    this.begin(
      light,
      [radius ?? oldRadius, intensity ?? oldIntensity, falloff ?? oldFalloff, ...(colour ?? oldColour)],
      time,
      callback,
    );
  }

  protected announceEnd(callback: Callback | undefined): void {
    if (this.light) callback?.(this.inst, this.light);
  }
}
