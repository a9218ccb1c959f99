import { Copyable } from './copyable.ts';
import { avalanche, Hasher } from './hasher.ts';
import { lerp, TAU } from './maths.ts';

const WORDS = 0x1_0000_0000;

/** A counter-based random stream. Streams with different names are independent. */
export class Random extends Copyable {
  draws = 0;
  private readonly offset: number;
  private readonly key: number;

  constructor(seed: number, name: string) {
    super();
    [this.offset, this.key] = new Hasher().add(seed).add(name).words();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const counter = this.offset + Math.imul(this.draws, 0x9e3779b9);
    this.draws++;
    return avalanche(avalanche(counter) ^ this.key) / WORDS;
  }

  between(min: number, max: number): number {
    return lerp(min, max, this.next());
  }

  integer(from: number, to: number): number {
    return wholeBetween(from, to, this.next());
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  sign(): number {
    return this.chance(0.5) ? 1 : -1;
  }

  angle(): number {
    return this.next() * TAU;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[Math.floor(this.next() * items.length)];
  }
}

/** The whole number that a draw from 0 to 1 selects, both ends included and in either order. */
export function wholeBetween(from: number, to: number, draw: number): number {
  return Math.min(from, to) + Math.floor(draw * (Math.abs(to - from) + 1));
}
