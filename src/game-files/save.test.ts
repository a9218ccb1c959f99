import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { runScenario } from '../replay/outcome.ts';
import { LIMITS, MEGABYTE } from '../scenario/limits.ts';
import { openPreset } from '../scenario/presets.ts';
import { isWorldFor, withCommands, withTunables } from '../scenario/scenario.ts';
import { anyDamageTo, TEXT_FORMS, unlessRefused } from '../scenario/testing.ts';
import { worldFromJson, worldToJson } from '../scenario/world-codec.ts';
import { stripData } from '../sim/testing.ts';
import { describeAdditions } from './additions.ts';
import { contentsOf } from './cluster.ts';
import { describeWorld } from './describe-world.ts';
import { openSave } from './open-file.ts';
import { decodeGrid } from './save-map.ts';
import { encodeGrid, packed, sampleSave, toLua, writeSave } from './testing.ts';
import { withSave } from './with-save.ts';
import { openZip } from './zip.ts';

const text = writeSave();
const clean = openSave(Buffer.from(text));
const BOMB = Buffer.alloc(LIMITS.fileBytes + MEGABYTE, ' ');

function edited(change) {
  const save = sampleSave();
  change(save.map, save);
  return Buffer.from(writeSave(save));
}

test('a save gives its terrain, rooms, date, snow, colonies, flocks, landmarks and settings, and nobody’s name', () => {
  const { tiles, roomGrid, rooms } = stripData();
  expect(clean.world.data).toMatchObject({
    tiles,
    roomGrid,
    rooms,
    date: {
      cycles: 22,
      season: 'winter',
      remainingDays: 13,
      phase: 'dusk',
      remainingTime: 12.5,
      moonDay: 3,
      snow: 0.5,
    },
    colonies: [{ x: 50, z: 1.234, mutated: true, numSpawned: 8 }],
    migration: {
      lastUid: 4,
      flocks: [{ uid: 4, members: [901, 902], currentNode: 'East', migrationPath: ['Middle'], migrateTimer: 77 }],
    },
    landmarks: [{ kind: 'buzzardspawner' }, { kind: 'structure', x: 30, z: 0 }, { kind: 'portal', x: 10 }],
  });
  expect(clean.settings).toMatchObject({
    values: { 'penguins.maxColonies': 6, 'seasons.winterLength': 22 },
    notSimulated: ['bees'],
  });
  expect([clean.notes, clean.settings.values['start.season'], /KU_|gol/.test(worldToJson(clean.world))]).toEqual([
    [],
    undefined,
    false,
  ]);
});

test('a scenario on it starts on its date with its birds, and keeps only the commands that suit any map', () => {
  const honey = openPreset('honey').scenario;
  const moved = withSave(
    withCommands(openPreset('default').scenario, [...honey.commands, { tick: 1, type: 'kill', at: { x: 1, z: 1 } }]),
    clean,
  );
  expect([moved.commands, moved.tunables['start.season']]).toEqual([honey.commands, undefined]);
  expect(runScenario(moved, 0, clean.world).metrics).toMatchObject({ birds: 2, colonies: 1, mutatedShare: 0.5 });
});

test('a save’s "default" leaves a designer’s tuning alone, but undoes another save’s setting', () => {
  const plain = openSave(
    edited((map, save) => ((map.topology.overrides.penguins = 'default'), (save.meta.build_version = '1'))),
  );
  const mine = withTunables(openPreset('default').scenario, { 'penguins.maxColonies': 9 });
  const results = [withSave(mine, plain), withSave(mine, clean), withSave(withSave(mine, clean), plain)];
  expect(results.map(({ tunables }) => tunables['penguins.maxColonies'])).toEqual([9, 6, undefined]);
});

test.each(
  Object.entries({
    ...TEXT_FORMS,
    'one return': () => Buffer.from(`return ${toLua(sampleSave())}`),
    'the text envelope': (lua) => Buffer.from(`KLEI     1 ${lua}\0`),
    'the packed envelope': (lua) => packed(`${lua}\0`),
    'the packed envelope in UTF-16': (lua) => Buffer.from(`\ufeff${packed(lua)}\r\n`, 'utf16le'),
    comments: (lua) => Buffer.from(`-- Zoë’s\n${lua.replaceAll('\nend', ' --[[ é ]]\nend')}`),
  }),
)('it is the same world with %s', (form, encode) => {
  const save = openSave(encode(text));
  expect({ ...save, world: { ...save.world, digest: clean.world.digest } }).toEqual(clean);
  expect(save.world.digest === clean.world.digest).toBe(form !== 'one return' && form !== 'comments');
});

