import { MOST_BUZZARDS } from '../scenario/world-codec.ts';
import { clamp, type Point } from '../sim/engine/maths.ts';
import { HIVE_RETURN_TIME } from '../sim/systems/honey/hive.ts';
import { LAST_RIFT_STAGE } from '../sim/systems/rifts/rifts.ts';
import {
  type Landmark,
  type SavedBuzzards,
  type SavedPenguin,
  type SavedRift,
  WALL_KINDS,
  type WallPiece,
  type WorldData,
} from '../sim/world/world-data.ts';
import { LuaTable } from './lua-table.ts';
import { STRUCTURES } from './structures.ts';

const FULL_PENGUIN_HUNGER = 5760;
const FULL_QUEEN_HEALTH = 22_500;
/** The timers of a hive's three stages of growth, from the last to the first. */
const HIVE_TIMERS = ['hivegrowth', 'hivegrowth2', 'hivegrowth1'];
/** How long a hive takes to come back after a queen who was not killed. */
const SHORT_REGROWTH = { seconds: HIVE_RETURN_TIME, laterStages: 0 };

/** None of these is a structure. */
const WALL_PREFABS: Readonly<Record<WallPiece['kind'], readonly string[]>> = {
  wall: 'dreadstone hay moonrock ruins ruins_2 scrap stone stone_2 wood'.split(' ').map((stuff) => `wall_${stuff}`),
  fence: ['fence', 'fence_electric', 'fence_junk'],
  gate: ['fence_gate'],
};

function positionOf(entity: LuaTable): Point {
  // The game leaves out a coordinate that is 0.
  return { x: entity.number('x') ?? 0, z: entity.number('z') ?? 0 };
}

function amountIn(table: LuaTable, key: string): number | undefined {
  const amount = table.number(key);
  return amount === undefined ? undefined : Math.max(0, amount);
}

function timeLeft(entity: LuaTable, timer: string): number | undefined {
  return amountIn(entity.table('data', 'timer', 'timers', timer), 'timeleft');
}

function readBuzzards(spawner: LuaTable): SavedBuzzards | undefined {
  if (spawner.entries.size === 0) return undefined;
  const birds = (number: number): number => clamp(Math.round(number), 0, MOST_BUZZARDS);
  const most = spawner.number('maxchildren');
  return {
    most: most === undefined ? undefined : birds(most),
    count: birds((spawner.number('childreninside') ?? 0) + spawner.table('childrenoutside').list().length),
    nextBird: spawner.get('regening') === true ? amountIn(spawner, 'timetonextregen') : undefined,
  };
}

function readRegrowth(hive: LuaTable, ents: LuaTable): Landmark['regrowth'] {
  const stages = HIVE_TIMERS.map((timer) => timeLeft(hive, timer));
  const laterStages = stages.findIndex((seconds) => seconds !== undefined);
  if (laterStages >= 0) return { seconds: stages[laterStages] ?? 0, laterStages };
  return ents.table('beequeenhivegrown').list().length > 0 ? undefined : SHORT_REGROWTH;
}

function readLandmark(prefab: string, entity: LuaTable, ents: LuaTable): Landmark {
  const at = positionOf(entity);
  if (prefab === 'buzzardspawner')
    return { kind: prefab, ...at, buzzards: readBuzzards(entity.table('data', 'childspawner')) };
  if (prefab === 'beequeenhive') return { kind: prefab, ...at, regrowth: readRegrowth(entity, ents) };
  return { kind: STRUCTURES.has(prefab) ? 'structure' : 'portal', ...at };
}

export function readLandmarks(ents: LuaTable): Landmark[] {
  const isLandmark = (prefab: string): boolean =>
    STRUCTURES.has(prefab) || /^(multiplayer_portal.*|buzzardspawner|beequeenhive)$/.test(prefab);
  const prefabs = [...ents.entries.keys()].map(String).filter(isLandmark).sort();
  const landmarks = prefabs.flatMap((prefab) =>
    ents
      .table(prefab)
      .tables()
      .map((entity) => readLandmark(prefab, entity, ents)),
  );
  const spawnPoint = ents.table('spawnpoint_master').tables().at(0);
  if (!spawnPoint || landmarks.some(({ kind }) => kind === 'portal')) return landmarks;
  return [...landmarks, { kind: 'spawnpoint', ...positionOf(spawnPoint) }];
}

function readPenguin(bird: LuaTable, mutated: boolean): SavedPenguin {
  const hunger = amountIn(bird.table('data', 'hunger'), 'hunger');
  return {
    ...positionOf(bird),
    colony: bird.table('data').number('colonyNum') ?? 0,
    mutated,
    food: hunger === undefined ? undefined : Math.min(1, hunger / FULL_PENGUIN_HUNGER),
    health: amountIn(bird.table('data', 'health'), 'health'),
  };
}

export function readPenguins(ents: LuaTable): SavedPenguin[] {
  return ['penguin', 'mutated_penguin'].flatMap((prefab) =>
    ents
      .table(prefab)
      .tables()
      .map((bird) => readPenguin(bird, prefab === 'mutated_penguin')),
  );
}

function stands(kind: WallPiece['kind'], data: LuaTable): boolean {
  if (kind === 'gate') return data.get('isopen') !== true;
  const health = data.table('health');
  return kind === 'fence' || (health.number('health') ?? health.number('percent') ?? 1) > 0;
}

export function readWalls(ents: LuaTable): WallPiece[] {
  return WALL_KINDS.flatMap((kind) => {
    const pieces = WALL_PREFABS[kind].flatMap((prefab) => ents.table(prefab).tables());
    return pieces.map((piece) => ({ kind, ...positionOf(piece), stands: stands(kind, piece.table('data')) }));
  });
}

export function readQueen(ents: LuaTable): WorldData['queen'] {
  const queen = ents.table('beequeen').tables().at(0);
  if (!queen) return undefined;
  const health = amountIn(queen.table('data', 'health'), 'health') ?? FULL_QUEEN_HEALTH;
  return { ...positionOf(queen), health: Math.min(1, health / FULL_QUEEN_HEALTH) };
}

export function readRift(ents: LuaTable, waves: LuaTable): SavedRift | undefined {
  const rift = ents.table('lunarrift_portal').tables().at(0);
  if (!rift) return undefined;
  const wavesLeft = amountIn(waves, 'waves_to_release');
  return {
    ...positionOf(rift),
    stage: clamp(Math.round(rift.table('data').number('stage') ?? 1), 1, LAST_RIFT_STAGE),
    nextStage: timeLeft(rift, 'trynextstage'),
    wavesLeft: wavesLeft === undefined ? undefined : Math.round(wavesLeft),
    nextPeriod: amountIn(waves, 'spawntask'),
    nextWave: amountIn(waves, 'nextspawn'),
  };
}
