import { Component, type State } from '../engine/component.ts';

/** The clock that the colour, size and light tweeners share. */
export abstract class Tweener<Callback> extends Component {
  time = 0;
  timePassed = 0;
  tweening = false;
  callback: Callback | undefined;

  /** Sets the target values, and tells those who are waiting. The callback may start the next tween. */
  protected abstract finish(callback: Callback | undefined): void;

  isTweening(): boolean {
    return this.tweening;
  }

  /** Jumps to the target. With no tween running it does nothing. */
  endTween(): void {
    if (!this.tweening) return;
    const { callback } = this;
    this.tweening = false;
    this.callback = undefined;
    this.stopUpdating();
    this.finish(callback);
  }

  override state(): State {
    return { tweening: this.tweening, time: this.time, timePassed: this.timePassed };
  }

  protected begin(time: number, callback: Callback | undefined, startEvent?: string): void {
    this.time = time;
    this.timePassed = 0;
    this.tweening = true;
    this.callback = callback;
    if (startEvent) this.inst.pushEvent(startEvent);
    if (time > 0) this.startUpdating();
    else this.endTween();
  }
}
