import type { Entity } from '../../sim/engine/entity.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { lightPrefabs } from '../../sim/systems/lights/hand-lantern.ts';
import { penguinPrefabs } from '../../sim/systems/penguins/names.ts';
import type { Picture, Frame } from '../picture.ts';
import type { PrefabView } from '../system-view.ts';
import { PREFAB_VIEWS } from '../systems.ts';
import { spreadApart } from './spread-apart.ts';
import { drawSprite, OWN_SUBJECT } from './sprites.ts';
import { drawLights, type Lamp } from './lights.ts';
import type { PlacedSprite } from './placed-sprite.ts';

/** The furthest, in units, that anything is drawn from its entity's position: the widest orbit and a wing. */
const REACH = 66;

/** With a picture of the designer's, the lab shows that alone, without the penguin's lantern. */
function pictureFor(entity: Entity, { subject }: Frame): PrefabView['picture'] | undefined {
  if (subject && entity.prefab === penguinPrefabs.penguin) return OWN_SUBJECT;
  return subject && entity.prefab === lightPrefabs.hand_lantern ? null : PREFAB_VIEWS.get(entity.prefab)?.picture;
}

/** What sits on a sprite, as sparks do, goes with it when it is nudged aside. */
function poseOn(jostling: readonly PlacedSprite[], entity: Entity, time: number): Pose {
  const pose = entity.poseAt(time);
  const { parent } = entity;
  const carrier = parent && jostling.find(({ id }) => id === parent.id);
  if (!carrier) return pose;
  const { x, z } = parent.poseAt(time);
  return { ...pose, x: pose.x + carrier.worldX - x, z: pose.z + carrier.worldZ - z };
}

export function drawEntities(picture: Picture, frame: Frame): void {
  const { world, camera, time } = frame;
  if (frame.farness === 1) return;
  const jostling: PlacedSprite[] = [];
  const others: Entity[] = [];
  const lamps: Lamp[] = [];
  for (const entity of world.entities.values()) {
    if (!entity.look.visible) continue;
    const sprite = pictureFor(entity, frame);
    if (typeof sprite === 'function' && camera.sees(entity, REACH)) others.push(entity);
    if (!sprite || typeof sprite === 'function') continue;
    const pose = entity.poseAt(time);
    // Twice its reach, as it also dims the lights that it overlaps.
    if (entity.light && camera.sees(pose, 2 * entity.light.at(0))) lamps.push({ light: entity.light, at: pose });
    if (!camera.sees(pose, sprite.size * pose.scale + entity.transform.y)) continue;
    const placed = picture.crowd.add(entity, sprite, pose, frame);
    if (sprite.spacing && entity.hasTag('locomotor')) jostling.push(placed);
  }
  drawLights(picture, frame, lamps);
  spreadApart(jostling, camera.zoom);
  for (const [prefab, { picture: draw }] of PREFAB_VIEWS) {
    if (typeof draw !== 'function') continue;
    for (const entity of others)
      if (entity.prefab === prefab) draw(picture, frame, entity, poseOn(jostling, entity, time));
  }

  for (const placed of picture.crowd.fromBackToFront()) drawSprite(picture, frame, placed);
}
