import type { Point } from '../engine/maths.ts';
import type { WorldDate } from './dates.ts';

/** A side of a room, and the number of the room beyond it. */
export interface Edge {
  readonly from: Point;
  readonly to: Point;
  readonly beyond: number;
}

/** One polygon of the world's topology. Rooms are numbered from 1. */
export interface Room {
  readonly id: string;
  readonly centre: Point;
  readonly polygon: readonly Point[];
  readonly tags: readonly string[];
  readonly neighbours: readonly number[];
  readonly edges: readonly Edge[];
}

export interface SavedColony extends Point {
  readonly mutated: boolean;
  readonly numSpawned: number;
}

export interface SavedPenguin extends Point {
  /** Counted from 1; 0 is none. */
  readonly colony: number;
  readonly mutated: boolean;
  /** The share of its food that is left, and its health. Each is left out when full. */
  readonly food?: number;
  readonly health?: number;
}

export interface SavedFlock {
  readonly species: string;
  readonly uid: number;
  readonly members: readonly number[];
  readonly currentNode: string;
  readonly migrationPath: readonly string[];
  readonly recentlyVisitedNodes: readonly string[];
  readonly migrateTimer: number;
}

export interface SavedMigration {
  readonly lastUid: number;
  readonly flocks: readonly SavedFlock[];
}

export const PRECIPITATIONS = ['none', 'rain', 'snow'] as const;

export interface SavedWeather {
  /** The world's age in seconds, by which the noise is read. */
  readonly age: number;
  readonly falling: (typeof PRECIPITATIONS)[number];
  readonly moisture: number;
  readonly floor: number;
  readonly ceiling: number;
  readonly peakRate: number;
}

export const LANDMARK_KINDS = ['portal', 'spawnpoint', 'buzzardspawner', 'beequeenhive', 'structure'] as const;

export interface SavedBuzzards {
  /** Old saves lack it. */
  readonly most?: number;
  readonly count: number;
  /** Seconds to the next bird, while it is refilling. */
  readonly nextBird?: number;
}

export interface Landmark extends Point {
  readonly kind: (typeof LANDMARK_KINDS)[number];
  /** A saved spawner's birds. */
  readonly buzzards?: SavedBuzzards;
  /** For a saved hive that is down: the seconds left of this stage of its growth, and how many stages follow. */
  readonly regrowth?: { readonly seconds: number; readonly laterStages: number };
}

export const WALL_KINDS = ['wall', 'fence', 'gate'] as const;

export interface WallPiece extends Point {
  readonly kind: (typeof WALL_KINDS)[number];
  /** Rubble and open gates do not. */
  readonly stands: boolean;
}

/** Times are the seconds still to wait. */
export interface SavedRift extends Point {
  readonly stage: number;
  readonly nextStage?: number;
  readonly wavesLeft?: number;
  readonly nextPeriod?: number;
  readonly nextWave?: number;
}

export interface SavedHail {
  readonly level: number;
  readonly isFalling: boolean;
}

export interface Grid {
  readonly width: number;
  readonly height: number;
  /** A tile id per tile, row by row. */
  readonly tiles: Uint16Array;
}

/** A world as plain data, generated or read from a save. It crosses threads and is stored as it is. */
export interface WorldData extends Grid {
  readonly kind: 'forest' | 'cave';
  /** The game's build, or 0 for a generated world. */
  readonly build: number;
  /** A room number per tile; 0 is none. */
  readonly roomGrid: Uint16Array;
  readonly rooms: readonly Room[];
  readonly date: WorldDate;
  readonly colonies: readonly SavedColony[];
  readonly penguins: readonly SavedPenguin[];
  readonly migration: SavedMigration;
  readonly landmarks: readonly Landmark[];
  /** The rooms under a save's storm: none between two storms, and left out while moonstorms are off. */
  readonly storm?: readonly number[];
  readonly weather?: SavedWeather;
  /** Every save has this list, unless it was stored before format 3. It then lacks all that follows too. */
  readonly walls?: readonly WallPiece[];
  /** Once its own settings have had their say. */
  readonly riftsAreOn?: boolean;
  readonly rift?: SavedRift;
  /** The share of the wait for a rift that is left. */
  readonly riftWait?: number;
  readonly hail?: SavedHail;
  /** One who was saved in mid-fight, with the share of her health that is left. */
  readonly queen?: Point & { readonly health: number };
}

export const NO_MIGRATION: SavedMigration = { lastUid: -1, flocks: [] };
