import { Component, type HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { removeItem } from '../engine/lists.ts';
import { lerp, progress } from '../engine/maths.ts';

export type FadeId = number | string;
export type FadeSetter = (value: number, inst: Entity, id: FadeId) => void;
export type FadeEnd = (inst: Entity, value: number, id: FadeId) => void;

interface RunningFade {
  readonly id: FadeId;
  readonly from: number;
  readonly to: number;
  readonly time: number;
  readonly setter: FadeSetter;
  readonly atEnd: FadeEnd | undefined;
  timePassed: number;
}

/** Moves any number of values in straight lines, handing each step to a setter. */
export class Fader extends Component {
  static readonly id = 'fader';
  readonly values: RunningFade[] = [];
  private lastId = 0;

  get numVals(): number {
    return this.values.length;
  }

  /** A fade with the id of a running one takes its place. */
  fade(from: number, to: number, time: number, setter: FadeSetter, atEnd?: FadeEnd, id = this.unusedId()): FadeId {
    const replaced = this.values.find((fade) => fade.id === id);
    if (replaced) removeItem(this.values, replaced);
    this.values.push({ id, from, to, time, setter, atEnd, timePassed: 0 });
    this.startUpdating();
    return id;
  }

  stopAll(): void {
    for (const fade of [...this.values]) this.advance(fade, Infinity);
  }

  override onUpdate(dt: number): void {
    for (const fade of [...this.values]) this.advance(fade, dt);
  }

  override hashedState(): HashedState {
    return { values: this.values.map((fade) => [fade.id, fade.from, fade.to, fade.time, fade.timePassed]) };
  }

  protected override callbacks(): (object | undefined)[] {
    return this.values.flatMap(({ setter, atEnd }) => [setter, atEnd]);
  }

  private advance(fade: RunningFade, dt: number): void {
    // An earlier callback may have ended this fade, or removed the entity.
    if (!this.inst.valid || !this.values.includes(fade)) return;
    fade.timePassed += dt;
    if (fade.timePassed < fade.time) {
      fade.setter(lerp(fade.from, fade.to, progress(fade.timePassed, 0, fade.time)), this.inst, fade.id);
      return;
    }
    removeItem(this.values, fade);
    if (this.values.length === 0) this.stopUpdating();
    fade.setter(fade.to, this.inst, fade.id);
    fade.atEnd?.(this.inst, fade.to, fade.id);
  }

  private unusedId(): FadeId {
    do this.lastId++;
    while (this.values.some((fade) => fade.id === this.lastId));
    return this.lastId;
  }
}
