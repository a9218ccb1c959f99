import { Copyable } from '../engine/copyable.ts';
import { lerp } from '../engine/maths.ts';

/** The owner of a row, which is moved when another row goes. */
export interface RowOwner {
  row: number;
  readonly timePassed: number;
  endTween(): void;
}

export const NO_ROW = -1;

const FIRST_ROWS = 4;
// A row's cells: its clock, then three for each value.
const TIME_PASSED = 0;
const TIME = 1;
const FIRST_VALUE = 2;
const FROM = 0;
const TO = 1;
const PRESENT = 2;
const PER_VALUE = 3;

function move(cells: Float64Array, at: number, share: number): void {
  cells[at + PRESENT] = lerp(cells[at + FROM], cells[at + TO], share);
}

function stepRow(cells: Float64Array, start: number, values: number, dt: number): boolean {
  const passed = cells[start + TIME_PASSED] + dt;
  cells[start + TIME_PASSED] = passed;
  const share = passed / cells[start + TIME];
  if (share >= 1) return true;
  // Written out for the 1, 4 or 6 values of a size, a colour or a light. A loop is slower.
  const first = start + FIRST_VALUE;
  move(cells, first, share);
  if (values === 1) return false;
  move(cells, first + PER_VALUE, share);
  move(cells, first + 2 * PER_VALUE, share);
  move(cells, first + 3 * PER_VALUE, share);
  if (values === 4) return false;
  move(cells, first + 4 * PER_VALUE, share);
  move(cells, first + 5 * PER_VALUE, share);
  return false;
}

/**
 * The running tweens that have the same number of values, a row each in one array. A tick then reads memory straight
 * through; with the numbers in each entity's own objects, 10,000 entities took several times as long.
 */
export class TweenRows extends Copyable {
  readonly owners: RowOwner[] = [];
  private readonly width: number;
  private cells: Float64Array;

  constructor(readonly values: number) {
    super();
    this.width = FIRST_VALUE + PER_VALUE * values;
    this.cells = new Float64Array(FIRST_ROWS * this.width);
  }

  add(owner: RowOwner, from: readonly number[], to: readonly number[], time: number): void {
    owner.row = this.owners.length;
    this.owners.push(owner);
    const start = owner.row * this.width;
    if (start === this.cells.length) this.grow();
    this.cells.set([0, time, ...from.flatMap((value, i) => [value, to[i], value])], start);
  }

  /** The last row takes its place. */
  remove(owner: RowOwner): void {
    const { cells, owners, width } = this;
    const last = owners[owners.length - 1];
    cells.copyWithin(owner.row * width, last.row * width, (last.row + 1) * width);
    owners[owner.row] = last;
    last.row = owner.row;
    owner.row = NO_ROW;
    owners.pop();
  }

  timePassed(row: number): number {
    return this.cells[row * this.width + TIME_PASSED];
  }

  presentValue(row: number, index: number): number {
    return this.cells[row * this.width + FIRST_VALUE + PER_VALUE * index + PRESENT];
  }

  /** Moves one tween on, and says whether its time is up. */
  step(row: number, dt: number): boolean {
    return stepRow(this.cells, row * this.width, this.values, dt);
  }

  /** Moves them all on, and gives those whose time is up. */
  stepAll(dt: number): RowOwner[] {
    const { cells, owners, width, values } = this;
    const ended: RowOwner[] = [];
    for (let row = 0; row < owners.length; row++) if (stepRow(cells, row * width, values, dt)) ended.push(owners[row]);
    return ended;
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.cells.length);
    larger.set(this.cells);
    this.cells = larger;
  }
}
