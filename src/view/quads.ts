import type { Cell } from './art/catalogue.ts';

/** x, y, u and v as floats, then a multiply and an add colour as bytes. */
export const WORDS_PER_VERTEX = 6;
export const WORDS_PER_QUAD = 4 * WORDS_PER_VERTEX;

/** The vertices of one layer, in screen pixels. They are written afresh for each frame. */
export class Quads {
  floats = new Float32Array(256 * WORDS_PER_QUAD);
  private colours = new Int32Array(this.floats.buffer);
  /** The words in use. */
  length = 0;

  /** A picture centred on (x, y), with (rightX, rightY) to the middle of its right side and (downX, downY) to its bottom. */
  stamp(
    { u, v, size }: Cell,
    x: number,
    y: number,
    rightX: number,
    rightY: number,
    downX: number,
    downY: number,
    mult: number,
    add = 0,
  ): void {
    if (this.length === this.floats.length) this.grow();
    // One check, and no loop, as a crowd spends much of its frame here.
    const { floats, colours, length: at } = this;
    floats[at] = x - rightX - downX;
    floats[at + 1] = y - rightY - downY;
    floats[at + 2] = u;
    floats[at + 3] = v;
    floats[at + 6] = x + rightX - downX;
    floats[at + 7] = y + rightY - downY;
    floats[at + 8] = u + size;
    floats[at + 9] = v;
    floats[at + 12] = x + rightX + downX;
    floats[at + 13] = y + rightY + downY;
    floats[at + 14] = u + size;
    floats[at + 15] = v + size;
    floats[at + 18] = x - rightX + downX;
    floats[at + 19] = y - rightY + downY;
    floats[at + 20] = u;
    floats[at + 21] = v + size;
    for (let corner = at; corner < at + WORDS_PER_QUAD; corner += WORDS_PER_VERTEX) {
      colours[corner + 4] = mult;
      colours[corner + 5] = add;
    }
    this.length = at + WORDS_PER_QUAD;
  }

  /** A square picture centred on (x, y), turned so that (aheadX, aheadY) leads to the middle of its right side. */
  turned(cell: Cell, x: number, y: number, aheadX: number, aheadY: number, mult: number, add = 0): void {
    this.stamp(cell, x, y, aheadX, aheadY, -aheadY, aheadX, mult, add);
  }

  /** An upright picture, centred on (x, y), that reaches so far to each side and so far up and down. */
  stretched(cell: Cell, x: number, y: number, across: number, down: number, mult: number, add = 0): void {
    this.stamp(cell, x, y, across, 0, 0, down, mult, add);
  }

  /** An upright picture, centred on (x, y). */
  square(cell: Cell, x: number, y: number, side: number, mult: number, add = 0): void {
    this.stamp(cell, x, y, side / 2, 0, 0, side / 2, mult, add);
  }

  /** Every four vertices make a quad. */
  vertex(x: number, y: number, u: number, v: number, mult: number, add = 0): void {
    if (this.length === this.floats.length) this.grow();
    const { floats, colours, length } = this;
    floats[length] = x;
    floats[length + 1] = y;
    floats[length + 2] = u;
    floats[length + 3] = v;
    colours[length + 4] = mult;
    colours[length + 5] = add;
    this.length = length + WORDS_PER_VERTEX;
  }

  private grow(): void {
    const larger = new Int32Array(this.colours.length * 2);
    larger.set(this.colours);
    this.colours = larger;
    this.floats = new Float32Array(larger.buffer);
  }
}
