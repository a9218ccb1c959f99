import { tidyChanges, withTunables, withWorld, type SavedWorld, type Scenario } from '../scenario/scenario.ts';
import { checkWorld } from '../scenario/world-codec.ts';
import { clamp, type Point } from '../sim/engine/maths.ts';
import { PHASES, SEASONS } from '../sim/engine/world-state.ts';
import { FIRST_MORNING, type WorldDate } from '../sim/world/dates.ts';
import type { Landmark, SavedColony, SavedMigration, SavedPenguin } from '../sim/world/world-data.ts';
import { asTable, type LuaTable } from './lua-table.ts';
import { readMap } from './save-map.ts';
import { settingsOfSave, type Settings } from './settings.ts';

export interface Save {
  readonly world: SavedWorld;
  readonly settings: Settings;
  /** Gaps in the save that were filled. */
  readonly notes: readonly string[];
}

const MOON_DAYS = 20;

/** Saves hold no tags, so structures are known by name. */
const STRUCTURES = new Set(
  `firepit coldfirepit researchlab researchlab2 researchlab3 researchlab4 treasurechest dragonflychest dragonflyfurnace
  icebox saltbox cookpot tent siestahut pighouse rabbithouse mermhouse mermhouse_crafted birdcage beebox meatrack
  lightning_rod firesuppressor winterometer rainometer homesign wardrobe cartographydesk sculptingtable mushroom_farm
  slow_farmplot fast_farmplot nightlight resurrectionstatue scarecrow seafaring_prototyper`.split(/\s+/),
);

function landmarkKind(prefab: string): Landmark['kind'] | null {
  if (/^multiplayer_portal(_moonrock(_constr)?)?$/.test(prefab)) return 'portal';
  if (prefab === 'buzzardspawner' || prefab === 'beequeenhive') return prefab;
  return STRUCTURES.has(prefab) ? 'structure' : null;
}

function positionOf(entity: LuaTable): Point {
  // The game leaves out a coordinate that is 0.
  return { x: entity.number('x') ?? 0, z: entity.number('z') ?? 0 };
}

function readLandmarks(ents: LuaTable): Landmark[] {
  const prefabs = [...ents.entries.keys()].map(String).sort();
  return prefabs.flatMap((prefab) => {
    const kind = landmarkKind(prefab);
    if (!kind) return [];
    const entities = ents.table(prefab).tables();
    return entities.map((entity) => ({ kind, ...positionOf(entity) }));
  });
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

function readDate(network: LuaTable, notes: string[]): WorldDate {
  const clock = network.table('clock');
  const seasons = network.table('seasons');
  if (!network.get('clock')) notes.push('It has no clock, so it starts on the first morning.');
  const cycles = clock.number('cycles') ?? 0;
  const remainingDays = seasons.number('remainingdaysinseason');
  const remainingTime = clock.number('remainingtimeinphase');
  return {
    cycles,
    season: SEASONS.find((season) => season === seasons.get('season')) ?? FIRST_MORNING.season,
    remainingDays: remainingDays === undefined ? null : Math.max(0, Math.ceil(remainingDays)),
    phase: PHASES.find((phase) => phase === clock.get('phase')) ?? FIRST_MORNING.phase,
    remainingTime: remainingTime === undefined ? null : Math.max(0, remainingTime),
    moonDay: clock.number('mooomphasecycle') ?? (cycles % MOON_DAYS) + 1,
    snow: clamp(network.table('weather').number('snowlevel') ?? 0, 0, 1),
  };
}

/** Takes only what the sandbox simulates, so players' names and ids never leave the file. */
export function readSave(save: LuaTable): Save {
  const notes: string[] = [];
  const map = save.table('map');
  const ents = save.table('ents');
  const network = save.table('world_network', 'persistdata');
  const world = checkWorld({
    kind: map.get('prefab') === 'cave' ? 'cave' : 'forest',
    build: Number.parseInt(String(save.table('meta').get('build_version'))) || 0,
    ...readMap(map, notes),
    date: readDate(network, notes),
    colonies: readColonies(map.table('persistdata', 'penguinspawner')),
    penguins: readPenguins(ents),
    migration: readMigration(map.table('persistdata', 'migrationmanager')),
    landmarks: readLandmarks(ents),
  });
  if (!world.data.landmarks.some(({ kind }) => kind === 'portal'))
    notes.push('It has no portal, so players start near the middle of the map.');
  return {
    world,
    notes,
    settings: settingsOfSave(map.table('topology', 'overrides'), network.table('seasons', 'lengths')),
  };
}

/**
 * Moves a scenario onto a save and its settings. One that was made on that save is left as it is. As in the game, a
 * setting at "default" leaves a tuning alone, unless it is there to undo another save's.
 */
export function withSave(scenario: Scenario, { world, settings }: Save): Scenario {
  if (scenario.world.kind === 'saved' && scenario.world.fingerprint === world.fingerprint) return scenario;
  return withTunables(
    withWorld(scenario, world),
    scenario.world.kind === 'saved' ? settings.values : tidyChanges(settings.values),
  );
}
