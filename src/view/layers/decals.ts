import type { Entity } from '../../sim/engine/entity.ts';
import { outCubic, progress, TAU } from '../../sim/engine/maths.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { shadowTunables } from '../../sim/systems/buzzards/tunables.ts';
import { honeyTunables } from '../../sim/systems/honey/tunables.ts';
import { PenguinIce } from '../../sim/systems/ice/penguin-ice.ts';
import { iceTunables } from '../../sim/systems/ice/tunables.ts';
import { CELLS, HONEY_SHAPES, WING_FRAMES } from '../art/catalogue.ts';
import { paint, shine } from '../colour.ts';
import type { Picture, Scene } from '../picture.ts';
import { addOf, alphaOf, animationAge, multOf } from './tint.ts';

/** How much larger than the puddle, and than the slippery ellipse, their pictures are. */
const HONEY_MARGIN = 1.25;
const ICE_MARGIN = 1.024;
const WINGSPAN = 5.4;

export function drawIce({ ice, targets }: Picture, scene: Scene, entity: Entity, pose: Pose): void {
  const { camera, world } = scene;
  const { west, east, north, south } = world.read(iceTunables);
  const [x, y] = [camera.screenX(pose.x), camera.screenY(pose.z)];
  const [halfWidth, halfHeight] = [((west + east) / 2) * camera.zoom, ((north + south) / 2) * camera.zoom];
  const erosion = entity.get(PenguinIce)?.ice.look.erosion ?? 1;
  const alpha = alphaOf(entity, scene);
  if (erosion === 1) return;
  ice.stamp(
    CELLS.ice,
    x,
    y,
    halfWidth * ICE_MARGIN,
    0,
    0,
    halfHeight * ICE_MARGIN,
    multOf(entity, scene, alpha),
    addOf(entity, scene, alpha * 0.3, erosion),
  );
  targets.push({ x, y, radius: Math.min(halfWidth, halfHeight), subject: { kind: 'colony', id: entity.id } });
}

export function drawHoney({ things, targets }: Picture, scene: Scene, entity: Entity, pose: Pose): void {
  const { camera, world } = scene;
  const { animation } = entity.look;
  const age = animationAge(entity, scene);
  const spread = animation.endsWith('_pre')
    ? 0.3 + 0.7 * outCubic(progress(age, 0, world.read(honeyTunables).spreadTime))
    : 1;
  const dried = animation.endsWith('_pst') ? progress(age, 0, world.read(honeyTunables).dryTime) : 0;
  const radius = pose.scale * camera.zoom * spread * (1 - 0.25 * dried);
  const alpha = alphaOf(entity, scene) * (1 - dried) * 0.94;
  const shape = (Number(/\d+/.exec(animation)) || 0) % HONEY_SHAPES;
  const [x, y] = [camera.screenX(pose.x), camera.screenY(pose.z)];
  things.square(
    CELLS[`honey${shape}`],
    x,
    y,
    2 * radius * HONEY_MARGIN,
    multOf(entity, scene, alpha),
    addOf(entity, scene, alpha),
  );
  targets.push({ x, y, radius, subject: { kind: 'entity', id: entity.id } });
}

export function drawShadow({ things, targets }: Picture, scene: Scene, entity: Entity, pose: Pose): void {
  const { camera, world } = scene;
  const alpha = alphaOf(entity, scene);
  if (alpha === 0) return;
  const beats =
    entity.look.animation === 'flap' ? animationAge(entity, scene) / world.read(shadowTunables).flapTime : 0;
  const cell = CELLS[`buzzard${Math.round(((1 - Math.cos(beats * TAU)) / 2) * (WING_FRAMES - 1))}`];
  const half = (WINGSPAN * pose.scale * camera.zoom) / 2;
  const [x, y] = [camera.screenX(pose.x), camera.screenY(pose.z)];
  const [aheadX, aheadY] = [pose.facing.x * half, pose.facing.z * half];
  const isLunar = entity.prefab === 'circlingbuzzard_lunar';
  things.turned(
    cell,
    x,
    y,
    aheadX,
    aheadY,
    paint(isLunar ? 0x2a1c5c : 0x0c0d14, 0.56 * alpha),
    addOf(entity, scene, alpha),
  );
  // The crystal crest catches the light.
  if (isLunar)
    things.square(CELLS.glow, x + aheadX * 0.36, y + aheadY * 0.36, half * 0.4, shine(0x70ffe6, 0.8 * alpha));
  targets.push({ x, y, radius: half * 0.7, subject: { kind: 'entity', id: entity.id } });
}
