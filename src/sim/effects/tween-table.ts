import { Component } from '../engine/component.ts';
import { lerp } from '../engine/maths.ts';

/** The owner of a row, which the table moves when another row goes. */
export interface RowOwner {
  row: number;
  endTween(): void;
}

export const NO_ROW = -1;

const MOST_VALUES = 6;
// A row's cells: its clock, then three for each value, so that a short row is read no further than it goes.
const TIME_PASSED = 0;
const TIME = 1;
const COUNT = 2;
const FIRST_VALUE = 3;
const FROM = 0;
const TO = 1;
const PRESENT = 2;
const PER_VALUE = 3;
const WIDTH = FIRST_VALUE + PER_VALUE * MOST_VALUES;

function move(cells: number[], at: number, share: number): void {
  cells[at + PRESENT] = lerp(cells[at + FROM], cells[at + TO], share);
}

/**
 * Every running tween of a world, a row each in one array of numbers. A tick then reads memory straight through; with
 * the numbers in each entity's own objects, 10,000 entities took several times as long.
 */
export class TweenTable extends Component {
  static readonly id = 'tweentable';
  private readonly cells: number[] = [];
  private readonly owners: RowOwner[] = [];

  add(owner: RowOwner, from: readonly number[], to: readonly number[], time: number): void {
    owner.row = this.owners.length;
    this.owners.push(owner);
    this.cells.push(0, time, from.length);
    for (let i = 0; i < MOST_VALUES; i++) this.cells.push(from[i] ?? 0, to[i] ?? 0, from[i] ?? 0);
    this.startUpdating();
  }

  /** The last row takes its place. */
  remove(owner: RowOwner): void {
    const { cells, owners } = this;
    const last = owners[owners.length - 1];
    cells.copyWithin(owner.row * WIDTH, last.row * WIDTH);
    owners[owner.row] = last;
    last.row = owner.row;
    owner.row = NO_ROW;
    owners.pop();
    cells.length = owners.length * WIDTH;
    if (owners.length === 0) this.stopUpdating();
  }

  timePassed({ row }: RowOwner): number {
    return this.cells[row * WIDTH + TIME_PASSED];
  }

  presentValue({ row }: RowOwner, index: number): number {
    return this.cells[row * WIDTH + FIRST_VALUE + PER_VALUE * index + PRESENT];
  }

  /** Moves one tween on, and says whether its time is up. */
  step(row: number, dt: number): boolean {
    const { cells } = this;
    const start = row * WIDTH;
    cells[start + TIME_PASSED] += dt;
    const share = cells[start + TIME_PASSED] / cells[start + TIME];
    if (share >= 1) return true;
    // Written out for the 1, 4 or 6 values of a size, a colour or a light. A loop is slower.
    const first = start + FIRST_VALUE;
    move(cells, first, share);
    if (cells[start + COUNT] <= 1) return false;
    move(cells, first + PER_VALUE, share);
    move(cells, first + 2 * PER_VALUE, share);
    move(cells, first + 3 * PER_VALUE, share);
    if (cells[start + COUNT] <= 4) return false;
    move(cells, first + 4 * PER_VALUE, share);
    move(cells, first + 5 * PER_VALUE, share);
    return false;
  }

  override onUpdate(dt: number): void {
    const { cells, owners } = this;
    const ended: RowOwner[] = [];
    for (let row = 0; row < owners.length; row++) if (this.step(row, dt)) ended.push(owners[row]);
    // An earlier one's callback may have stopped or restarted a later one.
    for (const owner of ended) if (owner.row !== NO_ROW && cells[owner.row * WIDTH + TIME_PASSED] > 0) owner.endTween();
  }
}
