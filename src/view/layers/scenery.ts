import { distance, lerp, type Point } from '../../sim/engine/maths.ts';
import { isLand, isLandTile, tileAt } from '../../sim/world/terrain.ts';
import { cellOf, FEET, type ArtName } from '../art/catalogue.ts';
import { pack } from '../colour.ts';
import { lookOfTile } from '../ground/biome-looks.ts';
import type { Picture, Frame } from '../picture.ts';
import { randomAt } from '../random-at.ts';

const SPACING = 3;
const LARGE_SIZE = 3.6;
const SMALL_SIZE = 1.15;
/** Zooming out drops every second row and column, so that plants stay at least this many pixels apart. */
const LEAST_GAP = 11;
/** From this zoom every plant shows, the small ones too. */
const CLOSE_ZOOM = 5;
const SMALLEST_PIXELS = 11;
/** At middle zoom creatures are drawn larger than life, and trees keep up with them. */
const MIDDLE_PIXELS = 24;
/** Nothing large grows this near the stage, where it would hide the action. */
const CLEARING = 27;

function plantAt({ world, camera, isSnowy }: Frame, at: Point, luck: number): { art: ArtName; size: number } | null {
  const { data, stage } = world.map;
  const tile = tileAt(data, at);
  if (!isLandTile(tile) || !isLand(data, { x: at.x + 2, z: at.z + 2 }) || !isLand(data, { x: at.x - 2, z: at.z - 3 }))
    return null;
  const { large, small } = lookOfTile(tile);
  const isFar = camera.zoom < CLOSE_ZOOM;
  if (large && luck < (isFar ? 0.4 : 0.13) && distance(at, stage) > CLEARING && data.rooms.length > 0)
    return { art: large, size: LARGE_SIZE };
  if (isFar || !small || luck < 0.7 || (isSnowy && small === 'flower' && luck > 0.8)) return null;
  return { art: luck < 0.88 && small === 'flower' ? 'tuft' : small, size: SMALL_SIZE };
}

/** Plants and stones that show the biome, scattered by a hash of their place. They are no part of the simulation. */
export function drawScenery({ floor }: Picture, frame: Frame): void {
  const { camera, ambient } = frame;
  const { left, width, height } = camera.viewport;
  const leastGap = camera.zoom < CLOSE_ZOOM ? LEAST_GAP * (1 + camera.zoom / 4) : 0;
  let step = 1;
  while (step * SPACING * camera.zoom < leastGap) step *= 2;
  const from = camera.groundAt(left, 0);
  const to = camera.groundAt(left + width, height);
  const first = (coordinate: number): number => (Math.floor(coordinate / SPACING / step) - 2) * step;
  const leastSide = lerp(MIDDLE_PIXELS, SMALLEST_PIXELS, frame.farness);
  const alpha = 0.95 - 0.35 * frame.farness;
  const colour = pack(ambient[0] * alpha, ambient[1] * alpha, ambient[2] * alpha, alpha);

  for (let row = first(from.z); row * SPACING < to.z + 2 * step * SPACING; row += step) {
    for (let column = first(from.x); column * SPACING < to.x + step * SPACING; column += step) {
      const scatter = step * 0.9;
      const at = {
        x: (column + randomAt(column, row, 1) * scatter) * SPACING,
        z: (row + randomAt(column, row, 2) * scatter) * SPACING,
      };
      const plant = plantAt(frame, at, randomAt(column, row, 3));
      if (!plant) continue;
      const side =
        Math.max(plant.size === LARGE_SIZE ? leastSide : 0, plant.size * camera.zoom) *
        (0.8 + 0.4 * randomAt(column, row, 4));
      floor.square(
        cellOf(plant.art, frame.isSnowy),
        camera.screenX(at.x),
        camera.screenY(at.z) - side * FEET,
        side,
        colour,
      );
    }
  }
}
