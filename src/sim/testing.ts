import { Component } from './engine/component.ts';
import { Tuning } from './engine/tuning.ts';
import { World } from './engine/world.ts';
import { advance, RULES, startWorld } from './simulation.ts';
import { FIRST_MORNING } from './world/dates.ts';
import { connectRooms, rasteriseRooms } from './world/rooms.ts';
import { TILE, tileCentre } from './world/terrain.ts';
import { NO_MIGRATION } from './world/world-data.ts';
import { WorldMap } from './world/world-map.ts';

const SIZE = 160;

/**
 * Six square rooms of 80 units, in a row from x = −240, with ocean to the south of z = 42. Their regions are West, West,
 * Middle, Middle, East and Moon, which is lunar.
 */
export function stripData(extra = {}) {
  const grid = { width: SIZE, height: SIZE, tiles: new Uint16Array(SIZE * SIZE) };
  grid.tiles.forEach((_, i) => (grid.tiles[i] = tileCentre(grid, i).z > 40 ? TILE.coastal : TILE.grass));
  const outlines = ['West', 'West', 'Middle', 'Middle', 'East', 'Moon'].map((region, i) => {
    const x = -240 + 80 * i;
    const polygon = [
      { x, z: -40 },
      { x: x + 80, z: -40 },
      { x: x + 80, z: 60 },
      { x, z: 60 },
    ];
    return {
      id: `${region}:${i}`,
      centre: { x: x + 40, z: 0 },
      polygon,
      tags: region === 'Moon' ? ['lunacyarea'] : [],
    };
  });
  return {
    kind: 'forest',
    build: 1,
    ...grid,
    roomGrid: rasteriseRooms(
      SIZE,
      SIZE,
      outlines.map((outline) => outline.polygon),
    ),
    rooms: connectRooms(grid, outlines),
    date: FIRST_MORNING,
    colonies: [],
    penguins: [],
    migration: NO_MIGRATION,
    landmarks: [],
    ...extra,
  };
}

export const STRIP = new WorldMap(stripData());
export const NOBODY = {
  'players.wanderers': 0,
  'players.coastWalkers': 0,
  'migration.flocks': 0,
  'storms.enabled': false,
};
export const WINTER = { 'start.season': 'winter', 'start.snow': 1 };

/** A world with no calendar and no managers. */
export function bareWorld(changes = {}) {
  return new World({ seed: 1, map: STRIP, tuning: new Tuning(changes) }, RULES);
}

/** A whole world, with nobody in it. */
export function emptyWorld(changes = {}, { seed = 1, map = STRIP } = {}) {
  return startWorld({ seed, map, tuning: new Tuning({ ...NOBODY, ...changes }), commands: [], isLab: false });
}

export function step(world, ticks = 1) {
  advance(world, [], world.tick + ticks, world.observer);
}

/** What `read` gives after each of the next ticks. */
export function trace(world, ticks, read) {
  return Array.from({ length: ticks }, () => (step(world), read()));
}

/** Runs until something holds, and gives the ticks that took. */
export function ticksUntil(world, holds, most = 100_000) {
  const start = world.tick;
  while (!holds()) {
    if (world.tick - start > most) throw new Error(`Still waiting after ${most} ticks.`);
    step(world);
  }
  return world.tick - start;
}

class Recorder extends Component {
  static id = 'recorder';
  heard = [];

  note(data) {
    this.heard.push(data);
  }
}

/** A list that gains the data of each such event from now on. */
export function record(entity, event) {
  const recorder = entity.world.spawn('recorder').add(Recorder);
  recorder.listenFor(event, recorder.note, entity);
  return recorder.heard;
}

/** The same for what the event log would be told. */
export function loggedDuring(world, act) {
  const told = [];
  world.observer = { onReport: (tick, kind, at, detail) => told.push({ kind: kind.id, detail }) };
  act();
  world.observer = null;
  return told;
}
