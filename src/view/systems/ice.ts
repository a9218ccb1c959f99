import type { Entity } from '../../sim/engine/entity.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { PenguinIce } from '../../sim/systems/ice/penguin-ice.ts';
import { iceTunables } from '../../sim/systems/ice/tunables.ts';
import { CELLS } from '../art/catalogue.ts';
import { aroundAny, entitiesOf, playerNearest } from '../guide.ts';
import { addOf, alphaOf, multOf } from '../layers/tint.ts';
import type { Picture, Frame } from '../picture.ts';
import type { SystemView } from '../system-view.ts';
import { numberText } from '../words.ts';

/** How much larger than the slippery ellipse its picture is. */
const ICE_MARGIN = 1.024;

function drawIce({ ice, targets }: Picture, frame: Frame, entity: Entity, pose: Pose): void {
  const { camera, world } = frame;
  const { west, east, north, south } = world.read(iceTunables);
  const x = camera.screenX(pose.x);
  const y = camera.screenY(pose.z);
  const halfWidth = ((west + east) / 2) * camera.zoom;
  const halfHeight = ((north + south) / 2) * camera.zoom;
  const erosion = entity.get(PenguinIce)?.ice.look.erosion ?? 1;
  const alpha = alphaOf(entity, frame);
  if (erosion === 1) return;
  ice.stretched(
    CELLS.ice,
    x,
    y,
    halfWidth * ICE_MARGIN,
    halfHeight * ICE_MARGIN,
    multOf(entity, frame, alpha),
    addOf(entity, frame, alpha * 0.3, erosion),
  );
  targets.push({ x, y, radius: Math.min(halfWidth, halfHeight), item: { kind: 'colony', id: entity.id } });
}

const AROUND_ICE = aroundAny('penguin_ice');
const SIDES = ['ice.west', 'ice.east', 'ice.north', 'ice.south'];

export const iceView: SystemView<'ice'> = {
  prefabs: {
    penguin_ice: {
      picture: drawIce,
      tunables: ['ice'],
      ranges: [...SIDES, 'penguins.colonySpacing', 'penguins.structureDistance', 'rookery.boulderFar'],
    },
    penguin_ice_fx: { picture: null },
  },
  focus: { slips: playerNearest('penguin_ice'), iceDays: (world) => entitiesOf(world, 'penguin_ice').at(0) },
  guides: {
    'ice.west': { ...AROUND_ICE, towards: { x: -1, z: 0 } },
    'ice.east': { ...AROUND_ICE, towards: { x: 1, z: 0 } },
    'ice.north': { ...AROUND_ICE, towards: { x: 0, z: -1 } },
    'ice.south': { ...AROUND_ICE, towards: { x: 0, z: 1 } },
    'ice.searchRadius': AROUND_ICE,
  },
  commands: {},
  overview(world) {
    const { snowThreshold } = world.read(iceTunables);
    const snow = `the snow level (${numberText(world.state.snowlevel)})`;
    if (world.state.snowlevel > snowThreshold) return [['Ice', `Lies, as ${snow} is above ${snowThreshold}.`]];
    return [['Ice', `None, as ${snow} is not above ${snowThreshold}.`]];
  },
};
