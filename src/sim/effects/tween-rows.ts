import { Copyable } from '../engine/copyable.ts';

/** The owner of a row, which is moved when another row goes. */
export interface RowOwner {
  row: number;
  readonly timePassed: number;
  endTween(): void;
}

/**
 * The running tweens that have the same number of values, a row each in a few lists of numbers. A tick then reads memory
 * straight through; with the numbers in each entity's own objects, 10,000 entities took several times as long.
 */
export class TweenRows extends Copyable {
  readonly owners: RowOwner[] = [];
  // One number to a row.
  private readonly timesPassed: number[] = [];
  private readonly times: number[] = [];
  // As many to a row as it has values.
  private readonly starts: number[] = [];
  private readonly changes: number[] = [];
  private readonly present: number[] = [];

  constructor(readonly values: number) {
    super();
  }

  add(owner: RowOwner, from: readonly number[], to: readonly number[], time: number): void {
    owner.row = this.owners.length;
    this.owners.push(owner);
    this.timesPassed.push(0);
    this.times.push(time);
    this.starts.push(...from);
    this.changes.push(...from.map((value, i) => to[i] - value));
    this.present.push(...from);
  }

  /** The last row takes its place. */
  remove(owner: RowOwner): void {
    const { row } = owner;
    const last = this.owners[this.owners.length - 1];
    for (const list of [this.owners, this.timesPassed, this.times]) replaceByLast(list, row, 1);
    for (const list of [this.starts, this.changes, this.present]) replaceByLast(list, row, this.values);
    last.row = row;
  }

  timePassed(row: number): number {
    return this.timesPassed[row];
  }

  presentValue(row: number, index: number): number {
    return this.present[row * this.values + index];
  }

  /** Moves some rows on, by default all, and gives the owners of those whose time is up. */
  step(dt: number, firstRow = 0, endRow = this.owners.length): RowOwner[] {
    const { timesPassed, times, starts, changes, present, values } = this;
    const ended: RowOwner[] = [];
    for (let row = firstRow; row < endRow; row++) {
      timesPassed[row] += dt;
      const share = timesPassed[row] / times[row];
      if (share >= 1) {
        ended.push(this.owners[row]);
        continue;
      }
      for (let at = row * values; at < (row + 1) * values; at++) present[at] = starts[at] + changes[at] * share;
    }
    return ended;
  }
}

function replaceByLast(list: unknown[], row: number, width: number): void {
  list.copyWithin(row * width, list.length - width);
  list.length -= width;
}
