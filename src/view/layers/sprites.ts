import { type ArtName, type Cell, CELLS } from '../art/catalogue.ts';
import { pack, paint, PAPER, shine } from '../colour.ts';
import type { Picture, Frame } from '../picture.ts';
import type { Quads } from '../quads.ts';
import { ring } from '../strokes.ts';
import type { PlacedSprite } from './placed-sprite.ts';

export interface Sprite {
  /** The side of its picture, in units. Creatures are a little larger than life, so that they read on a map. */
  readonly size: number;
  /** How far it rocks as it walks, in radians. Those that walk also face the way they go. */
  readonly waddle?: number;
  /** The width of its shadow, as a share of its size. */
  readonly shadow?: number;
  readonly floats?: true;
  /** In place of the art that has its prefab's name. */
  readonly cell?: Cell;
  /** Other art, by the animations that have it. */
  readonly artDuring?: Readonly<Record<string, ArtName | undefined>>;
  /** How far apart it is drawn from others of its kind. The simulation lets them overlap. */
  readonly spacing?: number;
  readonly drawBehind?: (things: Quads, placed: PlacedSprite, time: number) => void;
}

const BLOOMS: Readonly<Record<string, { colour: number; strength: number; size: number } | undefined>> = {
  soft: { colour: 0xffe9b8, strength: 0.5, size: 1.7 },
  strong: { colour: 0xfff8ec, strength: 0.95, size: 2.3 },
  ghost: { colour: 0x5cffe0, strength: 0.55, size: 1.9 },
};

/** Sparks and shields centre on a body this far above its feet. */
export const CHEST = 1;

const BARELY_VISIBLE = 0.35;

/** How the designer's own picture stands in the lab. */
export const OWN_SUBJECT: Sprite = { size: 3, shadow: 0.7, cell: CELLS.subject };

/** The game's camera can fade a lantern right out, and its light lies far below it. Both places stay clickable. */
function markFaded({ marks, targets }: Picture, { x, y, side, alpha, item }: PlacedSprite, groundY: number): void {
  const spot = { x, y, radius: 0.47 * side };
  targets.push({ ...spot, y: groundY, item });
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

/** Something that stands upright on the map, with its shadow and its bloom. */
export function drawSprite(picture: Picture, frame: Frame, placed: PlacedSprite): void {
  const { sprite, x, y, side, flip, across, tilt, alpha, mult, add } = placed;
  const { things, targets } = picture;
  const { camera, time } = frame;
  const groundX = camera.screenX(placed.worldX);
  const groundY = camera.screenY(placed.worldZ);
  const shadowWidth = side * (sprite.shadow ?? 0);
  if (shadowWidth > 0)
    things.stretched(CELLS.glow, groundX, groundY, shadowWidth / 2, shadowWidth / 6, pack(0, 0, 0, 0.4 * alpha));
  const bloom = placed.bloom === null ? undefined : (BLOOMS[placed.bloom] ?? BLOOMS.soft);
  if (bloom) things.square(CELLS.glow, x, y, side * bloom.size, shine(bloom.colour, bloom.strength * alpha));
  sprite.drawBehind?.(things, placed, time);
  things.stamp(placed.cell, x, y, flip * across, flip * tilt, -tilt, across, mult, add);
  if (bloom) things.square(CELLS.glow, x, y, side, shine(bloom.colour, 0.25 * bloom.strength * alpha));
  if (placed.canFade) markFaded(picture, placed, groundY);
  if (placed.isClickable) targets.push(placed);
}
