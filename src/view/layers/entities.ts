import type { Entity } from '../../sim/engine/entity.ts';
import type { Light } from '../../sim/engine/look.ts';
import { lerp, progress } from '../../sim/engine/maths.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import type { Cell } from '../art/catalogue.ts';
import { pack } from '../colour.ts';
import type { Picture, Scene } from '../picture.ts';
import { PREFAB_VIEWS } from '../systems.ts';
import { drawFigure, type Figure } from './figures.ts';

/** The furthest, in units, that anything is drawn from its entity's position: the widest orbit and a wing. */
const REACH = 66;
const WHOLE_QUAD: Cell = { u: 0, v: 0, size: 1 };
const MAX_FALLOFF = 3;

function drawLight({ lights }: Picture, { camera, ambient, farness }: Scene, light: Light, pose: Pose): void {
  const [radius, intensity, falloff, red, green, blue] = light.values;
  if (radius === 0) return;
  // By day a light has little to add.
  const strength = intensity * lerp(1.35, 0.3, progress(ambient[0], 0.45, 1)) * (1 - farness);
  const colour = pack(red * strength, green * strength, blue * strength, 0);
  lights.square(
    WHOLE_QUAD,
    camera.screenX(pose.x),
    camera.screenY(pose.z),
    2 * radius * camera.zoom,
    colour,
    pack(falloff / MAX_FALLOFF, 0, 0, 0),
  );
}

export function drawEntities(picture: Picture, scene: Scene): void {
  const { world, camera, time } = scene;
  if (scene.farness === 1) return;
  const upright: { entity: Entity; pose: Pose; figure: Figure }[] = [];
  const others: Entity[] = [];
  for (const entity of world.entities.values()) {
    if (!entity.look.visible || !camera.sees(entity, REACH)) continue;
    const figure = PREFAB_VIEWS.get(entity.prefab)?.picture;
    if (typeof figure === 'function') others.push(entity);
    if (!figure || typeof figure === 'function') continue;
    const pose = entity.poseAt(time);
    if (entity.light) drawLight(picture, scene, entity.light, pose);
    if (camera.sees(pose, figure.size * pose.scale + entity.transform.y)) upright.push({ entity, pose, figure });
  }
  for (const [prefab, { picture: draw }] of PREFAB_VIEWS) {
    if (typeof draw !== 'function') continue;
    for (const entity of others) if (entity.prefab === prefab) draw(picture, scene, entity, entity.poseAt(time));
  }
  upright.sort((a, b) => a.pose.z - b.pose.z);
  for (const { entity, pose, figure } of upright) drawFigure(picture, scene, entity, pose, figure);
}
