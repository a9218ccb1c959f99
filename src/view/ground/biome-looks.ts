import { avalanche } from '../../sim/engine/hasher.ts';
import { TILE } from '../../sim/world/terrain.ts';
import type { ArtName } from '../art/catalogue.ts';

export interface BiomeLook {
  readonly colour: number;
  /** What grows on it: something large that shows from afar, and something small. */
  readonly large?: ArtName;
  readonly small?: ArtName;
}

const FLOOR: BiomeLook = { colour: 0x9c8a74 };
const RUINS: BiomeLook = { colour: 0x77707f, small: 'stone' };

/** The ids without a name in `TILE` are those of floors, caves and ruins. */
const LOOKS: Record<number, BiomeLook> = {
  [TILE.road]: { colour: 0xa39a88 },
  [TILE.rocky]: { colour: 0x999690, large: 'stone', small: 'stone' },
  [TILE.dirt]: { colour: 0xa48c6a, small: 'stone' },
  [TILE.savanna]: { colour: 0xc4b072, small: 'tuft' },
  [TILE.grass]: { colour: 0x93a869, small: 'flower' },
  [TILE.forest]: { colour: 0x66855c, large: 'pine', small: 'tuft' },
  [TILE.marsh]: { colour: 0x757a70, large: 'reeds', small: 'reeds' },
  [TILE.cave]: { colour: 0x8b8577, large: 'stone', small: 'stone' },
  [TILE.mud]: { colour: 0x7c6a58, small: 'tuft' },
  [TILE.deciduous]: { colour: 0xad8f5c, large: 'birch', small: 'tuft' },
  [TILE.desert]: { colour: 0xd0b489, large: 'cactus', small: 'stone' },
  [TILE.pebbleBeach]: { colour: 0xa5b2b3, small: 'stone' },
  [TILE.meteor]: { colour: 0x86aba9, large: 'crystal', small: 'crystal' },
  [TILE.shellBeach]: { colour: 0xc9bba6 },
  10: FLOOR,
  11: FLOOR,
  12: FLOOR,
  14: { colour: 0x66789a, large: 'mushroom', small: 'tuft' },
  15: { colour: 0x7d9763, large: 'pine', small: 'tuft' },
  16: { colour: 0x7b7873, small: 'stone' },
  18: RUINS,
  20: RUINS,
  22: RUINS,
  24: { colour: 0x9a6b66, large: 'mushroom', small: 'tuft' },
  25: { colour: 0x6f9474, large: 'mushroom', small: 'tuft' },
  45: { colour: 0xa8996f },
  46: { colour: 0x6f9fa0, large: 'mushroom', small: 'crystal' },
};

const OTHER_GROUNDS: readonly BiomeLook[] = [0x9b8f7a, 0x8a9488, 0x968593, 0x8593a0].map((colour) => ({ colour }));

/** Any other land, such as a mod's, gets a muted colour by its id. */
export function lookOfTile(id: number): BiomeLook {
  return LOOKS[id] ?? OTHER_GROUNDS[avalanche(id) % OTHER_GROUNDS.length];
}
