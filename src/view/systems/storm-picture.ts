import { clamp, lerp, progress, square, TAU, type Point } from '../../sim/engine/maths.ts';
import { DT } from '../../sim/engine/time.ts';
import { Moonstorms } from '../../sim/systems/moonstorms/moonstorms.ts';
import { stormDepth } from '../../sim/systems/moonstorms/storm-depth.ts';
import { stormTunables } from '../../sim/systems/moonstorms/tunables.ts';
import { TILE_SIZE, tileCentre } from '../../sim/world/terrain.ts';
import type { WorldMap } from '../../sim/world/world-map.ts';
import { CELLS } from '../art/catalogue.ts';
import { INK, paint } from '../colour.ts';
import type { Overlay } from '../overlay.ts';
import { perMap } from '../per-map.ts';
import type { Picture, Frame } from '../picture.ts';
import { randomAt } from '../random-at.ts';
import { badge, polyline, solidVertex, spotOf } from '../strokes.ts';

/** A square between four tile centres, with the storm's depth at each corner. */
interface Patch extends Point {
  readonly depths: readonly number[];
}

const CORNERS = [
  [0, 0],
  [TILE_SIZE, 0],
  [TILE_SIZE, TILE_SIZE],
  [0, TILE_SIZE],
];

const BADGE_COLOUR = 0x62e0d0;
const HAZE = 0x3a3558;

/** One for each pane. */
const STORMS_KEPT = 2;

const knownStorms = perMap(() => new Map<string, Patch[]>());

function patchesUnder(map: WorldMap, rooms: readonly number[]): Patch[] {
  const storm = new Set(rooms);
  const { width, roomGrid } = map.data;
  const corners = [0, 1, width + 1, width];
  const depthByTile = new Float64Array(roomGrid.length);
  const firstCorners = new Set<number>();
  for (const room of storm) {
    // A loop over every tile would hold up a frame before it is compiled; `indexOf` needs no compiling.
    for (let tile = roomGrid.indexOf(room); tile >= 0; tile = roomGrid.indexOf(room, tile + 1)) {
      depthByTile[tile] = stormDepth(map, storm, room, tileCentre(map.data, tile));
      if (depthByTile[tile] > 0) for (const corner of corners) firstCorners.add(tile - corner);
    }
  }
  return Array.from(Int32Array.from(firstCorners).sort())
    .filter((tile) => tile >= 0 && tile + width + 1 < roomGrid.length)
    .map((tile) => {
      const { x, z } = tileCentre(map.data, tile);
      return { x, z, depths: corners.map((corner) => depthByTile[tile + corner]) };
    });
}

function patchesOf(map: WorldMap, rooms: readonly number[]): Patch[] {
  const known = knownStorms(map);
  const patches = known.get(String(rooms)) ?? patchesUnder(map, rooms);
  known.set(String(rooms), patches);
  if (known.size > STORMS_KEPT) known.delete([...known.keys()][0]);
  return patches;
}

const PALE = 0xd9fff6;
/** Clouds and gusts stay at least this many pixels apart. */
const CLOUD_GAP = 13;
const GUST_GAP = 16;
const GUSTS_PER_PATCH = 3;
const GUST_SECONDS = 1.4;

interface Storm {
  readonly centre: Point;
  readonly patches: readonly Patch[];
  /** It fades in with its markers. */
  readonly strength: number;
  readonly levelAt: (depth: number) => number;
}

function stormIn({ world, server, camera }: Frame): Storm | null {
  const storms = world.root.get(Moonstorms);
  const centre = storms?.getMoonstormCenter();
  if (!storms || !centre) return null;

  const { fullDepth } = world.read(stormTunables);
  return {
    centre,
    patches: patchesOf(world.map, storms.moonstormNodes.value).filter((patch) => camera.sees(patch, 3 * TILE_SIZE)),
    strength: Math.max(0, ...server.manager(Moonstorms).mapMarkers.map(({ look }) => look.opacity)),
    levelAt: (depth) => progress(depth, 0, fullDepth),
  };
}

/** Where the depth crosses a value within a patch. */
function crossings({ x, z, depths }: Patch, depth: number): Point[] {
  return CORNERS.flatMap(([fromX, fromZ], corner) => {
    const next = (corner + 1) % CORNERS.length;
    if (depths[corner] < depth === depths[next] < depth) return [];
    const share = (depth - depths[corner]) / (Math.min(1e6, depths[next]) - depths[corner]);
    return { x: x + lerp(fromX, CORNERS[next][0], share), z: z + lerp(fromZ, CORNERS[next][1], share) };
  });
}

