import type { Entity } from '../../sim/engine/entity.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { lightPrefabs } from '../../sim/systems/lights/hand-lantern.ts';
import { penguinPrefabs } from '../../sim/systems/penguins/names.ts';
import type { Picture, Scene } from '../picture.ts';
import type { PrefabView } from '../system-view.ts';
import { PREFAB_VIEWS } from '../systems.ts';
import { partFigures } from './elbow-room.ts';
import { drawFigure, OWN_SUBJECT } from './figures.ts';
import { drawLights, type Lamp } from './lights.ts';
import type { Standing } from './standing.ts';

/** The furthest, in units, that anything is drawn from its entity's position: the widest orbit and a wing. */
const REACH = 66;

/** With a picture of the designer's, the lab shows that alone, without the penguin's lantern. */
function pictureFor(entity: Entity, { subject }: Scene): PrefabView['picture'] | undefined {
  if (subject && entity.prefab === penguinPrefabs.penguin) return OWN_SUBJECT;
  return subject && entity.prefab === lightPrefabs.hand_lantern ? null : PREFAB_VIEWS.get(entity.prefab)?.picture;
}

/** What sits on a figure, as sparks do, goes with it when it is nudged aside. */
function poseOn(jostling: readonly Standing[], entity: Entity, time: number): Pose {
  const pose = entity.poseAt(time);
  const { parent } = entity;
  const carrier = parent && jostling.find(({ id }) => id === parent.id);
  if (!carrier) return pose;
  const { x, z } = parent.poseAt(time);
  return { ...pose, x: pose.x + carrier.worldX - x, z: pose.z + carrier.worldZ - z };
}

export function drawEntities(picture: Picture, scene: Scene): void {
  const { world, camera, time } = scene;
  if (scene.farness === 1) return;
  const jostling: Standing[] = [];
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
    if (!camera.sees(pose, figure.size * pose.scale + entity.transform.y)) continue;
    const standing = picture.crowd.add(entity, figure, pose, scene);
    if (figure.elbowRoom && entity.hasTag('locomotor')) jostling.push(standing);
  }
  drawLights(picture, scene, lamps);
  partFigures(jostling, camera.zoom);
  for (const [prefab, { picture: draw }] of PREFAB_VIEWS) {
    if (typeof draw !== 'function') continue;
    for (const entity of others)
      if (entity.prefab === prefab) draw(picture, scene, entity, poseOn(jostling, entity, time));
  }

  for (const standing of picture.crowd.fromBackToFront()) drawFigure(picture, scene, standing);
}
