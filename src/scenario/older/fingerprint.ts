// Links find their save by this, so it must never change. It therefore reads the save's tables for itself, exactly as
// format 1 did, and shares nothing with the reader that may come to read more or better.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import {
  edgesByOutline,
  gridFrom,
  gridOfOutlines,
  runsOf,
  tileUnder,
  type Ground,
  type Outline,
  type Spot,
} from './format-1-map.ts';

/** What it needs of a Lua table. */
interface Table {
  readonly entries: ReadonlyMap<string | number | boolean | object, unknown>;
  get(key: string | number): unknown;
  table(...path: (string | number)[]): Table;
  number(key: string | number): number | undefined;
  string(key: string | number): string | undefined;
  tables(): Table[];
  numbers(): number[];
  strings(): string[];
}

const SEASON_NAMES = ['autumn', 'winter', 'spring', 'summer'];
const PHASE_NAMES = ['day', 'dusk', 'night'];

function digestOfText(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, 16);
}

const STRUCTURES_OF_FORMAT_1 = new Set(
  `firepit coldfirepit researchlab researchlab2 researchlab3 researchlab4 treasurechest dragonflychest dragonflyfurnace
  icebox saltbox cookpot tent siestahut pighouse rabbithouse mermhouse mermhouse_crafted birdcage beebox meatrack
  lightning_rod firesuppressor winterometer rainometer homesign wardrobe cartographydesk sculptingtable mushroom_farm
  slow_farmplot fast_farmplot nightlight resurrectionstatue scarecrow seafaring_prototyper`.split(/\s+/),
);

function pointOf(pair: Table): Spot {
  return { x: pair.number(1) ?? NaN, z: pair.number(2) ?? NaN };
}

function placeOf(entity: Table): object {
  return { x: entity.number('x') ?? 0, z: entity.number('z') ?? 0 };
}

function dateOf(network: Table): object {
  const clock = network.table('clock');
  const cycles = clock.number('cycles') ?? 0;
  const remainingDays = network.table('seasons').number('remainingdaysinseason');
  const remainingTime = clock.number('remainingtimeinphase');
  return {
    cycles,
    season: SEASON_NAMES.find((season) => season === network.table('seasons').get('season')) ?? 'autumn',
    remainingDays: remainingDays === undefined ? null : Math.max(0, Math.ceil(remainingDays)),
    phase: PHASE_NAMES.find((phase) => phase === clock.get('phase')) ?? 'day',
    remainingTime: remainingTime === undefined ? null : Math.max(0, remainingTime),
    moonDay: clock.number('mooomphasecycle') ?? (cycles % 20) + 1,
    snow: Math.max(0, Math.min(1, network.table('weather').number('snowlevel') ?? 0)),
  };
}

function inhabitantsOf(persisted: Table, ents: Table): object {
  const all = (prefab: string): Table[] => ents.table(prefab).tables();
  const colonies = persisted.table('penguinspawner', 'colonies').tables();
  const manager = persisted.table('migrationmanager');
  const flocks = [...manager.table('migrationpopulations').entries.keys()].flatMap((species) =>
    manager
      .table('migrationpopulations', species as string)
      .tables()
      .map((flock) => [String(species).normalize(), flock, flock.table('data')] as const),
  );
  const prefabs = [...ents.entries.keys()].map(String).sort();
  return {
    colonies: colonies.map((each) => ({
      x: each.number(1) ?? 0,
      z: each.number(3) ?? 0,
      mutated: each.get(4) === true,
      numSpawned: each.number('numspawned') ?? 0,
    })),
    penguins: ['penguin', 'mutated_penguin'].flatMap((prefab) =>
      all(prefab).map((bird) => ({
        ...placeOf(bird),
        colony: bird.table('data').number('colonyNum') ?? 0,
        mutated: prefab !== 'penguin',
      })),
    ),
    migration: {
      lastUid: manager.number('lastuid') ?? -1,
      flocks: flocks.map(([species, flock, data]) => ({
        species,
        uid: flock.number('uid') ?? 0,
        members: flock.table('entity_guids').numbers(),
        currentNode: data.string('current_node') ?? '',
        migrationPath: data.table('migration_path').strings(),
        recentlyVisitedNodes: data.table('recently_visited_nodes').strings(),
        migrateTimer: data.number('migrate_timer') ?? 0,
      })),
    },
    landmarks: prefabs.flatMap((prefab) => {
      const kind = kindOf(prefab);
      return kind ? all(prefab).map((each) => ({ kind, ...placeOf(each) })) : [];
    }),
  };
}

