import { Component, type HashedState } from '../engine/component.ts';
import type { Channel } from '../engine/look.ts';
import type { EventName } from '../engine/names.ts';
import type { RowOwner, TweenRows } from './tween-rows.ts';
import { TweenTable } from './tween-table.ts';

/** What the colour, size and light tweeners share: moving a channel in a straight line from where it is. */
export abstract class Tweener<Values extends readonly number[], Callback extends object>
  extends Component
  implements RowOwner
{
  initial: Values | null = null;
  target: Values | null = null;
  time = 0;
  callback: Callback | undefined;
  row = 0;
  private rows: TweenRows | null = null;
  private channel: Channel<Values> | null = null;
  private readonly table = this.world.root.getOrAdd(TweenTable);

  /** Tells those who are waiting. The callback may start the next tween. */
  protected abstract announceEnd(callback: Callback | undefined): void;

  get tweening(): boolean {
    return this.rows !== null;
  }

  get timePassed(): number {
    return this.rows?.timePassed(this.row) ?? 0;
  }

  presentAt(index: number): number {
    return this.rows ? this.rows.presentValue(this.row, index) : 0;
  }

  isTweening(): boolean {
    return this.tweening;
  }

  /** Jumps to the target. With no tween running it does nothing. */
  endTween(): void {
    const { callback, target } = this;
    if (!this.tweening || !target) return;
    this.releaseChannel(target);
    this.announceEnd(callback);
  }

  /** The table moves all tweens on at each tick; this moves this one alone. */
  override onUpdate(dt: number): void {
    if (this.rows?.step(dt, this.row, this.row + 1).includes(this)) this.endTween();
  }

  override onRemoveFromEntity(): void {
    this.releaseChannel();
  }

  override hashedState(): HashedState {
    return { target: this.target, time: this.time, timePassed: this.timePassed };
  }

  protected override callbacks(): (Callback | undefined)[] {
    return [this.callback];
  }

  protected begin(
    channel: Channel<Values>,
    target: Values,
    time: number,
    callback: Callback | undefined,
    startEvent?: EventName,
  ): void {
    this.releaseChannel();
    if (!this.inst.valid) return;
    this.initial = channel.values;
    this.target = target;
    this.time = time;
    this.callback = callback;
    this.channel = channel;
    this.rows = this.table.add(this, channel.values, target, time);
    channel.tween = this;
    if (startEvent) this.inst.pushEvent(startEvent);
    if (time <= 0) this.endTween();
  }

  /** Stops without a word, and leaves the channel at the given values or where it is. */
  protected releaseChannel(values?: Values): void {
    const { channel, rows } = this;
    if (!channel || !rows) return;
    channel.values = values ?? channel.values;
    if (channel.tween === this) channel.tween = null;
    this.table.remove(this, rows);
    this.rows = null;
    this.channel = null;
    this.initial = null;
    this.target = null;
    this.callback = undefined;
  }
}
