import { deflateSync } from 'node:zlib';
import { stripData } from '../sim/testing.ts';
import { luaLiteral } from './lua-writer.ts';

export function toLua(value) {
  if (Array.isArray(value)) return `{${value.map(toLua).join(',')}}`;
  if (typeof value !== 'object') return luaLiteral(value);
  const key = (name) => (/^\d+$/.test(name) ? `[${name}]` : name);
  return `{${Object.entries(value)
    .flatMap(([name, each]) => (each === undefined ? [] : `${key(name)}=${toLua(each)}`))
    .join(',')}}`;
}

export function encodeGrid(words) {
  return Buffer.concat([Buffer.from('VRSN\0\x01\0\0\0'), Buffer.from(words.buffer)]).toString('base64');
}

const pair = ({ x, z }) => [x, z];

/** A played winter save of our own, laid out as the game does it. */
export function sampleSave(world = stripData()) {
  const edges = world.rooms.flatMap((room, i) => room.edges.map((edge) => ({ ...edge, room: i + 1 })));
  let edge = 1;
  const flock = {
    uid: 4,
    entity_guids: [901, 902],
    data: { current_node: 'East', migration_path: ['Middle'], recently_visited_nodes: ['Moon'], migrate_timer: 77 },
  };
  return {
    meta: { build_version: '714014' },
    world_network: {
      persistdata: {
        clock: { cycles: 22, phase: 'dusk', remainingtimeinphase: 12.5, mooomphasecycle: 3 },
        seasons: {
          season: 'winter',
          remainingdaysinseason: 13,
          lengths: { autumn: 20, winter: 22, spring: 20, summer: 15 },
        },
        weather: { snowlevel: 0.5 },
      },
    },
    ents: {
      multiplayer_portal_moonrock: [{ x: 10, z: -4 }],
      firepit: [{ x: 30, data: { builder: 'Ségolène KU_secret' } }],
      modded_gizmo: [{ x: 1, z: 1 }],
      buzzardspawner: [{ x: -100, z: 5 }],
      penguin: [{ x: 51, z: 2, data: { colonyNum: 1 } }],
      mutated_penguin: [{ x: 49, z: 2, data: { colonyNum: 1 } }],
    },
    map: {
      prefab: 'forest',
      width: world.width,
      height: world.height,
      tiles: encodeGrid(world.tiles),
      nodeidtilemap: encodeGrid(world.roomGrid),
      world_tile_map: { GRASS: 6 },
      persistdata: {
        penguinspawner: { colonies: [{ 1: 50, 2: 0, 3: 1.234, 4: true, numspawned: 8 }] },
        migrationmanager: { lastuid: 4, migrationpopulations: { mutatedbuzzard_gestalt: [flock] } },
      },
      topology: {
        overrides: { penguins: 'often', season_start: 'summer', winter: 'random', bees: 'never' },
        ids: world.rooms.map(({ id }) => id),
        nodes: world.rooms.map((room) => ({
          cent: pair(room.centre),
          poly: room.polygon.map(pair),
          tags: room.tags,
          neighbours: room.neighbours,
          validedges: [1, ...room.edges.map(() => ++edge)],
        })),
        edgeToNodes: [false, ...edges.map(({ room, beyond }) => [beyond, room])],
        flattenedEdges: [false, ...edges.map((_, i) => [2 * i + 1, 2 * i + 2])],
        flattenedPoints: edges.flatMap(({ from, to }) => [pair(from), pair(to)]),
      },
    },
  };
}

/** The same in autumn, with a grown rift, hail that is about to fall, walls, and a queen in mid-fight. */
export function lateGameSave() {
  const save = sampleSave();
  const { persistdata: network } = save.world_network;
  Object.assign(network.seasons, { season: 'autumn', totaldaysinseason: 20, israndom: { winter: true } });
  network.weather.lunarhaillevel = 99;
  Object.assign(save.map.persistdata, {
    riftspawner: { _lunar_enabled: true },
    lunarthrall_plantspawner: { waves_to_release: 1, spawntask: 900, nextspawn: 300 },
    worldsettingstimer: { timers: { rift_spawn_timer: { timeleft: 0.5 } } },
  });
  Object.assign(save.ents, {
    lunarrift_portal: [{ x: 5, z: 5, data: { stage: 3 } }],
    buzzardspawner: [
      { x: -100, z: 5, data: { childspawner: { maxchildren: 2, childreninside: 1, childrenoutside: [77] } } },
    ],
    beequeenhive: [{ x: 100, z: -20 }],
    beequeen: [{ x: 104, z: -20, data: { health: { health: 11_000 } } }],
    wall_stone: [
      { x: 0.5, z: 0.5 },
      { x: 1.5, z: 0.5, data: { health: { health: 0 } } },
      { x: 2.5, z: 0.5, data: { health: { percent: 0.5 } } },
    ],
    fence_gate: [
      { x: 3.5, z: 0.5, data: { isopen: true } },
      { x: 4.5, z: 0.5 },
    ],
    fence: [{ x: 5.5, z: 0.5 }],
  });
  return save;
}

/** The text of a save as newer builds write it, piece by piece. */
export function writeSave({ ents, ...rest } = sampleSave()) {
  const piece = (name, path, value) =>
    `tablefunctions["${name}_fn"] = function()\nreturn ${toLua(value)}\nend\nsavedata${path} = tablefunctions["${name}_fn"]()\n`;
  return [
    'local savedata = {}\nlocal tablefunctions = {}\nsavedata["ents"] = {}\n',
    ...Object.entries(ents).map(([prefab, list]) => piece(`ents_${prefab}`, `["ents"]["${prefab}"]`, list)),
    ...Object.entries(rest).map(([key, value]) => piece(key, `["${key}"]`, value)),
    'return savedata\n',
  ].join('');
}

export function packed(text, declaredLength = Buffer.byteLength(text)) {
  const stream = deflateSync(text);
  const header = Buffer.from(Uint32Array.of(1, 16, declaredLength, stream.length).buffer);
  return Buffer.from(`KLEI     1D${Buffer.concat([header, stream]).toString('base64')}`);
}