test('a world keeps its identity in a scenario file, unless its data was edited', () => {
  const json = JSON.parse(worldToJson(clean.world));
  expect(worldFromJson(json)).toEqual(clean.world);
  expect(isWorldFor(clean.world, worldFromJson({ ...json, colonies: [] }))).toBe(false);
});

test('as it was saved it gets only players, and otherwise what is added is told', () => {
  const [usual, asSaved] = [false, true].map((each) =>
    withSave(openPreset('default').scenario, clean, { asSaved: each }),
  );
  expect([usual, asSaved].map((scenario) => describeAdditions(scenario, clean.world.data))).toEqual([
    'Rookery adds what the save does not hold: 2 players, 5 buzzard flocks, a moonstorm.',
    'Rookery adds only 2 players to the save.',
  ]);
});

describe('gaps', () => {
  test('an unplayed world gets neighbours from its outlines and starts on the first morning, and says so', () => {
    const { world, notes } = openSave(
      edited((map, save) => {
        map.topology.nodes = map.topology.nodes.map(({ cent, poly, tags }, i) => ({
          cent,
          poly,
          tags,
          neighbours: i === 5 ? [] : undefined,
        }));
        save.world_network = {};
      }),
    );
    const neighboursIn = ({ data }) => data.rooms.map(({ neighbours }) => neighbours.toSorted());
    expect([neighboursIn(world), world.data.date.cycles]).toEqual([neighboursIn(clean.world), 0]);
    expect(notes).toEqual([expect.stringContaining('never played'), expect.stringContaining('no clock')]);
  });

  test.each([undefined, encodeGrid(new Uint16Array(160 * 160).fill(2))])(
    'a missing or wrong room grid is rebuilt',
    (nodeidtilemap) => {
      const { world, notes } = openSave(edited((map) => Object.assign(map, { nodeidtilemap })));
      expect([world.fingerprint, notes]).toEqual([clean.world.fingerprint, [expect.stringContaining('was rebuilt')]]);
    },
  );

  test('old tile words keep their low byte, and modded tiles and non-ASCII names are kept', () => {
    const { tiles } = stripData();
    const old = edited((map) =>
      Object.assign(map, { world_tile_map: undefined, tiles: encodeGrid(tiles.map((tile) => tile | 0x4300)) }),
    );
    expect(openSave(old).world.fingerprint).toBe(clean.world.fingerprint);
    const modded = edited((map) => {
      map.tiles = encodeGrid(tiles.map((tile) => (tile === 6 ? 9000 : 12_000)));
      map.topology.ids[0] = '雪原:1';
    });
    expect(describeWorld(openSave(modded).world.data)).toMatchObject({
      landTiles: describeWorld(clean.world.data).landTiles,
      regions: { 雪原: ['West'] },
    });
  });
});

describe('it refuses', () => {
  const bytes = Buffer.from(text);
  const overwritten = (at, filling) => Buffer.from(bytes).fill(filling, at, at + 500);
  const packedSave = packed(text);

  test.each([
    ['an empty file', Buffer.alloc(0), 'is empty'],
    ['zeros', Buffer.alloc(MEGABYTE), 'nothing but zeros'],
    ['a zeroed second half', Buffer.from(bytes).fill(0, bytes.length >> 1), 'cut short'],
    ['zeros in a grid', overwritten(20_000, 0), 'overwritten'],
    ['zeros at the start', overwritten(0, 0), 'overwritten'],
    ['rubbish in a grid', overwritten(20_000, '?'), 'overwritten'],
    ['rubbish in the data', overwritten(100, 0xfe), 'overwritten'],
    ['a cut packed file', packedSave.subarray(0, 801), 'cut short'],
    ['an overwritten packed file', Buffer.from(packedSave).fill('A', 700, 710), 'overwritten'],
    ['a list of mods', Buffer.from('return { ["workshop-1"] = { enabled = true } }'), 'a modoverrides.lua'],
    ['a .meta file', Buffer.from('KLEI     1 return {clock={cycles=3},seasons={season="winter"}}'), 'a .meta file'],
    ['a shardindex', Buffer.from('return {world={options={overrides={}}},server={},session_id="0"}'), 'a shardindex'],
    ['a player’s save', Buffer.from('return {x=1,prefab="wilson",data={inventory={}}}'), 'a player’s save'],
    [
      'a player’s save with its binary header',
      Buffer.from('\x03\0\x11\0return {x=1,prefab="wilson",data={hunger={}}}\0\x01'),
      'a player’s save',
    ],
    ['code', Buffer.from('local x = 1\nos.execute("rm -rf x")'), 'Line 2 ("os.execute(\\"rm -rf x\\")") is Lua code'],
    ['settings', Buffer.from('return {overrides={}}'), 'a world-settings file, not a saved world'],
    ['a picture', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'not a saved world'],
    ['a grid of the wrong size', edited((map) => map.width++), 'does not match'],
    ['too many tiles', edited((map) => Object.assign(map, { width: 1e6, height: 1e6 })), 'Too many tiles'],
    ['too many rooms', edited((map) => (map.topology.nodes = Array(LIMITS.rooms + 1).fill([]))), 'Too many rooms'],
    [
      'too many entities',
      edited((_, save) => (save.ents.beequeenhive = Array(100).fill({ x: 1 }))),
      'Too many entities',
    ],
    ['a file over the limit', BOMB, 'more than 128 MB'],
    ['a packed file that declares too much', packed(text, 2 ** 31), 'more than 128 MB'],
    ['a compression bomb that declares little', packed(BOMB, 100), 'more than 128 MB'],
  ])('%s', (_, file, message) => expect(() => openSave(file)).toThrow(message));

  test('a save cut anywhere, as cut short', () => {
    const cuts = fc.oneof(
      fc.integer({ min: 6, max: 1500 }),
      fc.integer({ min: bytes.length - 2500, max: bytes.length - 2 }),
    );
    fc.assert(
      fc.property(cuts, (length) => void expect(() => openSave(bytes.subarray(0, length))).toThrow('cut short')),
      { numRuns: 400 },
    );
  });
});

