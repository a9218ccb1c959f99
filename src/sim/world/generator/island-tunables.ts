import { decimal, wholeNumber } from '../../engine/quantities.ts';
import { tunables, type Values } from '../../engine/tunables.ts';

const ISLAND_OF_SEED_0 = -1;

export const islandTunables = tunables(
  'island',
  'Generated island',
  {
    seed: {
      label: 'Island number',
      ...wholeNumber(0, [ISLAND_OF_SEED_0, Number.MAX_SAFE_INTEGER]),
      help: 'At 0 each seed has its own island. Any other number keeps that seed’s island for all seeds, and −1 that of seed 0.',
      setUp: true,
    },
    size: {
      label: 'Map size',
      ...wholeNumber(425, [150, 700], 'tiles'),
      help: 'The side of the square map. A tile is 4 units wide.',
      setUp: true,
    },
    rooms: {
      label: 'Rooms',
      ...wholeNumber(300, [40, 800]),
      help: 'The polygons that the land is made of.',
      setUp: true,
    },
    regions: {
      label: 'Regions',
      ...wholeNumber(20, [2, 30]),
      help: 'The named areas that flocks move between, the lunar island among them.',
      setUp: true,
    },
    landShare: {
      label: 'Share of land',
      ...decimal(0.33, [0.15, 0.5]),
      help: 'How much of the map the rooms cover.',
      setUp: true,
    },
    lunarShare: {
      label: 'Lunar island size',
      ...decimal(0.07, [0.02, 0.15]),
      help: 'The share of the rooms that lie on the lunar island.',
      setUp: true,
    },
    raggedness: {
      label: 'Ragged coast',
      ...decimal(0.6, [0, 1]),
      help: 'From a round island to one of bays and headlands.',
      setUp: true,
    },
    buzzardSpawners: {
      label: 'Buzzard spawners',
      ...wholeNumber(12, [0, 100]),
      help: 'Places that ordinary shadows circle. The first is by the portal.',
      setUp: true,
    },
    hives: { label: 'Bee queen hives', ...wholeNumber(1, [0, 20]), help: 'The first is by the portal.', setUp: true },
    colonyBirds: {
      label: 'Penguins by the portal',
      ...wholeNumber(9, [0, 30]),
      help: 'A colony that is already there when a run starts in winter.',
      setUp: true,
    },
  },
  { main: ['seed', 'size', 'colonyBirds', 'buzzardSpawners', 'hives'] },
);

export type IslandSettings = Values<typeof islandTunables.specs>;

/** The seed from which a run's island grows. */
export function islandSeed(settings: IslandSettings, seed: number): number {
  return settings.seed === 0 ? seed : Math.max(0, settings.seed);
}

/** The value of `island.seed` that gives every run the island of one. */
export function islandNumberFor(settings: IslandSettings, seed: number): number {
  return islandSeed(settings, seed) || ISLAND_OF_SEED_0;
}
