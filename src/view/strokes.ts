import { TAU, type Point } from '../sim/engine/maths.ts';
import { ATLAS_SIZE, CELLS, type ArtName } from './art/catalogue.ts';
import type { Camera } from './camera.ts';
import { INK, paint, WHITE } from './colour.ts';
import type { Picture, Spot } from './picture.ts';
import type { Quads } from './quads.ts';

export interface Stroke {
  /** From `paint` or `shine`. */
  readonly colour: number;
  /** In pixels, like the length of a dash and of the gap after it. */
  readonly width: number;
  readonly dash?: number;
}

const SOLID_U = CELLS.solid.u + 8 / ATLAS_SIZE;
const SOLID_V = CELLS.solid.v + 8 / ATLAS_SIZE;

export function solidVertex(quads: Quads, x: number, y: number, colour: number): void {
  quads.vertex(x, y, SOLID_U, SOLID_V, colour);
}

/** Two quads that fade from the middle outwards: smooth without antialiasing, which would double the cost of a frame. */
function screenLine(quads: Quads, ax: number, ay: number, bx: number, by: number, { colour, width }: Stroke): void {
  const reach = (width * 0.75 + 0.5) / (Math.hypot(bx - ax, by - ay) || 1);
  for (let side = -reach; side <= reach; side += 2 * reach) {
    const outX = (ay - by) * side;
    const outY = (bx - ax) * side;
    solidVertex(quads, ax, ay, colour);
    solidVertex(quads, bx, by, colour);
    solidVertex(quads, bx + outX, by + outY, 0);
    solidVertex(quads, ax + outX, ay + outY, 0);
  }
}

export function line(quads: Quads, camera: Camera, from: Point, to: Point, stroke: Stroke): void {
  const ax = camera.screenX(from.x);
  const ay = camera.screenY(from.z);
  const bx = camera.screenX(to.x);
  const by = camera.screenY(to.z);
  const { left, width, height } = camera.viewport;
  if (Math.max(ax, bx) < left || Math.min(ax, bx) > left + width || Math.max(ay, by) < 0 || Math.min(ay, by) > height)
    return;
  const length = Math.hypot(bx - ax, by - ay);
  if (!stroke.dash || length === 0) return screenLine(quads, ax, ay, bx, by, stroke);
  // Only the dashes that can be in the frame, as a line may be miles long when zoomed in.
  const dx = (bx - ax) / length;
  const dy = (by - ay) / length;
  const period = 2 * stroke.dash;
  const nearest = (left + width / 2 - ax) * dx + (height / 2 - ay) * dy;
  const last = Math.min(length, nearest + width + height);
  const first = Math.max(0, Math.floor((nearest - width - height) / period) * period);
  for (let along = first; along < last; along += period) {
    const end = Math.min(length, along + stroke.dash);
    screenLine(quads, ax + dx * along, ay + dy * along, ax + dx * end, ay + dy * end, stroke);
  }
}

export function polyline(quads: Quads, camera: Camera, points: readonly Point[], stroke: Stroke): void {
  for (let i = 1; i < points.length; i++) line(quads, camera, points[i - 1], points[i], stroke);
}

/** A circle on screen, or a share of one, clockwise from the top. */
export function ring(quads: Quads, { x, y, radius }: Spot, stroke: Stroke, share = 1): void {
  const pieces = 2 * Math.ceil(Math.min(200, Math.max(10, (Math.PI * radius) / (stroke.dash ?? 6))) * share);
  for (let piece = 0; piece < pieces; piece += stroke.dash ? 2 : 1) {
    const from = (piece / pieces) * share * TAU;
    const to = ((piece + 1) / pieces) * share * TAU;
    screenLine(
      quads,
      x + radius * Math.sin(from),
      y - radius * Math.cos(from),
      x + radius * Math.sin(to),
      y - radius * Math.cos(to),
      stroke,
    );
  }
}

export function spotOf(camera: Camera, at: Point, radius: number): Spot {
  return { x: camera.screenX(at.x), y: camera.screenY(at.z), radius };
}

export interface Badge {
  readonly colour: number;
  readonly icon: ArtName;
  readonly iconColour?: number;
  readonly alpha: number;
}

/** A round marker with an icon, the same size at any zoom. */
export function badge(picture: Picture, spot: Spot, { colour, icon, iconColour = WHITE, alpha }: Badge): void {
  const { x, y, radius } = spot;
  picture.marks.square(CELLS.disc, x, y, 2 * radius + 3.5, paint(INK, alpha));
  picture.marks.square(CELLS.disc, x, y, 2 * radius, paint(colour, alpha));
  picture.marks.square(CELLS[icon], x, y, 1.65 * radius, paint(iconColour, alpha));
  picture.badges.push(spot);
}

/** Moves a badge to the nearest place where it covers no other. */
export function clearOfBadges({ badges }: Picture, spot: Spot): Spot {
  for (let attempt = 0; attempt < 19; attempt++) {
    const angle = attempt * 1.05;
    const away = Math.ceil(attempt / 6) * (2 * spot.radius + 5);
    const moved = { ...spot, x: spot.x + away * Math.cos(angle), y: spot.y - away * Math.sin(angle) };
    if (badges.every((other) => Math.hypot(other.x - moved.x, other.y - moved.y) > other.radius + moved.radius + 2))
      return moved;
  }
  return spot;
}
