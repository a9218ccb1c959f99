import { Copyable } from './copyable.ts';
import type { Entity } from './entity.ts';
import { NONE, removeItem, without } from './lists.ts';
import { square, type Point } from './maths.ts';
import { MAX_LEG } from './transform.ts';

const CELL_SIZE = 16;
/** The grid wraps round after this many cells, so it is small enough to copy and fits a map of any size. */
const SIDE = 32;

function cellIndex(coordinate: number): number {
  return Math.floor(coordinate / CELL_SIZE) | 0;
}

function wrapped(column: number, row: number): number {
  return (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));
}

export function cellAt(x: number, z: number): number {
  return wrapped(cellIndex(x), cellIndex(z));
}

/** The cells in which anything within a radius can be filed. */
export function cellsAround({ x, z }: Point, radius: number): number[] {
  const reach = radius + MAX_LEG;
  const cells: number[] = [];
  for (let row = cellIndex(z - reach); row <= cellIndex(z + reach); row++) {
    for (let column = cellIndex(x - reach); column <= cellIndex(x + reach); column++) cells.push(wrapped(column, row));
  }
  return cells;
}

function insertById(entities: Entity[], entity: Entity): void {
  let at = entities.length;
  for (; at > 0 && entities[at - 1].id > entity.id; at--) entities[at] = entities[at - 1];
  entities[at] = entity;
}

/** Is told whenever an entity in one of its cells comes, goes, sets out or changes its tags. */
export interface Watcher {
  readonly cells: readonly number[];
  onChange(entity: Entity): void;
}

/** A grid of the entities that have one tag. */
export class SpatialIndex extends Copyable {
  private readonly cells: (Entity[] | null)[] = Array(SIDE * SIDE).fill(null);
  size = 0;
  /** Rises whenever any of its entities comes, goes, sets out or changes its tags. */
  version = 0;
  private readonly watchers: (readonly Watcher[])[] = Array(SIDE * SIDE).fill(NONE);

  add(entity: Entity): void {
    this.cells[entity.cell] ??= [];
    this.cells[entity.cell]?.push(entity);
    this.size++;
    this.noteChange(entity);
  }

  watch(watcher: Watcher): void {
    for (const cell of watcher.cells) this.watchers[cell] = [...this.watchers[cell], watcher];
  }

  unwatch(watcher: Watcher): void {
    for (const cell of watcher.cells) this.watchers[cell] = without(this.watchers[cell], watcher);
  }

  noteChange(entity: Entity): void {
    this.version++;
    for (const watcher of this.watchers[entity.cell]) watcher.onChange(entity);
  }

  remove(entity: Entity): void {
    const cell = this.cells[entity.cell];
    if (!cell?.includes(entity)) return;
    removeItem(cell, entity);
    if (cell.length === 0) this.cells[entity.cell] = null;
    this.size--;
    this.noteChange(entity);
  }

  /** In order of id, so that no outcome depends on how the grid is laid out. */
  within(centre: Point, radius: number): readonly Entity[] {
    if (this.size === 0) return NONE;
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
          const { startX, startZ } = entity.transform;
          if (square(startX - x) + square(startZ - z) > reach * reach) continue;
          if (square(entity.x - x) + square(entity.z - z) > radius * radius) continue;
          if (found) insertById(found, entity);
          else found = [entity];
        }
      }
    }
    return found ?? NONE;
  }
}
