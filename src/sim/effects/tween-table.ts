import { Component } from '../engine/component.ts';
import { lerp } from '../engine/maths.ts';

/** The owner of a row, which the table moves when another row goes. */
export interface RowOwner {
  row: number;
  endTween(): void;
}

export const NO_ROW = -1;

const MOST_VALUES = 6;
const FIRST_ROWS = 16;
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

function move(cells: Float64Array, at: number, share: number): void {
  cells[at + PRESENT] = lerp(cells[at + FROM], cells[at + TO], share);
}

function stepRow(cells: Float64Array, start: number, dt: number): boolean {
  const passed = cells[start + TIME_PASSED] + dt;
  cells[start + TIME_PASSED] = passed;
  const share = passed / cells[start + TIME];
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

/**
 * Every running tween of a world, a row each in one array of numbers. A tick then reads memory straight through; with
 * the numbers in each entity's own objects, 10,000 entities took several times as long.
 */
export class TweenTable extends Component {
  static readonly id = 'tweentable';
  private cells = new Float64Array(FIRST_ROWS * WIDTH);
  private readonly owners: RowOwner[] = [];

  add(owner: RowOwner, from: readonly number[], to: readonly number[], time: number): void {
    owner.row = this.owners.length;
    this.owners.push(owner);
    const start = owner.row * WIDTH;
    if (start === this.cells.length) this.grow();
    this.cells.set([0, time, from.length, ...from.flatMap((value, i) => [value, to[i], value])], start);
    this.startUpdating();
  }

  /** The last row takes its place. */
  remove(owner: RowOwner): void {
    const { cells, owners } = this;
    const last = owners[owners.length - 1];
    cells.copyWithin(owner.row * WIDTH, last.row * WIDTH, (last.row + 1) * WIDTH);
    owners[owner.row] = last;
    last.row = owner.row;
    owner.row = NO_ROW;
    owners.pop();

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
    return stepRow(this.cells, row * WIDTH, dt);
  }

  override onUpdate(dt: number): void {
    const { cells, owners } = this;
    const ended: RowOwner[] = [];
    for (let row = 0; row < owners.length; row++) if (stepRow(cells, row * WIDTH, dt)) ended.push(owners[row]);
    // An earlier one's callback may have stopped or restarted a later one.
    for (const owner of ended) if (owner.row !== NO_ROW && this.timePassed(owner) > 0) owner.endTween();
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.cells.length);
    larger.set(this.cells);
    this.cells = larger;
  }
}