function kindOf(prefab: string): string | null {
  if (/^multiplayer_portal(_moonrock(_constr)?)?$/.test(prefab)) return 'portal';
  if (STRUCTURES_OF_FORMAT_1.has(prefab)) return 'structure';
  return ['buzzardspawner', 'beequeenhive'].includes(prefab) ? prefab : null;
}

function roomsOf(topology: Table, grid: Ground): Outline[] {
  const nodes = topology.table('nodes').tables();
  const outlines = nodes.map((node, i) => ({
    id: topology.table('ids').string(i + 1),
    centre: pointOf(node.table('cent')),
    polygon: node.table('poly').tables().map(pointOf),
    tags: node.table('tags').strings(),
  }));
  if (nodes.every((node) => node.table('neighbours').get(1) === null)) {
    return edgesByOutline(grid, outlines).map((edges, i) => {
      const neighbours = [...new Set(edges.map(({ beyond }) => beyond))].sort((a, b) => a - b);
      return { ...outlines[i], neighbours, edges };
    });
  }

  const edgeOf = (edge: number, room: number): object[] => {
    const ends = topology.table('flattenedEdges', edge).numbers();
    const [from, to] = ends.map((point) => pointOf(topology.table('flattenedPoints', point)));
    const rooms = topology.table('edgeToNodes', edge).numbers();
    const beyond = rooms.find((number) => number !== room);
    return beyond && from && to ? [{ from, to, beyond }] : [];
  };
  return nodes.map((node, i) => {
    const edges = node.table('validedges').numbers();
    return {
      ...outlines[i],
      neighbours: node.table('neighbours').numbers(),
      edges: edges.flatMap((edge) => edgeOf(edge, i + 1)),
    };
  });
}

/** For a save that the reader has accepted. */
export function fingerprintOf(save: Table): string {
  const map = save.table('map');
  const width = map.number('width') ?? 0;
  const height = map.number('height') ?? 0;
  const words = gridFrom(map.string('tiles') ?? '');
  const grid = { width, height, tiles: map.get('world_tile_map') ? words : words.map((word) => word & 0xff) };
  const rooms = roomsOf(map.table('topology'), grid);
  const storedText = map.string('nodeidtilemap');
  const stored = storedText ? gridFrom(storedText) : null;
  const misplaced = rooms.filter((room, i) => stored?.[tileUnder(grid, room.centre)] !== i + 1);

  const facts = {
    kind: map.get('prefab') === 'cave' ? 'cave' : 'forest',
    build: Number.parseInt(String(save.table('meta').get('build_version'))) || 0,
    width,
    height,
    date: dateOf(save.table('world_network', 'persistdata')),
    ...inhabitantsOf(map.table('persistdata'), save.table('ents')),
    rooms,
    tiles: runsOf(grid.tiles),
    roomGrid: runsOf(stored && misplaced.length <= rooms.length / 2 ? stored : gridOfOutlines(grid, rooms)),
  };
  return digestOfText(JSON.stringify(facts));
}

/** Of the save's text without its blanks, so that line endings do not count. Like the fingerprint, it never changes. */
export function digestOf(text: Uint8Array): string {
  let low = 0x811c9dc5;
  let high = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] <= 0x20) continue;
    low = Math.imul(low ^ text[i], 0x01000193);
    high = Math.imul(high ^ (high >>> 15), 0x2c1b3c6d) + low;
  }
  return digestOfText(`${low} ${high}`);
}
