import type { Light } from '../../sim/engine/look.ts';
import { distance, lerp, progress, type Point } from '../../sim/engine/maths.ts';
import { CELLS, type Cell } from '../art/catalogue.ts';
import { pack } from '../colour.ts';
import type { Picture, Frame } from '../picture.ts';

/** A light that is about to be drawn. */
export interface Lamp {
  readonly light: Light;
  readonly at: Point;
}

const WHOLE_QUAD: Cell = { u: 0, v: 0, size: 1 };
const MAX_FALLOFF = 3;
const WARMTH = 0.19;
/** In a larger crowd, each is compared with so many of those beside it in the list. */
const MOST_COMPARED = 64;

/** How many lights' worth falls on one of them, its own included. */
function overlapAt(lamps: readonly Lamp[], index: number): number {
  let overlap = 1;
  for (const other of lamps.slice(Math.max(0, index - MOST_COMPARED), index + MOST_COMPARED)) {
    if (other === lamps[index]) continue;
    const nearness = 1 - progress(distance(other.at, lamps[index].at), 0, other.light.at(0));
    overlap += nearness * Math.min(1, 2 * other.light.at(1));
  }
  return overlap;
}

function drawLight({ lights, decals }: Picture, frame: Frame, { light, at }: Lamp, overlap: number): void {
  const { camera, ambient, farness, isSnowy } = frame;
  const [radius, intensity, falloff, red, green, blue] = light.values;
  if (radius === 0) return;
  // By day a light has little to add, and on snow less still.
  const worth = lerp(1.35, isSnowy ? 0.06 : 0.3, progress(ambient[0], 0.45, 1));
  const strength = (intensity * worth * (1 - farness)) / overlap;
  const x = camera.screenX(at.x);
  const y = camera.screenY(at.z);
  const side = 2 * radius * camera.zoom;
  // Brightening alone keeps the ground's own hue, which makes firelight on grass look lime. Some colour is added too.
  const share = WARMTH * strength * (1 - ambient[0]);
  const warmth = pack(red * red * share, green * green * share, blue * blue * share, 0);
  decals.square(CELLS.glow, x, y, side / (0.7 + 0.3 * falloff), warmth);
  const colour = pack(red * strength, green * strength, blue * strength, 0);
  lights.square(WHOLE_QUAD, x, y, side, colour, pack(falloff / MAX_FALLOFF, 0, 0, 0));
}

/** Each light multiplies what lies beneath, so those that overlap are dimmed, or a group would burn out to white. */
export function drawLights(picture: Picture, frame: Frame, lamps: readonly Lamp[]): void {
  lamps.forEach((lamp, index) => drawLight(picture, frame, lamp, overlapAt(lamps, index)));
}
