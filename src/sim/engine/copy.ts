import { Copyable } from './copyable.ts';
import { NONE } from './lists.ts';
import type { World } from './world.ts';

type Fields = Record<string, unknown>;

export interface WorldCopy {
  readonly world: World;
  /** An estimate of the memory that the copy holds, on the generous side. */
  readonly bytes: number;
}

// Sizes in V8 without pointer compression, where a fractional number takes a box of its own.
const OBJECT_BYTES = 64;
const FIELD_BYTES = 16;
const COLLECTION_BYTES = 224;
const ENTRY_BYTES = 56;

/** Copies everything that the world reaches. Functions and frozen objects, such as the map, are shared. */
export function copyWorld(original: World): WorldCopy {
  const copies = new Map<object, object>();

  let bytes = 0;

  function copyOf<T>(value: T): T {
    if (typeof value !== 'object' || value === null || value === NONE) return value;

    const known = copies.get(value);
    if (known) return known as T;
    if (Object.isFrozen(value)) return value;
    const copy = unfilledCopyOf(value);
    copies.set(value, copy);
    return copy as T;
  }

  const world = copyOf(original);
  // A Map visits what is added meanwhile, so this walks the whole graph.
  copies.forEach((copy, source) => {
    if (Array.isArray(copy)) {
      for (let i = 0; i < copy.length; i++) copy[i] = copyOf(copy[i]);
      bytes += OBJECT_BYTES + FIELD_BYTES * copy.length;
    } else if (source instanceof Map && copy instanceof Map) {
      for (const [key, value] of source) copy.set(copyOf(key), copyOf(value));
      bytes += COLLECTION_BYTES + ENTRY_BYTES * copy.size;
    } else if (source instanceof Set && copy instanceof Set) {
      for (const value of source) copy.add(copyOf(value));
      bytes += COLLECTION_BYTES + ENTRY_BYTES * copy.size;
    } else {
      for (const key in source) {
        (copy as Fields)[key] = copyOf((source as Fields)[key]);
        bytes += FIELD_BYTES;
      }
      bytes += OBJECT_BYTES;
    }
  });
  return { world, bytes };
}

function unfilledCopyOf(value: object): object {
  if (Array.isArray(value)) return value.slice();
  if (value instanceof Copyable) return value.emptyCopy();
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (Object.getPrototypeOf(value) === Object.prototype) return { ...value };
  throw new Error(`A world holds a ${value.constructor.name}, which must extend Copyable or be frozen.`);
}
