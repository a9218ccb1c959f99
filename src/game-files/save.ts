import type { SavedWorld } from '../scenario/scenario.ts';
import { checkWorld } from '../scenario/world-codec.ts';
import { clamp } from '../sim/engine/maths.ts';
import type { SavedColony, SavedMigration, WorldData } from '../sim/world/world-data.ts';
import { digestOf, fingerprintOf } from '../scenario/older/fingerprint.ts';
import { asTable, type LuaTable, type LuaValue } from './lua-table.ts';
import { readDate, readHail, readWeather } from './save-date.ts';
import { readLandmarks, readPenguins, readQueen, readRift, readWalls } from './save-entities.ts';
import { readMap } from './save-map.ts';
import { settingsOfSave, type Settings } from './settings.ts';

export interface Save {
  readonly world: SavedWorld;
  readonly settings: Settings;
  /** Gaps in the save that were filled, and what its kind of world lacks. */
  readonly notes: readonly string[];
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

function areRiftsOn(spawner: LuaTable, setting: LuaValue): boolean {
  return setting === 'always' || (setting !== 'never' && spawner.get('_lunar_enabled') === true);
}

function readRiftWait(timers: LuaTable): number | undefined {
  const share = timers.table('rift_spawn_timer').number('timeleft');
  return share === undefined ? undefined : clamp(share, 0, 1);
}

/** Takes only what the sandbox simulates, so players' names and ids never leave the file. */
export function readSave(save: LuaTable, text: Uint8Array): Save {
  const notes: string[] = [];
  const map = save.table('map');
  const ents = save.table('ents');
  const overrides = map.table('topology', 'overrides');
  const persisted = map.table('persistdata');
  const network = save.table('world_network', 'persistdata');
  const data: WorldData = {
    kind: map.get('prefab') === 'cave' ? 'cave' : 'forest',
    build: Number.parseInt(String(save.table('meta').get('build_version'))) || 0,
    ...readMap(map, notes),
    date: readDate(network, notes),
    colonies: readColonies(persisted.table('penguinspawner')),
    penguins: readPenguins(ents),
    migration: readMigration(persisted.table('migrationmanager')),
    landmarks: readLandmarks(ents),
    storm: readStorm(persisted.table('moonstormmanager')),
    weather: readWeather(network),
    walls: readWalls(ents),
    riftsAreOn: areRiftsOn(persisted.table('riftspawner'), overrides.get('rifts_enabled')),
    rift: readRift(ents, persisted.table('lunarthrall_plantspawner')),
    riftWait: readRiftWait(persisted.table('worldsettingstimer', 'timers')),
    hail: readHail(network.table('weather')),
    queen: readQueen(ents),
  };
  const world = checkWorld(data, () => ({ fingerprint: fingerprintOf(save), digest: digestOf(text) }));
  if (data.kind === 'cave')
    notes.push('Caves have no penguins, buzzards, moonstorms or bee queen, and it is always night there.');
  if (!world.data.landmarks.some(({ kind }) => kind === 'portal' || kind === 'spawnpoint'))
    notes.push('It has no portal, so players start near the middle of the map.');

  return { world, notes, settings: settingsOfSave(overrides, world.data) };
}
