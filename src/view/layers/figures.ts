import type { Entity } from '../../sim/engine/entity.ts';
import { DT } from '../../sim/engine/time.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { CELLS, type ArtName } from '../art/catalogue.ts';
import { pack, shine } from '../colour.ts';
import type { Picture, Scene } from '../picture.ts';
import { addOf, alphaOf, animationAge, multOf } from './tint.ts';

export interface Figure {
  readonly art: ArtName;
  /** The side of its picture, in units. Creatures are a little larger than life, so that they read on a map. */
  readonly size: number;
  /** How far it rocks as it walks, in radians. Those that walk also face the way they go. */
  readonly waddle?: number;
  /** The width of its shadow, as a share of its size. */
  readonly shadow?: number;
  readonly floats?: true;
}

export const FIGURES: Readonly<Record<string, Figure | undefined>> = {
  penguin: { art: 'penguin', size: 2.2, waddle: 0.13, shadow: 0.85 },
  mutated_penguin: { art: 'mutated_penguin', size: 2.2, waddle: 0.13, shadow: 0.85 },
  player: { art: 'player', size: 3.1, waddle: 0.07, shadow: 0.6 },
  beequeen: { art: 'beequeen', size: 4.4, waddle: 0.02, shadow: 0.7, floats: true },
  hand_lantern: { art: 'hand_lantern', size: 0.85 },
  floating_lantern: { art: 'floating_lantern', size: 2.4, shadow: 0.4, floats: true },
  tall_tree: { art: 'tall_tree', size: 11, shadow: 0.5 },
  rock_ice: { art: 'rock_ice', size: 2.4, shadow: 1.1 },
  portal: { art: 'portal', size: 5, shadow: 1 },
  beequeenhive: { art: 'beequeenhive', size: 3.8, shadow: 1 },
  buzzardspawner: { art: 'buzzardspawner', size: 3.8, shadow: 0.6 },
  structure: { art: 'structure', size: 3.6, shadow: 1 },
  supernova: { art: 'supernova', size: 3.4, shadow: 0.6, floats: true },
  blocker: { art: 'blocker', size: 4, shadow: 0.7 },
};

const BLOOMS: Readonly<Record<string, { colour: number; strength: number; size: number } | undefined>> = {
  soft: { colour: 0xffe9b8, strength: 0.5, size: 1.7 },
  strong: { colour: 0xfff8ec, strength: 0.95, size: 2.3 },
  ghost: { colour: 0x5cffe0, strength: 0.55, size: 1.9 },
};

/** From the middle of a picture down to the feet in it, as a share of its side. */
export const FEET = 0.44;
const SMALLEST_TARGET = 9;

function leanOf(entity: Entity, { waddle }: Figure, scene: Scene): number {
  const { animation } = entity.look;
  if (!waddle) return 0;
  if (entity.hasTag('dead')) return -1.4;
  if (animation === 'slip') return -Math.min(1.25, animationAge(entity, scene) * 9);
  if (animation === 'shocked') return 0.1 * Math.sin(scene.time * 2.4);
  return entity.transform.isMovingAt(scene.time) ? waddle * Math.sin(scene.time * 0.42 + entity.id) : 0;
}

/** Something that stands upright on the map, with its shadow and its bloom. */
export function drawFigure(
  { things, targets }: Picture,
  scene: Scene,
  entity: Entity,
  pose: Pose,
  figure: Figure,
): void {
  const { camera, time } = scene;
  const alpha = alphaOf(entity, scene);
  const side = figure.size * pose.scale * camera.zoom;
  const groundX = camera.screenX(pose.x);
  const groundY = camera.screenY(pose.z);
  const bob = figure.floats ? 0.15 * Math.sin(time * DT * 2.5 + entity.id) : 0;
  const lift = (entity.transform.y * pose.scale + bob) * camera.zoom;
  const flip = figure.waddle && pose.facing.x < 0 ? -1 : 1;
  const lean = leanOf(entity, figure, scene) * flip;
  const across = (Math.cos(lean) * side) / 2;
  const tilt = (Math.sin(lean) * side) / 2;
  const x = groundX + 2 * FEET * tilt;
  const y = groundY - lift - 2 * FEET * across;
  const mult = multOf(entity, scene, alpha);
  const add = addOf(entity, scene, alpha);

  if (figure.shadow)
    things.stamp(
      CELLS.glow,
      groundX,
      groundY,
      (side * figure.shadow) / 2,
      0,
      0,
      (side * figure.shadow) / 6,
      pack(0, 0, 0, 0.4 * alpha),
    );
  const bloom = entity.look.bloom === null ? undefined : (BLOOMS[entity.look.bloom] ?? BLOOMS.soft);
  if (bloom) things.square(CELLS.glow, x, y, side * bloom.size, shine(bloom.colour, bloom.strength * alpha));
  if (figure.art === 'beequeen') {
    const height = side * (0.21 + 0.06 * Math.sin(time * 2.1));
    things.stamp(
      CELLS.bee_wings,
      x - flip * side * 0.04,
      y - side * 0.06 - height,
      flip * side * 0.27,
      0,
      0,
      height,
      mult,
      add,
    );
  }
  things.stamp(CELLS[figure.art], x, y, flip * across, flip * tilt, -tilt, across, mult, add);
  if (bloom) things.square(CELLS.glow, x, y, side, shine(bloom.colour, 0.25 * bloom.strength * alpha));
  if (!entity.hasTag('NOCLICK'))
    targets.push({ x, y, radius: Math.max(SMALLEST_TARGET, 0.47 * side), subject: { kind: 'entity', id: entity.id } });
}
