import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { THINGS } from '../sim/commands.ts';
import { PHASES, SEASONS } from '../sim/engine/world-state.ts';
import { shadowTunables } from '../sim/systems/buzzards/tunables.ts';
import { LANDMARK_KINDS, PRECIPITATIONS, WALL_KINDS, type WorldData } from '../sim/world/world-data.ts';
import { InputError } from './input-error.ts';
import { enforceLimit, LIMITS } from './limits.ts';
import type { SavedWorld } from './scenario.ts';
import { Coordinate, Fingerprint, Flag, listOf, Name, numberFrom, oneOf, validate, wholeFrom } from './validate.ts';

const WORD_MAX = 0xffff;
/** At one spawner. */
export const MOST_BUZZARDS = shadowTunables.specs.perSpawner.max;
const position = { x: Coordinate, z: Coordinate };
const Position = v.object(position);
const Count = wholeFrom(0, Number.MAX_SAFE_INTEGER);
const Text = v.pipe(v.string(), v.maxLength(LIMITS.nameLength, `must be at most ${LIMITS.nameLength} characters`));
const Moisture = numberFrom(-1e9, 1e9);
const Seconds = numberFrom(0, 1e9);
const Share = numberFrom(0, 1);
const Segments = listOf(wholeFrom(0, 16), 3, 3);
const Birds = wholeFrom(0, MOST_BUZZARDS);
const RoomNumber = wholeFrom(1, LIMITS.rooms);

/** All of a world but its two grids. A world in format 1 is known by a digest of these, in this order. */
const WorldFacts = v.object({
  kind: oneOf(['forest', 'cave']),
  build: Count,
  width: wholeFrom(1, LIMITS.tiles),
  height: wholeFrom(1, LIMITS.tiles),
  date: v.object({
    cycles: Count,
    season: oneOf(SEASONS),
    remainingDays: v.nullable(Count),
    phase: oneOf(PHASES),
    remainingTime: v.nullable(numberFrom(0, 1e6)),
    moonDay: wholeFrom(1, 20),
    snow: numberFrom(0, 1),
    totalDays: v.optional(Count),
    elapsedDays: v.optional(Count),
    segments: v.optional(Segments),
    isUnplayed: v.optional(Flag),
    lengths: v.optional(v.record(v.picklist(SEASONS), Count)),
    drawnLengths: v.optional(listOf(oneOf(SEASONS), SEASONS.length)),
    ownSegments: v.optional(v.record(v.picklist(SEASONS), Segments)),
  }),
  colonies: listOf(v.object({ ...position, mutated: Flag, numSpawned: Count }), LIMITS.entities),
  penguins: listOf(
    v.object({
      ...position,
      colony: Count,
      mutated: Flag,
      food: v.optional(Share),
      health: v.optional(numberFrom(0, 1e9)),
    }),
    LIMITS.entities,
  ),
  migration: v.object({
    lastUid: wholeFrom(-1, Number.MAX_SAFE_INTEGER),
    flocks: listOf(
      v.object({
        species: Name,
        uid: Count,
        members: listOf(Count, LIMITS.entities),
        currentNode: Text,
        migrationPath: listOf(Text, 100),
        recentlyVisitedNodes: listOf(Text, 100),
        migrateTimer: numberFrom(-1e6, 1e6),
      }),
      1000,
    ),
  }),
  landmarks: listOf(
    v.object({
      kind: oneOf(LANDMARK_KINDS),
      ...position,
      buzzards: v.optional(v.object({ most: v.optional(Birds), count: Birds, nextBird: v.optional(Seconds) })),
      regrowth: v.optional(v.object({ seconds: Seconds, laterStages: wholeFrom(0, 2) })),
    }),
    LIMITS.entities,
  ),
  rooms: listOf(
    v.object({
      id: Text,
      centre: Position,
      polygon: listOf(Position, LIMITS.cornersPerRoom),
      tags: listOf(Text, 100),
      neighbours: listOf(RoomNumber, LIMITS.cornersPerRoom),
      edges: listOf(v.object({ from: Position, to: Position, beyond: RoomNumber }), LIMITS.cornersPerRoom),
    }),
    LIMITS.rooms,
  ),
  storm: v.optional(listOf(RoomNumber, LIMITS.rooms)),
  weather: v.optional(
    v.object({
      age: numberFrom(0, 1e9),
      falling: oneOf(PRECIPITATIONS),
      moisture: Moisture,
      floor: Moisture,
      ceiling: Moisture,
      peakRate: numberFrom(0, 1),
    }),
  ),
  walls: v.optional(listOf(v.object({ kind: oneOf(WALL_KINDS), ...position, stands: Flag }), LIMITS.wallPieces)),
  riftsAreOn: v.optional(Flag),
  rift: v.optional(
    v.object({
      ...position,
      stage: wholeFrom(1, 3),
      nextStage: v.optional(Seconds),
      wavesLeft: v.optional(Count),
      nextPeriod: v.optional(Seconds),
      nextWave: v.optional(Seconds),
    }),
  ),
  riftWait: v.optional(Share),
  hail: v.optional(v.object({ level: numberFrom(0, 100), isFalling: Flag })),
  queen: v.optional(v.object({ ...position, health: Share })),
});

