import type { Entity } from './entity.ts';
import { square, type Point } from './maths.ts';
import { removeItem } from './timers.ts';
import { MAX_LEG } from './transform.ts';

const CELL_SIZE = 32;
const CELLS_PER_ROW = 4096;
const NOBODY: readonly Entity[] = Object.freeze([]);

function cellIndex(coordinate: number): number {
  return Math.floor(coordinate / CELL_SIZE);
}

export function cellAt(x: number, z: number): number {
  return cellIndex(z) * CELLS_PER_ROW + cellIndex(x);
}

/** A sparse grid of the entities that have one tag. */
export class SpatialIndex {
  private readonly cells = new Map<number, Entity[]>();

  add(entity: Entity): void {
    const cell = this.cells.get(entity.cell);
    if (cell) cell.push(entity);
    else this.cells.set(entity.cell, [entity]);
  }

  remove(entity: Entity): void {
    const cell = this.cells.get(entity.cell);
    if (!cell) return;
    removeItem(cell, entity);
    if (cell.length === 0) this.cells.delete(entity.cell);
  }

  within({ x, z }: Point, radius: number): readonly Entity[] {
    if (this.cells.size === 0) return NOBODY;
    let found: Entity[] | undefined;
    const reach = radius + MAX_LEG;
    const lastRow = cellIndex(z + reach);
    const lastColumn = cellIndex(x + reach);
    for (let row = cellIndex(z - reach); row <= lastRow; row++) {
      for (let column = cellIndex(x - reach); column <= lastColumn; column++) {
        const cell = this.cells.get(row * CELLS_PER_ROW + column);
        if (!cell) continue;
        for (const entity of cell) {
          if (square(entity.x - x) + square(entity.z - z) <= radius * radius) (found ??= []).push(entity);
        }
      }
    }
    return found ?? NOBODY;
  }
}
