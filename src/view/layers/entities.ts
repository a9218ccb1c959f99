import type { Entity } from '../../sim/engine/entity.ts';
import type { Light } from '../../sim/engine/look.ts';
import { lerp, progress } from '../../sim/engine/maths.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { lightPrefabs } from '../../sim/systems/lights/hand-lantern.ts';
import { penguinPrefabs } from '../../sim/systems/penguins/names.ts';
import { CELLS, type Cell } from '../art/catalogue.ts';
import { pack } from '../colour.ts';
import type { Picture, Scene } from '../picture.ts';
import type { PrefabView } from '../system-view.ts';
import { PREFAB_VIEWS } from '../systems.ts';
import { partFigures } from './elbow-room.ts';
import { drawFigure, OWN_SUBJECT, standingOf, type Standing } from './figures.ts';

/** The furthest, in units, that anything is drawn from its entity's position: the widest orbit and a wing. */
const REACH = 66;
const WHOLE_QUAD: Cell = { u: 0, v: 0, size: 1 };
const MAX_FALLOFF = 3;
const DEPTH_STEPS = 1024;
const WASH = 0.19;

function drawLight({ lights, decals }: Picture, { camera, ambient, farness }: Scene, light: Light, pose: Pose): void {
  const [radius, intensity, falloff, red, green, blue] = light.values;
  if (radius === 0) return;
  // By day a light has little to add.
  const strength = intensity * lerp(1.35, 0.3, progress(ambient[0], 0.45, 1)) * (1 - farness);
  // Brightening alone keeps the ground's own hue, which makes firelight on grass look lime. Some colour is added too.
  const wash = WASH * strength * (1 - ambient[0]);
  const warmth = pack(red * red * wash, green * green * wash, blue * blue * wash, 0);
  decals.square(
    CELLS.glow,
    camera.screenX(pose.x),
    camera.screenY(pose.z),
    (2 * radius * camera.zoom) / (0.7 + 0.3 * falloff),
    warmth,
  );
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
  for (const entity of world.entities.values()) {
    if (!entity.look.visible) continue;
    const figure = pictureFor(entity, scene);
    if (typeof figure === 'function' && camera.sees(entity, REACH)) others.push(entity);
    if (!figure || typeof figure === 'function') continue;
    const pose = entity.poseAt(time);
    if (entity.light && camera.sees(pose, entity.light.at(0))) drawLight(picture, scene, entity.light, pose);
    if (camera.sees(pose, figure.size * pose.scale + entity.transform.y))
      upright.push(standingOf(entity, figure, pose, scene));
  }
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
