import type { SavedWorld } from '../scenario/scenario.ts';
import { checkWorld } from '../scenario/world-codec.ts';
import { clamp, type Point } from '../sim/engine/maths.ts';
import { PHASES, SEASONS } from '../sim/engine/world-state.ts';
import { FIRST_MORNING, type WorldDate } from '../sim/world/dates.ts';
import {
  PRECIPITATIONS,
  type Landmark,
  type SavedColony,
  type SavedMigration,
  type SavedPenguin,
  type SavedWeather,
  type WorldData,
} from '../sim/world/world-data.ts';
import { digestOf, fingerprintOf } from '../scenario/older/fingerprint.ts';
import { asTable, type LuaTable } from './lua-table.ts';
import { readMap } from './save-map.ts';
import { settingsOfSave, type Settings } from './settings.ts';
import { STRUCTURES } from './structures.ts';

export interface Save {
  readonly world: SavedWorld;
  readonly settings: Settings;
  /** Gaps in the save that were filled, and what its kind of world lacks. */
  readonly notes: readonly string[];
}

const MOON_DAYS = 20;

function landmarkKind(prefab: string): Landmark['kind'] | null {
  if (prefab.startsWith('multiplayer_portal')) return 'portal';
  if (prefab === 'buzzardspawner' || prefab === 'beequeenhive') return prefab;
  return STRUCTURES.has(prefab) ? 'structure' : null;
}

function positionOf(entity: LuaTable): Point {
  // The game leaves out a coordinate that is 0.
  return { x: entity.number('x') ?? 0, z: entity.number('z') ?? 0 };
}

function readLandmarks(ents: LuaTable): Landmark[] {
  const prefabs = [...ents.entries.keys()].map(String).sort();
  const landmarks = prefabs.flatMap((prefab) => {
    const kind = landmarkKind(prefab);
    if (!kind) return [];
    const entities = ents.table(prefab).tables();
    return entities.map((entity) => ({ kind, ...positionOf(entity) }));
  });
  const spawnPoint = ents.table('spawnpoint_master').tables().at(0);
  if (!spawnPoint || landmarks.some(({ kind }) => kind === 'portal')) return landmarks;
  return [...landmarks, { kind: 'spawnpoint', ...positionOf(spawnPoint) }];
}

function readPenguins(ents: LuaTable): SavedPenguin[] {
  return ['penguin', 'mutated_penguin'].flatMap((prefab) =>
    ents
      .table(prefab)
      .tables()
      .map((bird) => ({
        ...positionOf(bird),
        colony: bird.table('data').number('colonyNum') ?? 0,
        mutated: prefab === 'mutated_penguin',
      })),
  );
}

function readColonies(spawner: LuaTable): SavedColony[] {
  return spawner
    .table('colonies')
    .tables()
    .map((colony) => ({
      x: colony.number(1) ?? 0,
      z: colony.number(3) ?? 0,
      mutated: colony.get(4) === true,
      numSpawned: colony.number('numspawned') ?? 0,
    }));
}

function readMigration(manager: LuaTable): SavedMigration {
  const flocks = [...manager.table('migrationpopulations').entries].flatMap(([species, list]) =>
    asTable(list)
      .tables()
      .map((flock) => ({
        species: String(species),
        uid: flock.number('uid') ?? 0,
        members: flock.table('entity_guids').numbers(),
        currentNode: flock.table('data').string('current_node') ?? '',
        migrationPath: flock.table('data', 'migration_path').strings(),
        recentlyVisitedNodes: flock.table('data', 'recently_visited_nodes').strings(),
        migrateTimer: flock.table('data').number('migrate_timer') ?? 0,
      })),
  );
  return { lastUid: manager.number('lastuid') ?? -1, flocks };
}

function readStorm(manager: LuaTable): number[] | undefined {
  const rooms = [...new Set(manager.table('currentnodes').numbers())];
  return rooms.length > 0 || manager.get('moonstyle_altar') === true ? rooms : undefined;
}

function readWeather(network: LuaTable): SavedWeather | undefined {
  const weather = network.table('weather');
  const ceiling = weather.number('moistureceil');
  if (ceiling === undefined || !network.get('clock')) return undefined;
  return {
    age: network.table('worldtemperature').number('noisetime') ?? 0,
    falling: PRECIPITATIONS.find((kind) => kind === weather.get('preciptype')) ?? 'none',
    moisture: weather.number('moisture') ?? 0,
    floor: weather.number('moisturefloor') ?? 0,
    ceiling,
    peakRate: clamp(weather.number('peakprecipitationrate') ?? 1, 0, 1),
  };
}

function wholeDays(days: number | undefined): number | undefined {
  return days === undefined ? undefined : Math.max(0, Math.ceil(days));
}

function readDate(network: LuaTable, notes: string[]): WorldDate {
  const clock = network.table('clock');
  const seasons = network.table('seasons');
  const isUnplayed = !network.get('clock');
  if (isUnplayed) notes.push('It has no clock, so it starts as a new world.');
  const cycles = clock.number('cycles') ?? 0;

  const segments = PHASES.flatMap((phase) => clock.table('segs').number(phase) ?? []);
  const remainingTime = clock.number('remainingtimeinphase');
  return {
    cycles,
    season: SEASONS.find((season) => season === seasons.get('season')) ?? FIRST_MORNING.season,
    remainingDays: wholeDays(seasons.number('remainingdaysinseason')) ?? null,
    phase: PHASES.find((phase) => phase === clock.get('phase')) ?? FIRST_MORNING.phase,
    remainingTime: remainingTime === undefined ? null : Math.max(0, remainingTime),
    moonDay: clock.number('mooomphasecycle') ?? (cycles % MOON_DAYS) + 1,
    snow: clamp(network.table('weather').number('snowlevel') ?? 0, 0, 1),
    totalDays: wholeDays(seasons.number('totaldaysinseason')),
    elapsedDays: wholeDays(seasons.number('elapseddaysinseason')),
    segments: segments.length === PHASES.length ? segments : undefined,
    isUnplayed,
  };
}

/** Takes only what the sandbox simulates, so players' names and ids never leave the file. */
export function readSave(save: LuaTable, text: Uint8Array): Save {
  const notes: string[] = [];
  const map = save.table('map');
  const ents = save.table('ents');
  const network = save.table('world_network', 'persistdata');
  const data: WorldData = {
    kind: map.get('prefab') === 'cave' ? 'cave' : 'forest',
    build: Number.parseInt(String(save.table('meta').get('build_version'))) || 0,
    ...readMap(map, notes),
    date: readDate(network, notes),
    colonies: readColonies(map.table('persistdata', 'penguinspawner')),
    penguins: readPenguins(ents),
    migration: readMigration(map.table('persistdata', 'migrationmanager')),
    landmarks: readLandmarks(ents),
    storm: readStorm(map.table('persistdata', 'moonstormmanager')),
    weather: readWeather(network),
  };
  const world = checkWorld(data, () => ({ fingerprint: fingerprintOf(save), digest: digestOf(text) }));
  if (data.kind === 'cave')
    notes.push('Caves have no penguins, buzzards, moonstorms or bee queen, and it is always night there.');
  if (!world.data.landmarks.some(({ kind }) => kind === 'portal' || kind === 'spawnpoint'))
    notes.push('It has no portal, so players start near the middle of the map.');
  return {
    world,
    notes,
    settings: settingsOfSave(map.table('topology', 'overrides'), network.table('seasons', 'lengths')),
  };
}
