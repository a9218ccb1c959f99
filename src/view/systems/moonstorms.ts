import { count } from '../../scenario/input-error.ts';
import { progress, type Point } from '../../sim/engine/maths.ts';
import { DT } from '../../sim/engine/time.ts';
import type { World } from '../../sim/engine/world.ts';
import { Moonstorms } from '../../sim/systems/moonstorms/moonstorms.ts';
import { stormPrefabs } from '../../sim/systems/moonstorms/names.ts';
import { stormDepth } from '../../sim/systems/moonstorms/storm-depth.ts';
import { stormTunables } from '../../sim/systems/moonstorms/tunables.ts';
import { isBridge, isClosed, regionOf } from '../../sim/world/regions.ts';
import { TILE_SIZE, tileCentre } from '../../sim/world/terrain.ts';
import type { WorldMap } from '../../sim/world/world-map.ts';
import { OVERLAYS } from '../../store/overlays.ts';
import { CELLS } from '../art/catalogue.ts';
import { INK, paint } from '../colour.ts';
import { aroundAny, guidesFor } from '../guide.ts';
import { perMap } from '../per-map.ts';
import type { Picture, Scene } from '../picture.ts';
import type { Report } from '../report.ts';
import { badge, solidVertex, spotOf } from '../strokes.ts';
import type { SystemView } from '../system-view.ts';
import { listed, pointText, yesOrNo } from '../words.ts';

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
const HAZE = 0x1f8f9c;
/** One for each pane. */
const STORMS_KEPT = 2;
const knownStorms = perMap(() => new Map<string, Patch[]>());

function patchesUnder(map: WorldMap, rooms: readonly number[]): Patch[] {
  const storm = new Set(rooms);
  const { width, roomGrid } = map.data;
  const corners = [0, 1, width, width + 1];
  const depthAt = (at: Point): number =>
    storm.has(map.roomNumberAt(at)) ? stormDepth(map, storm, map.roomNumberAt(at), at) : 0;
  const patches: Patch[] = [];
  const covered = new Uint8Array(1 << 16);
  for (const room of rooms) covered[room] = 1;
  for (let i = 0; i + width + 1 < roomGrid.length; i++) {
    if (!corners.some((corner) => covered[roomGrid[i + corner]])) continue;
    const { x, z } = tileCentre(map.data, i);
    const depths = CORNERS.map(([dx, dz]) => depthAt({ x: x + dx, z: z + dz }));
    if (depths.some((depth) => depth > 0)) patches.push({ x, z, depths });
  }
  return patches;
}

function patchesOf(map: WorldMap, rooms: readonly number[]): Patch[] {
  const known = knownStorms(map);
  const patches = known.get(String(rooms)) ?? patchesUnder(map, rooms);
  known.set(String(rooms), patches);
  if (known.size > STORMS_KEPT) known.delete([...known.keys()][0]);
  return patches;
}

/** A haze as dense as the storm's level, a whirl on each room's marker, and a badge on the centre. */
export function drawStorm(picture: Picture, { world, camera, time, farness }: Scene): void {
  const storms = world.root.get(Moonstorms);
  const centre = storms?.getMoonstormCenter();
  if (!storms || !centre) return;
  const markers = [...world.entities.values()].filter(({ prefab }) => prefab === stormPrefabs.moonstormmarker_big);
  const density = (0.42 + 0.24 * farness) * Math.max(0, ...markers.map(({ look }) => look.opacity));
  const shades = Array.from({ length: 33 }, (_, level) => paint(HAZE, (density * level) / 32));

  for (const patch of patchesOf(world.map, storms.moonstormNodes.value)) {
    if (!camera.sees(patch, TILE_SIZE)) continue;
    for (let corner = 0; corner < CORNERS.length; corner++) {
      const level = progress(patch.depths[corner], 0, world.read(stormTunables).fullDepth);
      solidVertex(
        picture.floor,
        camera.screenX(patch.x + CORNERS[corner][0]),
        camera.screenY(patch.z + CORNERS[corner][1]),
        shades[Math.round(level * 32)],
      );
    }
  }
  for (const marker of markers) {
    const angle = -time * DT * 0.7 + marker.id;
    const half = Math.max(7, 9 * camera.zoom);
    const across = Math.cos(angle) * half;
    const down = Math.sin(angle) * half;
    const colour = paint(0xc8fff4, (0.3 + 0.35 * farness) * marker.look.opacity);
    picture.floor.turned(CELLS.swirl, camera.screenX(marker.x), camera.screenY(marker.z), across, down, colour);
  }
  if (farness === 0) return;
  const spot = spotOf(camera, centre, 11);
  badge(picture, spot, { colour: OVERLAYS.storms.colour, icon: 'swirl', iconColour: INK, alpha: farness });
  picture.targets.push({ ...spot, subject: { kind: 'room', id: storms.moonstormNodes.value[0] } });
}

export function reportRoom(world: World, number: number): Report | undefined {
  const room = world.map.room(number);
  if (!room) return undefined;
  const region = regionOf(room.id);
  const passage = isBridge(room) ? 'a bridge' : 'open';
  return {
    title: `Room ${number}`,
    facts: [
      ['Region', region, { kind: 'region', id: region }],
      ['Centre', pointText(room.centre)],
      ['Neighbours', listed(room.neighbours)],
      ['Tags', listed(room.tags)],
      ['For flocks', isClosed(room) ? 'closed' : passage],
      ['In the moonstorm', yesOrNo(world.root.get(Moonstorms)?.moonstormNodes.value.includes(number) ?? false)],
    ],
    view: { ...room.centre, span: 240 },
    groups: ['storms'],
  };
}

export const moonstormView: SystemView<'moonstorms'> = {
  // The markers are drawn with the haze.
  prefabs: { moonstormmarker_big: { picture: null } },
  guides: {
    ...guidesFor('storms', ['fullDepth', 'sampleDistance'], aroundAny('player')),
    'storms.moveDistance': { around: (world) => [world.manager(Moonstorms).getMoonstormCenter() ?? []].flat() },
  },
  commands: { paintStorm: () => 'Paint a storm', growStorm: () => 'Grow a storm', stopStorm: () => 'Stop the storm' },
  overview(world) {
    const rooms = world.manager(Moonstorms).moonstormNodes.value;
    if (rooms.length === 0) return [['Moonstorm', 'None.']];
    return [['Moonstorm', `Over ${count(rooms.length, 'room')}`, { kind: 'room', id: rooms[0] }]];
  },
};
