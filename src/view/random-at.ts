import { avalanche } from '../sim/engine/hasher.ts';

/** From 0 to 1, and always the same for one place and salt. */
export function randomAt(x: number, z: number, salt: number): number {
  return avalanche(avalanche(x * 7919 + salt) + z) / 2 ** 32;
}
