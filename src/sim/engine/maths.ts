// Engines differ in the last bit of Math.sin and its kin. These use only arithmetic and sqrt, on which they agree.

export interface Point {
  readonly x: number;
  readonly z: number;
}

export const TAU = 2 * Math.PI;
const QUARTER_TURN = Math.PI / 2;

export function clamp(value: number, min: number, max: number): number {
  if (value < min) return min;
  return value > max ? max : value;
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** How far `value` lies from `from` to `to`, from 0 to 1. An empty range is a step. */
export function progress(value: number, from: number, to: number): number {
  if (value >= to) return 1;
  return value <= from ? 0 : (value - from) / (to - from);
}

export function square(value: number): number {
  return value * value;
}

export function length(x: number, z: number): number {
  return Math.sqrt(x * x + z * z);
}

export function distance(a: Point, b: Point): number {
  return length(a.x - b.x, a.z - b.z);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: lerp(a.x, b.x, share), z: lerp(a.z, b.z, share) };
}

export function centreOf(points: readonly Point[]): Point {
  const mean = (axis: keyof Point): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean('x'), z: mean('z') };
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = (point.x - a.x) * (b.x - a.x) + (point.z - a.z) * (b.z - a.z);
  return distance(point, between(a, b, progress(along, 0, square(b.x - a.x) + square(b.z - a.z))));
}

/** The first item with the least score. */
export function leastBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const value = score(item);
    if (value < least) {
      best = item;
      least = value;
    }
  }
  return best;
}

/** The Taylor series, after folding the angle to within a quarter turn of 0. */
export function sin(angle: number): number {
  const halfTurns = Math.round(angle / Math.PI);
  const x = angle - halfTurns * Math.PI;
  const y = x * x;
  const tail =
    -1 / 39916800 +
    y * (1 / 6227020800 + y * (-1 / 1307674368000 + y * (1 / 355687428096000 - y / 121645100408832000)));
  const sum = 1 + y * (-1 / 6 + y * (1 / 120 + y * (-1 / 5040 + y * (1 / 362880 + y * tail))));
  return halfTurns % 2 === 0 ? x * sum : -x * sum;
}

export function cos(angle: number): number {
  return sin(angle + QUARTER_TURN);
}

/** Halves the angle four times, after which its series converges in a few terms. */
export function asin(sine: number): number {
  let tangent = sine / (1 + Math.sqrt(1 - sine * sine));
  for (let i = 0; i < 3; i++) tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  let sum = 0;
  for (let n = 17; n > 0; n -= 2) sum = 1 / n - tangent * tangent * sum;
  return 16 * tangent * sum;
}

/** The Taylor series, which is right to 1e-10 for a tangent up to that of a sixteenth of a turn. */
function smallAtan(tangent: number): number {
  const y = tangent * tangent;
  const tail = 1 / 13 + y * (-1 / 15 + y * (1 / 17 + y * (-1 / 19 + y * (1 / 21))));
  return tangent * (1 + y * (-1 / 3 + y * (1 / 5 + y * (-1 / 7 + y * (1 / 9 + y * (-1 / 11 + y * tail))))));
}

/** The game's angle of a direction on the ground, from −π to π. */
export function angleOf(x: number, z: number): number {
  const isSteep = Math.abs(z) > Math.abs(x);
  const short = Math.abs(isSteep ? x : z);
  const long = Math.abs(isSteep ? z : x);
  if (long === 0) return 0;
  const isShallow = short < (Math.SQRT2 - 1) * long;
  let angle = smallAtan(isShallow ? short / long : (short - long) / (short + long));
  if (!isShallow) angle += Math.PI / 4;
  if (isSteep) angle = QUARTER_TURN - angle;
  if (x < 0) angle = Math.PI - angle;
  return z > 0 ? -angle : angle;
}

/** The same turn, the short way round. */
export function shortTurn(angle: number): number {
  if (Math.abs(angle) < 3) return angle;
  return angle - TAU * Math.round(angle / TAU);
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** The game's angles point along (cos θ, −sin θ). */
export function pointAt(origin: Point, angle: number, radius: number): Point {
  return { x: origin.x + radius * cos(angle), z: origin.z - radius * sin(angle) };
}

export function outCubic(share: number): number {
  return 1 - square(1 - share) * (1 - share);
}

export function inOutQuad(share: number): number {
  return share < 0.5 ? 2 * square(share) : 1 - 2 * square(1 - share);
}

export const ORIGIN: Point = Object.freeze({ x: 0, z: 0 });

export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