export const OTHER_WORLD = 'Choose another world.';

export function checkGridSize(width: number, height: number): void {
  enforceLimit(width * height, LIMITS.tiles, 'tiles in this world', OTHER_WORLD);
}

function checkFacts(input: unknown): Omit<WorldData, 'tiles' | 'roomGrid'> {
  const facts = validate(WorldFacts, input, 'the world');
  const { rooms, colonies, penguins, migration, landmarks } = facts;
  checkGridSize(facts.width, facts.height);
  const stray = [...rooms.flatMap((room) => room.neighbours), ...(facts.storm ?? [])].find(
    (number) => number > rooms.length,
  );
  if (stray)
    throw new InputError(`This world is damaged: it names room ${stray}, but has only ${rooms.length}. ${OTHER_WORLD}`);
  const weights = {
    portal: 1,
    spawnpoint: 0,
    structure: 1,
    buzzardspawner: MOST_BUZZARDS,
    beequeenhive: THINGS.queen.mostEntities ?? 1,
  };
  const entities = [
    colonies.length * (THINGS.colony.mostEntities ?? 1) + penguins.length,
    ...migration.flocks.map((flock) => flock.members.length),
    ...landmarks.map((landmark) => weights[landmark.kind]),
  ].reduce((sum, each) => sum + each);
  enforceLimit(entities, LIMITS.entities, 'entities that this world could bring to life', OTHER_WORLD);
  return facts;
}

/** A grid as value, count, value, count… */
function toRuns(grid: Uint16Array): number[] {
  const runs: number[] = [];
  for (let start = 0, end = 1; end <= grid.length; end++) {
    if (end < grid.length && grid[end] === grid[start]) continue;
    runs.push(grid[start], end - start);
    start = end;
  }
  return runs;
}

function fromRuns(runs: unknown, size: number, name: string): Uint16Array {
  const damaged = new InputError(
    `The world in this file is damaged: its "${name}" do not fill the map. Open the game’s save again.`,
  );
  if (!Array.isArray(runs)) throw damaged;
  const grid = new Uint16Array(size);
  let filled = 0;
  for (let i = 0; i < runs.length; i += 2) {
    const value = runs[i];
    const count = runs[i + 1];
    if (!Number.isInteger(value) || value < 0 || value > WORD_MAX || !Number.isInteger(count) || count < 1)
      throw damaged;
    grid.fill(value, filled, filled + count);
    filled += count;
  }
  if (filled !== size) throw damaged;
  return grid;
}

export function shortDigest(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, 16);
}

function dataToJson({ tiles, roomGrid, ...facts }: WorldData): string {
  return JSON.stringify({ ...facts, tiles: toRuns(tiles), roomGrid: toRuns(roomGrid) });
}

function nameOfWorld({ kind, date }: WorldData): string {
  return `${kind === 'cave' ? 'Caves' : 'Forest'}, day ${date.cycles + 1}`;
}

/** Names a world by its contents alone, so the same save is the same world under any file name. */
export function checkWorld(
  { tiles, roomGrid, ...facts }: WorldData,
  identify: () => Pick<SavedWorld, 'fingerprint' | 'digest'>,
): SavedWorld {
  const data = { ...checkFacts(facts), tiles, roomGrid };
  return { kind: 'saved', ...identify(), name: nameOfWorld(data), data };
}

/** The world as JSON on one line, as a scenario file and the browser's storage hold it. */
export function worldToJson({ fingerprint, digest, data }: SavedWorld): string {
  const json = dataToJson(data);
  if (!digest) return json;
  const source = { fingerprint, digest, checksum: shortDigest(json) };
  return `{"source":${JSON.stringify(source)},${json.slice(1)}`;
}

const Source = v.optional(v.object({ fingerprint: Fingerprint, digest: Fingerprint, checksum: Fingerprint }));

export function worldFromJson(json: unknown): SavedWorld {
  const facts = checkFacts(json);
  const { tiles, roomGrid, source } = json as Record<string, unknown>;
  const size = facts.width * facts.height;
  const data = { ...facts, tiles: fromRuns(tiles, size, 'tiles'), roomGrid: fromRuns(roomGrid, size, 'roomGrid') };
  const stated = validate(Source, source, 'the world’s source');
  const checksum = shortDigest(dataToJson(data));
  // A world in format 1, or one that was edited by hand, is known by what it holds.
  const identity =
    stated?.checksum === checksum
      ? { fingerprint: stated.fingerprint, digest: stated.digest }
      : { fingerprint: checksum };
  return { kind: 'saved', ...identity, name: nameOfWorld(data), data };
}
