import type { Entity } from './entity.ts';
import { square, type Point } from './maths.ts';
import { removeItem } from './lists.ts';
import { MAX_LEG } from './transform.ts';

const CELL_SIZE = 32;
/** The grid wraps round after this many cells, so it is small enough to copy and fits a map of any size. */
const SIDE = 32;
/** Not frozen, as that would make every loop over a result slower. */
const NOBODY: readonly Entity[] = [];

function cellIndex(coordinate: number): number {
  return Math.floor(coordinate / CELL_SIZE) | 0;
}

function wrapped(column: number, row: number): number {
  return (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));
}

export function cellAt(x: number, z: number): number {
  return wrapped(cellIndex(x), cellIndex(z));
}

/** A grid of the entities that have one tag. */
export class SpatialIndex {
  private cells: (Entity[] | null)[] = [];
  private size = 0;

  add(entity: Entity): void {
    if (this.cells.length === 0) this.cells = Array(SIDE * SIDE).fill(null);
    (this.cells[entity.cell] ??= []).push(entity);
    this.size++;
  }

  remove(entity: Entity): void {
    const cell = this.cells[entity.cell];
    if (!cell?.includes(entity)) return;
    removeItem(cell, entity);
    if (cell.length === 0) this.cells[entity.cell] = null;
    this.size--;
  }

  within(centre: Point, radius: number): readonly Entity[] {
    if (this.size === 0) return NOBODY;
    const { x, z } = centre;
    const reach = radius + MAX_LEG;
    const firstColumn = cellIndex(x - reach);
    const firstRow = cellIndex(z - reach);
    const lastColumn = Math.min(cellIndex(x + reach), firstColumn + SIDE - 1);
    const lastRow = Math.min(cellIndex(z + reach), firstRow + SIDE - 1);
    let found: Entity[] | undefined;
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const cell = this.cells[wrapped(column, row)];
        if (!cell) continue;
        for (const entity of cell) {
          if (Math.abs(entity.transform.startX - x) > reach) continue;
          if (square(entity.x - x) + square(entity.z - z) > radius * radius) continue;
          if (found) found.push(entity);
          else found = [entity];
        }
      }
    }
    return found ?? NOBODY;
  }
}
