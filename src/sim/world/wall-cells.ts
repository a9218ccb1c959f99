import type { Point } from '../engine/maths.ts';
import type { WallPiece } from './world-data.ts';

/** Cells are numbered row by row, over a square that holds any map. */
const SIDE = 32_768;
const BLOCK_SIDE = 32;

function cellNumber(column: number, row: number): number {
  return row * SIDE + column;
}

/** The cells of 1 × 1 that some pieces of wall block. It is frozen, so copies of a world share it. */
export class WallCells {
  private readonly blocked: ReadonlySet<number>;
  /** The larger squares that hold any of them, so that a line far from all walls is soon done with. */
  private readonly blocks: ReadonlySet<number>;

  constructor(readonly pieces: readonly WallPiece[]) {
    const standing = pieces.filter(({ stands }) => stands);
    this.blocked = new Set(standing.map(({ x, z }) => cellNumber(Math.floor(x), Math.floor(z))));
    this.blocks = new Set(
      standing.map(({ x, z }) => cellNumber(Math.floor(x / BLOCK_SIDE), Math.floor(z / BLOCK_SIDE))),
    );
    Object.freeze(this);
  }

  /** Whether a line touches any of them, edges and corners included. So a diagonal row has no gaps. */
  areCrossedBy(from: Point, to: Point): boolean {
    if (!this.areNear(from, to)) return false;
    const west = from.x <= to.x ? from : to;
    const east = from.x <= to.x ? to : from;
    const zAt = (x: number): number => west.z + ((east.z - west.z) * (x - west.x)) / (east.x - west.x);
    for (let column = Math.ceil(west.x) - 1; column <= east.x; column++) {
      const entry = column <= west.x ? west.z : zAt(column);
      const exit = column + 1 >= east.x ? east.z : zAt(column + 1);
      for (let row = Math.ceil(Math.min(entry, exit)) - 1; row <= Math.max(entry, exit); row++)
        if (this.blocked.has(cellNumber(column, row))) return true;
    }
    return false;
  }

  private areNear(from: Point, to: Point): boolean {
    const blockOf = (coordinate: number): number => Math.floor(coordinate / BLOCK_SIDE);
    for (let row = blockOf(Math.min(from.z, to.z) - 1); row <= blockOf(Math.max(from.z, to.z)); row++) {
      for (let column = blockOf(Math.min(from.x, to.x) - 1); column <= blockOf(Math.max(from.x, to.x)); column++)
        if (this.blocks.has(cellNumber(column, row))) return true;
    }
    return false;
  }
}
