import { Component } from '../engine/component.ts';
import { lerp } from '../engine/maths.ts';

/** The owner of a row, which the table moves when another row goes. */
export interface RowOwner {
  row: number;
  endTween(): void;
}

export const NO_ROW = -1;

const MOST_VALUES = 6;
// A row's cells.
const TIME_PASSED = 0;
const TIME = 1;
const COUNT = 2;
const FROM = 3;
const TO = FROM + MOST_VALUES;
const PRESENT = TO + MOST_VALUES;
const WIDTH = PRESENT + MOST_VALUES;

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
    for (const values of [from, to, from]) for (let i = 0; i < MOST_VALUES; i++) this.cells.push(values[i] ?? 0);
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

  presentValues({ row }: RowOwner): number[] {
    const start = row * WIDTH;
    return this.cells.slice(start + PRESENT, start + PRESENT + this.cells[start + COUNT]);
  }

  /** Moves one tween on, and says whether its time is up. */
  step(row: number, dt: number): boolean {
    const { cells } = this;
    const start = row * WIDTH;
    cells[start + TIME_PASSED] += dt;
    const share = cells[start + TIME_PASSED] / cells[start + TIME];
    if (share >= 1) return true;
    const end = start + (cells[start + COUNT] | 0);
    for (let at = start; at < end; at++) cells[at + PRESENT] = lerp(cells[at + FROM], cells[at + TO], share);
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
