import { angleOf, cos, distance, sin, square, TAU } from '../../engine/maths.ts';
import type { Disc } from '../../engine/where.ts';

/** A stretch of a disc's rim, as angles from 0 to a whole turn. */
interface Arc {
  readonly from: number;
  readonly to: number;
}

interface Rim extends Disc {
  readonly hidden: Arc[];
}

/** Notes the part of a rim that lies within a disc which crosses it. */
function hideCrossing(rim: Rim, disc: Disc, apart: number): void {
  const along = (square(rim.radius) + square(apart) - square(disc.radius)) / (2 * apart);
  const half = angleOf(along, -Math.sqrt(Math.max(0, square(rim.radius) - square(along))));
  const from = (angleOf(disc.x - rim.x, disc.z - rim.z) - half + TAU) % TAU;
  const to = from + 2 * half;
  rim.hidden.push({ from, to: Math.min(to, TAU) });
  if (to > TAU) rim.hidden.push({ from: 0, to: to - TAU });
}

function hideOverlap(first: Rim, second: Rim): void {
  const apart = distance(first, second);
  if (apart >= first.radius + second.radius) return;
  if (apart <= Math.abs(first.radius - second.radius)) {
    const inner = first.radius < second.radius ? first : second;
    inner.hidden.push({ from: 0, to: TAU });
  } else {
    hideCrossing(first, second, apart);
    hideCrossing(second, first, apart);
  }
}

/** An arc's share of the area within an outline, by Green's theorem. */
function sweptBy({ x, z, radius }: Disc, from: number, to: number): number {
  if (to <= from) return 0;
  return (radius * (radius * (to - from) + x * (sin(to) - sin(from)) + z * (cos(to) - cos(from)))) / 2;
}

function sweptByOpenArcs(rim: Rim): number {
  if (rim.hidden.length === 0) return Math.PI * square(rim.radius);
  let area = 0;
  let reached = 0;
  for (const { from, to } of rim.hidden.sort((a, b) => a.from - b.from)) {
    area += sweptBy(rim, reached, from);
    reached = Math.max(reached, to);
  }
  return area + sweptBy(rim, reached, TAU);
}

/** The area under at least one of the discs. */
export function coveredArea(discs: readonly Disc[]): number {
  const rims = discs.map(({ x, z, radius }): Rim => ({ x, z, radius, hidden: [] }));
  // From west to east, so that each need only be compared with the next few.
  rims.sort((a, b) => a.x - a.radius - (b.x - b.radius));
  let area = 0;
  for (let i = 0; i < rims.length; i++) {
    const east = rims[i].x + rims[i].radius;
    for (let j = i + 1; j < rims.length && rims[j].x - rims[j].radius < east; j++) hideOverlap(rims[i], rims[j]);
    area += sweptByOpenArcs(rims[i]);
  }
  return area;
}
