import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance } from '../engine/maths.ts';
import { Tuning } from '../engine/tuning.ts';
import { STRIP } from '../testing.ts';
import { coastRoute } from './coast.ts';
import { generateWorld } from './generator/generate.ts';
import { islandTunables } from './generator/island-tunables.ts';
import { linkRegions, regionOf } from './regions.ts';
import { fanSearch, isClearLine, isLand, isLandTile, TILE } from './terrain.ts';
import { WorldMap } from './world-map.ts';

const room = (id, ...neighbours) => ({ id, neighbours });
const island = (seed, changes = {}) => new WorldMap(generateWorld(seed, new Tuning(changes).read(islandTunables)));

test('a fan tests a, a−s, a+s, a−2s…', () => {
  const turns = [];
  fanSearch(
    { x: 0, z: 0 },
    { tries: 5, radius: 1, angle: 0 },
    ({ x, z }) => turns.push(Math.round((5 * Math.atan2(-z, x)) / (2 * Math.PI)) + 0) < 0,
  );
  expect(turns).toEqual([0, -1, 1, -2, 2]);
});

test('a clear line includes both its ends', () => {
  expect([41.9, 42].map((z) => isClearLine(STRIP.data, { x: 0, z: 0 }, { x: 0, z }))).toEqual([true, false]);
});

describe('regions', () => {
  test('are named by the first part of an id, or the second on a set-piece island', () => {
    expect(['A:BG_5:Grass', 'B/x', 'StaticLayoutIsland:Hermit/y'].map(regionOf)).toEqual(['A', 'B', 'Hermit']);
  });

  test('are linked across a bridge, and a closed room links only outwards', () => {
    const links = linkRegions([
      room('A:1', 2),
      room('L:REGION_LINK_SUB_1', 1, 3),
      room('B:1', 2, 4),
      room('C:COVE_0', 3, 5),
      room('D:1', 4),
    ]);
    expect(Object.fromEntries(links)).toEqual({
      A: ['B', 'L'],
      B: ['A', 'C', 'L'],
      C: ['B', 'D'],
      D: ['C'],
      L: ['A', 'B'],
    });
  });

  test('are linked on any map as by walking from every room to the end', () => {
    const anyRoom = fc.tuple(
      fc.constantFrom(...'ABCD'),
      fc.constantFrom('plain', 'plain', 'COVE', 'REGION_LINK_SUB_'),
      fc.uniqueArray(fc.integer({ min: 1, max: 8 }), { maxLength: 3 }),
    );
    fc.assert(
      fc.property(fc.array(anyRoom, { minLength: 8, maxLength: 8 }), (rooms) => {
        const expected = new Set();
        const walk = (from, label, marked) => {
          for (const next of from[2].map((number) => rooms[number - 1])) {
            if (marked.has(next) || next[1] === 'COVE') continue;
            marked.add(next);
            if (label !== next[0]) expected.add(label + next[0]).add(next[0] + label);
            walk(next, next[1] === 'plain' ? next[0] : label, marked);
          }
        };
        for (const start of rooms) walk(start, start[0], new Set());
        const links = linkRegions(rooms.map(([region, kind, neighbours]) => room(`${region}:${kind}`, ...neighbours)));
        expect(new Set([...links].flatMap(([from, others]) => others.map((to) => from + to)))).toEqual(expected);
      }),
      { numRuns: 500 },
    );
  });

  test('are as far apart as their fewest links', () => {
    expect(['West', 'Middle', 'Moon', 'Atlantis'].map((to) => STRIP.hopsBetween('West', to))).toEqual([
      0,
      1,
      3,
      undefined,
    ]);
  });
});

describe('a generated world', () => {
  test.each([1, 2, 3, 4, 5, 6])('of seed %i has 300 rooms in 20 regions, all linked but the lunar island', (seed) => {
    const map = island(seed);
    const regions = [...map.regions.keys()];
    expect([map.data.width, map.data.rooms.length, regions.length]).toEqual([425, 300, 20]);
    expect(regions.filter((region) => map.hopsBetween(map.regionAt(map.portal), region) === undefined)).toEqual([
      'Lunar Isle',
    ]);
    expect(isLand(map.data, map.portal)).toBe(true);
    expect(map.data.tiles.every((tile, i) => !isLandTile(tile) || map.data.roomGrid[i] > 0)).toBe(true);
  });

  test('follows its seed, unless the island has a number', () => {
    expect(island(1).digest).not.toBe(island(2).digest);
    expect(island(1, { 'island.seed': 9 }).digest).toBe(island(2, { 'island.seed': 9 }).digest);
  });

  test('takes its size and counts from the tunables', () => {
    const { data, regions } = island(1, { 'island.size': 200, 'island.rooms': 80, 'island.regions': 6 });
    expect([data.height, data.rooms.length, regions.size]).toEqual([200, 80, 6]);
  });
});

describe('the coast route', () => {
  test('stays on land, and closes its loop', () => {
    const { data, portal } = island(1);
    const { points, loopStart } = coastRoute(data, portal);
    expect([...points, points[loopStart]].every((point, i) => i === 0 || isClearLine(data, points[i - 1], point))).toBe(
      true,
    );
    expect(Math.max(...points.map((point) => distance(point, portal)))).toBeGreaterThan(800);
  });

  test('goes round the island and not round a lake, and reaches every arm', () => {
    const rows = ['.........', '.#######.', '.#.#####.', '.#.#...#.', '.#.#####.', '.........'];
    const tiles = Uint16Array.from(rows.join(''), (tile) => (tile === '#' ? TILE.grass : TILE.coastal));
    const { points, loopStart } = coastRoute({ width: 9, height: 6, tiles }, { x: 2, z: -4 });
    expect(points.slice(loopStart).some(({ x, z }) => x === -14 && z >= 0)).toBe(true);
  });
});
