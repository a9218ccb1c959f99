import type { Entity } from '../../sim/engine/entity.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { lightPrefabs } from '../../sim/systems/lights/hand-lantern.ts';
import { penguinPrefabs } from '../../sim/systems/penguins/names.ts';
import type { Picture, Scene } from '../picture.ts';
import type { PrefabView } from '../system-view.ts';
import { PREFAB_VIEWS } from '../systems.ts';
import { partFigures } from './elbow-room.ts';
import { drawFigure, OWN_SUBJECT, standingOf, type Standing } from './figures.ts';
import { drawLights, type Lamp } from './lights.ts';

/** The furthest, in units, that anything is drawn from its entity's position: the widest orbit and a wing. */
const REACH = 66;
const DEPTH_STEPS = 1024;

/** With a picture of the designer's, the lab shows that alone, without the penguin's lantern. */
function pictureFor(entity: Entity, { subject }: Scene): PrefabView['picture'] | undefined {
  if (subject && entity.prefab === penguinPrefabs.penguin) return OWN_SUBJECT;
  return subject && entity.prefab === lightPrefabs.hand_lantern ? null : PREFAB_VIEWS.get(entity.prefab)?.picture;
}

/** What sits on a figure, as sparks do, goes with it when it is nudged aside. */
function poseOn(jostling: readonly Standing[], entity: Entity, time: number): Pose {
  const pose = entity.poseAt(time);
  const carrier = entity.parent && jostling.find((each) => each.entity === entity.parent);
  if (!carrier) return pose;
  const { x, z } = carrier.entity.poseAt(time);
  return { ...pose, x: pose.x + carrier.pose.x - x, z: pose.z + carrier.pose.z - z };
}

export function drawEntities(picture: Picture, scene: Scene): void {
  const { world, camera, time } = scene;
  if (scene.farness === 1) return;
  const upright: Standing[] = [];
  const others: Entity[] = [];
  const lamps: Lamp[] = [];
  for (const entity of world.entities.values()) {
    if (!entity.look.visible) continue;
    const figure = pictureFor(entity, scene);
    if (typeof figure === 'function' && camera.sees(entity, REACH)) others.push(entity);
    if (!figure || typeof figure === 'function') continue;
    const pose = entity.poseAt(time);
    // Twice its reach, as it also dims the lights that it overlaps.
    if (entity.light && camera.sees(pose, 2 * entity.light.at(0))) lamps.push({ light: entity.light, at: pose });
    if (camera.sees(pose, figure.size * pose.scale + entity.transform.y))
      upright.push(standingOf(entity, figure, pose, scene));
  }
  drawLights(picture, scene, lamps);
  const jostling = upright.filter(({ entity, figure }) => figure.elbowRoom && entity.hasTag('locomotor'));
  partFigures(jostling);
  for (const [prefab, { picture: draw }] of PREFAB_VIEWS) {
    if (typeof draw !== 'function') continue;
    for (const entity of others)
      if (entity.prefab === prefab) draw(picture, scene, entity, poseOn(jostling, entity, time));
  }

  // Sorting plain numbers is several times quicker than comparing objects.
  const order = Float64Array.from(
    upright,
    ({ pose }, index) => Math.round(pose.z * DEPTH_STEPS) * upright.length + index,
  ).sort();
  for (const key of order) drawFigure(picture, scene, upright[key - Math.floor(key / upright.length) * upright.length]);
}
