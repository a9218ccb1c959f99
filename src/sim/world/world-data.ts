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

export interface Landmark extends Point {
  readonly kind: (typeof LANDMARK_KINDS)[number];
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
}

export const NO_MIGRATION: SavedMigration = { lastUid: -1, flocks: [] };