test('any damage to a save is refused in plain words, or gives a world that runs', () => {
  const small = Buffer.from(
    writeSave(
      sampleSave({
        ...stripData(),
        width: 80,
        height: 16,
        tiles: new Uint16Array(1280).fill(6),
        roomGrid: new Uint16Array(1280),
      }),
    ).replace(/,nodeidtilemap="[^"]*"/, ''),
  );
  fc.assert(
    fc.property(fc.oneof(anyDamageTo(small), anyDamageTo(packed(small))), (bytes) => {
      const save = unlessRefused(() => openSave(bytes));
      if (save) expect(runScenario(withSave(openPreset('default').scenario, save), 0.002, save.world).tick).toBe(29);
    }),
    { numRuns: 600 },
  );
});

test('a grid comes back as it was, and a damaged one is refused or keeps its size', () => {
  fc.assert(
    fc.property(
      fc
        .uint16Array({ minLength: 1 })
        .chain((grid) => fc.tuple(fc.constant(grid), anyDamageTo(Buffer.from(encodeGrid(grid))))),
      ([grid, damaged]) => {
        expect(decodeGrid(encodeGrid(grid), grid.length, 'grid')).toEqual(grid);
        expect(unlessRefused(() => decodeGrid(damaged.toString(), grid.length, 'grid')) ?? grid).toHaveLength(
          grid.length,
        );
      },
    ),
  );
});

describe('a cluster', () => {
  const session = (shard) => `Cluster_1/${shard}/save/session/0123456789ABCDEF`;
  const paths = [
    `${session('Master')}/0000000009`,
    `${session('Master')}/0000000010`,
    `${session('Master')}/0000000010.meta`,
    `${session('Master')}/A7KU_/0000000011`,
    `${session('Caves')}/0000000003`,
    `__MACOSX/${session('Caves')}/0000000004`,
    'Cluster_1/Master/save/shardindex',
  ];

  test('offers each shard’s saves, newest first, and no player’s', () => {
    expect(contentsOf(paths).worlds).toEqual([
      { label: 'Cluster_1 / Master', paths: [paths[1], paths[0]] },
      { label: 'Cluster_1 / Caves', paths: [paths[4]] },
    ]);
  });

  test('can be read from a zip, unless that is damaged or a bomb', () => {
    const zip = zipSync({ [paths[0]]: Buffer.from(text), bomb: [BOMB, { level: 1 }] });
    expect([openZip(zip).paths, openSave(openZip(zip).read(paths[0]))]).toEqual([[paths[0], 'bomb'], clean]);
    expect(() => openZip(zip.subarray(0, 500))).toThrow('zip is damaged');
    const lying = Buffer.from(zip);
    lying.writeUInt32LE(10, lying.indexOf('bomb') - 8);
    for (const each of [zip, lying]) expect(() => openZip(each).read('bomb')).toThrow('more than 128 MB');
  });
});
