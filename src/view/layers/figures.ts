import { CameraFade } from '../../sim/effects/camera-fade.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import { DT } from '../../sim/engine/time.ts';
import type { Pose } from '../../sim/engine/transform.ts';
import { cellOf, CELLS, FEET } from '../art/catalogue.ts';
import { pack, paint, PAPER, shine } from '../colour.ts';
import type { Picture, Scene, Spot } from '../picture.ts';
import type { Quads } from '../quads.ts';
import { ring } from '../strokes.ts';
import { addOf, alphaOf, animationAge, multOf } from './tint.ts';

export interface Figure {
  /** The side of its picture, in units. Creatures are a little larger than life, so that they read on a map. */
  readonly size: number;
  /** How far it rocks as it walks, in radians. Those that walk also face the way they go. */
  readonly waddle?: number;
  /** The width of its shadow, as a share of its size. */
  readonly shadow?: number;
  readonly floats?: true;
  /** How far apart it is drawn from others of its kind. The simulation lets them overlap. */
  readonly elbowRoom?: number;
  readonly drawBehind?: (things: Quads, placement: Placement, time: number) => void;
}

/** A figure that is about to be drawn. */
export interface Standing {
  readonly entity: Entity;
  readonly figure: Figure;
  pose: Pose;
  readonly alpha: number;
  readonly mult: number;
  readonly add: number;
  readonly lean: number;
  readonly height: number;
  readonly bloom: string | null;
  readonly isClickable: boolean;
}

/** Where and how a figure is being drawn, in pixels. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly side: number;
  /** −1 when it is mirrored. */
  readonly flip: number;
  readonly mult: number;
  readonly add: number;
}

const BLOOMS: Readonly<Record<string, { colour: number; strength: number; size: number } | undefined>> = {
  soft: { colour: 0xffe9b8, strength: 0.5, size: 1.7 },
  strong: { colour: 0xfff8ec, strength: 0.95, size: 2.3 },
  ghost: { colour: 0x5cffe0, strength: 0.55, size: 1.9 },
};

/** Sparks and shields centre on a body this far above its feet. */
export const CHEST = 1;
const SMALLEST_TARGET = 9;
/** In pixels per unit. Creatures shrink no further, so that they still read at middle zoom. */
const LEAST_CREATURE_ZOOM = 7.5;
const BARELY_VISIBLE = 0.35;

function leanOf(entity: Entity, { waddle }: Figure, scene: Scene): number {
  const { animation } = entity.look;
  if (!waddle) return 0;
  if (entity.hasTag('dead')) return -1.4;
  if (animation === 'slip') return -Math.min(1.25, animationAge(entity, scene) * 9);
  if (animation === 'shocked') return 0.1 * Math.sin(scene.time * 2.4);
  return entity.transform.isMovingAt(scene.time) ? waddle * Math.sin(scene.time * 0.42 + entity.id) : 0;
}

/** How the designer's own picture stands in the lab. */
export const OWN_SUBJECT: Figure = { size: 3, shadow: 0.7 };

/** The game's camera can fade a lantern right out, and its light lies far below it. Both places stay clickable. */
function markFaded({ marks, targets }: Picture, { id }: Entity, spot: Spot, groundY: number, alpha: number): void {
  targets.push({ ...spot, y: groundY, subject: { kind: 'entity', id } });
  if (alpha >= BARELY_VISIBLE) return;
  const colour = paint(PAPER, 0.7 * (1 - alpha / BARELY_VISIBLE));
  ring(marks, spot, { colour, width: 1, dash: 4 });
  marks.square(
    CELLS.floating_lantern,
    spot.x,
    spot.y,
    2 * spot.radius,
    paint(PAPER, 0.3 * (1 - alpha / BARELY_VISIBLE)),
  );
}

/** Takes all that is needed from an entity in one visit. Going back to each in drawing order is slow in a crowd. */
export function standingOf(entity: Entity, figure: Figure, pose: Pose, scene: Scene): Standing {
  const alpha = alphaOf(entity, scene);
  return {
    entity,
    figure,
    pose,
    alpha,
    mult: multOf(entity, scene, alpha),
    add: addOf(entity, scene, alpha),
    lean: leanOf(entity, figure, scene),
    height: entity.transform.y,
    bloom: entity.look.bloom,
    isClickable: !entity.hasTag('NOCLICK'),
  };
}

/** Something that stands upright on the map, with its shadow and its bloom. */
export function drawFigure(picture: Picture, scene: Scene, standing: Standing): void {
  const { entity, figure, pose, alpha, mult, add } = standing;
  const { things, targets } = picture;
  const { camera, time } = scene;
  const side = figure.size * pose.scale * (figure.waddle ? Math.max(LEAST_CREATURE_ZOOM, camera.zoom) : camera.zoom);
  const groundX = camera.screenX(pose.x);
  const groundY = camera.screenY(pose.z);
  const bob = figure.floats ? 0.15 * Math.sin(time * DT * 2.5 + entity.id) : 0;
  const lift = (standing.height * pose.scale + bob) * camera.zoom;
  const flip = figure.waddle && pose.facing.x < 0 ? -1 : 1;
  const lean = standing.lean * flip;
  const across = lean === 0 ? side / 2 : (Math.cos(lean) * side) / 2;
  const tilt = lean === 0 ? 0 : (Math.sin(lean) * side) / 2;
  const x = groundX + 2 * FEET * tilt;
  const y = groundY - lift - 2 * FEET * across;

  const shadowWidth = side * (figure.shadow ?? 0);
  if (shadowWidth > 0)
    things.stretched(CELLS.glow, groundX, groundY, shadowWidth / 2, shadowWidth / 6, pack(0, 0, 0, 0.4 * alpha));
  const bloom = standing.bloom === null ? undefined : (BLOOMS[standing.bloom] ?? BLOOMS.soft);
  if (bloom) things.square(CELLS.glow, x, y, side * bloom.size, shine(bloom.colour, bloom.strength * alpha));
  figure.drawBehind?.(things, { x, y, side, flip, mult, add }, time);
  things.stamp(
    figure === OWN_SUBJECT ? CELLS.subject : cellOf(entity.prefab, scene.isSnowy),
    x,
    y,
    flip * across,
    flip * tilt,
    -tilt,
    across,
    mult,
    add,
  );
  if (bloom) things.square(CELLS.glow, x, y, side, shine(bloom.colour, 0.25 * bloom.strength * alpha));
  if (figure.floats && entity.get(CameraFade))
    markFaded(picture, entity, { x, y, radius: 0.47 * side }, groundY, alpha);
  if (standing.isClickable)
    targets.push({ x, y, radius: Math.max(SMALLEST_TARGET, 0.47 * side), subject: { kind: 'entity', id: entity.id } });
}
