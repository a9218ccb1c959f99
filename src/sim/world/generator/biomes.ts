import { TILE } from '../terrain.ts';

export interface Biome {
  readonly name: string;
  /** Its usual ground, and the ground of its patches. */
  readonly ground: number;
  readonly patches: number;
  readonly tags: readonly string[];
}

function family(ground: number, patches: number, names: string, tags: string[] = []): Biome[] {
  return names.split(', ').map((name) => ({ name, ground, patches, tags }));
}

const FAMILIES = [
  family(TILE.grass, TILE.forest, 'Clover Downs, Hare Meadow, Bee Pastures, Long Lea, Daisy Bank'),
  family(TILE.forest, TILE.grass, 'Blackpine, Owl Wood, Deep Thicket, Resin Hollow, Crow Spinney'),
  family(TILE.savanna, TILE.grass, 'Amber Plains, Windy Veldt, Straw Reach, Grazing Flats, Tallgrass'),
  family(TILE.rocky, TILE.dirt, 'Flint Scarp, Grey Tors, Old Quarry, Slate Edge, Scree Fields'),
  family(TILE.deciduous, TILE.forest, 'Russet Grove, Birch Vale, Copper Copse, Acorn Rise, Leaf Fall'),
  family(TILE.marsh, TILE.mud, 'Reed Fen, Sallow Mire, Frog Bottom, Peat Moss, Eel Marsh'),
  family(TILE.desert, TILE.dirt, 'Bone Sands, Dry Gulch, Glass Dunes, Salt Pan, Thirsty Bluff', ['sandstorm']),
];

/** The families take turns, so that even a few regions look varied. */
export function mainlandBiome(index: number): Biome {
  return FAMILIES[index % FAMILIES.length][Math.floor(index / FAMILIES.length)];
}

export const LUNAR_BIOME: Biome = {
  name: 'Lunar Isle',
  ground: TILE.meteor,
  patches: TILE.pebbleBeach,
  tags: ['lunacyarea', 'not_mainland'],
};
