import { Component } from '../engine/component.ts';
import { TweenRows, type RowOwner } from './tween-rows.ts';

/** Moves every running tween of a world. */
export class TweenTable extends Component {
  static readonly id = 'tweentable';
  private readonly byLength: TweenRows[] = [];

  /** Gives the rows that the tween has joined. */
  add(owner: RowOwner, from: readonly number[], to: readonly number[], time: number): TweenRows {
    const rows = this.byLength.find(({ values }) => values === from.length) ?? this.addRows(from.length);
    rows.add(owner, from, to, time);
    this.startUpdating();
    return rows;
  }

  remove(owner: RowOwner, rows: TweenRows): void {
    rows.remove(owner);
    if (this.byLength.every(({ owners }) => owners.length === 0)) this.stopUpdating();
  }

  override onUpdate(dt: number): void {
    const ended = this.byLength.flatMap((rows) => rows.step(dt));
    // An earlier one's callback may have stopped or restarted a later one.
    for (const owner of ended) if (owner.timePassed > 0) owner.endTween();
  }

  private addRows(values: number): TweenRows {
    const rows = new TweenRows(values);
    this.byLength.push(rows);
    return rows;
  }
}