/** Gloom on the ground, as deep as the storm's level, and a dotted line where it starts to slow players. */
function drawStorm({ floor, decals }: Picture, frame: Frame): void {
  const storm = stormIn(frame);
  if (!storm) return;
  const { camera, world } = frame;
  const { slowingLevel, fullDepth } = world.read(stormTunables);
  const shades = Array.from({ length: 33 }, (_, level) => paint(HAZE, (0.6 * storm.strength * level) / 32));
  const stroke = { colour: paint(PALE, 0.7 * storm.strength * (1 - frame.farness)), width: 1.6, dash: 3 };
  for (const patch of storm.patches) {
    CORNERS.forEach(([dx, dz], corner) => {
      const shade = shades[Math.round(storm.levelAt(patch.depths[corner]) * 32)];
      solidVertex(floor, camera.screenX(patch.x + dx), camera.screenY(patch.z + dz), shade);
    });
    if (frame.farness < 1) polyline(decals, camera, crossings(patch, slowingLevel * fullDepth).slice(0, 2), stroke);
  }
}

function drawClouds({ marks }: Picture, { camera, time }: Frame, storm: Storm): void {
  const share = square((TILE_SIZE * camera.zoom) / CLOUD_GAP);
  const clouds = storm.patches.filter((patch) => randomAt(patch.x, patch.z, 1) < share);
  for (const [colour, drop] of [
    [0x241f3d, 3],
    [0xb9b6d8, -1],
  ]) {
    for (const patch of clouds) {
      const level = storm.levelAt(patch.depths[0]) * storm.strength;
      const sway = 3 * Math.sin(time * DT * 0.8 + TAU * randomAt(patch.x, patch.z, 2));
      const size = CLOUD_GAP * (0.6 + 0.9 * randomAt(patch.x, patch.z, 3));
      marks.stretched(
        CELLS.glow,
        camera.screenX(patch.x) + sway,
        camera.screenY(patch.z) + drop,
        size,
        0.6 * size,
        paint(colour, 0.5 * level),
      );
    }
  }
}

/** Streaks that whirl round the storm's centre. There are more of them where its level is higher. */
function drawGusts({ marks }: Picture, { camera, time }: Frame, storm: Storm): void {
  const share = square((TILE_SIZE * camera.zoom) / GUST_GAP) / GUSTS_PER_PATCH;
  const reach = clamp(1.8 * camera.zoom, 6, 34);
  for (const patch of storm.patches) {
    const angle = Math.atan2(patch.z - storm.centre.z, patch.x - storm.centre.x) - 1.8;
    for (let gust = 0; gust < GUSTS_PER_PATCH; gust++) {
      if (randomAt(patch.x, patch.z, 10 + gust) >= Math.min(1, share) * storm.levelAt(patch.depths[0])) continue;
      const age = ((time * DT) / GUST_SECONDS + randomAt(patch.x, patch.z, 20 + gust)) % 1;
      const alongX = Math.cos(angle) * reach;
      const alongY = Math.sin(angle) * reach;
      const x = camera.screenX(patch.x + TILE_SIZE * randomAt(patch.x, patch.z, 30 + gust)) + alongX * 5 * (age - 0.5);
      const y = camera.screenY(patch.z + TILE_SIZE * randomAt(patch.x, patch.z, 40 + gust)) + alongY * 5 * (age - 0.5);
      const colour = paint(PALE, 0.85 * storm.strength * Math.sin(Math.PI * age));
      marks.stamp(CELLS.glow, x, y, alongX, alongY, -Math.sin(angle) * 1.6, Math.cos(angle) * 1.6, colour);
    }
  }
}

/** What blows over the creatures: gusts, and from afar clouds and a badge on the centre. */
function drawStormWind(picture: Picture, frame: Frame): void {
  const storm = stormIn(frame);
  if (!storm) return;
  const { camera, farness, world } = frame;
  if (farness > 0) drawClouds(picture, frame, storm);
  drawGusts(picture, frame, storm);
  if (farness === 0) return;
  const spot = spotOf(camera, storm.centre, 11);
  badge(picture, spot, { colour: BADGE_COLOUR, icon: 'swirl', iconColour: INK, alpha: farness });
  picture.targets.push({ ...spot, item: { kind: 'room', id: world.manager(Moonstorms).moonstormNodes.value[0] } });
}

export const STORM_OVERLAY: Overlay = {
  label: 'Moonstorm',
  colour: BADGE_COLOUR,
  help: 'Darker and windier where it is stronger. Players are slowed inside the pale line.',
  ground: drawStorm,
  air: drawStormWind,
};
