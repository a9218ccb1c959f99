/** A fast 64-bit digest of plain values. It tells runs apart; it is no defence against forgery. */
export class Hasher {
  private readonly scratch = new DataView(new ArrayBuffer(8));
  private low = 0x243f6a88;
  private high = 0x13198a2e;

  /** Objects count by their values alone, so that renaming a field changes no hash. */
  add(value: unknown): this {
    if (typeof value === 'number') {
      if (Number.isNaN(value)) throw new RangeError('The simulation produced a value that is not a number.');
      this.scratch.setFloat64(0, value + 0);
      this.mix(this.scratch.getInt32(0));
      this.mix(this.scratch.getInt32(4));
    } else if (typeof value === 'object' && value !== null) {
      const items = Object.values(value);
      this.mix(items.length);
      for (const item of items) this.add(item);
    } else {
      const text = String(value ?? null);
      this.mix(text.length);
      for (let i = 0; i < text.length; i++) this.mix(text.charCodeAt(i));
    }
    return this;
  }

  words(): [number, number] {
    return [avalanche(this.low ^ avalanche(this.high)), avalanche(this.high + avalanche(this.low))];
  }

  hex(): string {
    return this.words()
      .map((word) => word.toString(16).padStart(8, '0'))
      .join('');
  }

  private mix(word: number): void {
    this.low = avalanche(this.low ^ word) | 0;
    this.high = (Math.imul(this.high, 0x01000193) + this.low) | 0;
  }
}

/** Spreads each bit of a word over all 32. */
export function avalanche(word: number): number {
  let bits = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}
