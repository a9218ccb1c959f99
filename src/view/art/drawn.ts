import { TAU } from '../../sim/engine/maths.ts';
import { Random } from '../../sim/engine/random.ts';
import { WING_FRAMES } from './catalogue.ts';

// Each of these draws in a square from −64 to 64.
type Pen = CanvasRenderingContext2D;

const BUZZARD_BODY =
  'M31 0 25-3.500Q20-5 15-3.500 8-9-6-8l-10 3-15-9-3 5 2 3-3 3 1 3-1 3 3 3-2 3 3 5 15-9 10 3Q8 9 15 3.500q5 1.500 10 0z';
const BUZZARD_WING =
  'M9 2Q18 20 17 34l2 24-4-11-1 15-4-14-3 14-2-15-5 12 1-15-6 8 2-11-5-2 1-5-4-3 1-5-3-3 2-5-2-4 3-4L-9 2z';

/** A white silhouette heading right, with its wings some way through a beat. */
function buzzard(pen: Pen, frame: number): void {
  const fold = frame / (WING_FRAMES - 1);
  pen.fill(new Path2D(BUZZARD_BODY));
  for (const side of [1, -1]) {
    pen.save();
    pen.transform(1, 0, -0.22 * fold, side * (1 - 0.55 * fold), 0, 0);
    pen.fill(new Path2D(BUZZARD_WING));
    pen.restore();
  }
}

function radialGradient(pen: Pen, x: number, y: number, radius: number, colours: readonly string[]): CanvasGradient {
  const gradient = pen.createRadialGradient(x, y, 0, 0, 0, radius);
  colours.forEach((colour, i) => gradient.addColorStop(i / (colours.length - 1), colour));
  return gradient;
}

function dot(pen: Pen, x: number, y: number, radius: number): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, TAU);
  pen.fill();
}

/** A flat puddle with a wavy edge and some shine. It has no outline, so that neighbours run together. */
function honey(pen: Pen, shape: number): void {
  const random = new Random(shape, 'honey art');
  const waves = [2, 3, 5].map((count) => ({ count, phase: random.angle(), height: random.between(1, 2.8) }));
  const rim = (from: number, to: number, scale: number): Path2D => {
    const path = new Path2D();
    for (let angle = from; angle <= to; angle += 0.04) {
      const radius =
        scale * waves.reduce((sum, { count, phase, height }) => sum + height * Math.sin(count * angle + phase), 51);
      path.lineTo(radius * Math.cos(angle), radius * Math.sin(angle));
    }
    return path;
  };
  const stroke = (path: Path2D, colour: string, width: number): void => {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineCap: 'round', lineJoin: 'round' }).stroke(path);
  };
  pen.fillStyle = '#f2ae2a';
  pen.fill(rim(0, TAU, 1));
  const glint = random.between(3.3, 3.9);
  // A glint on each would repeat along a thick trail, like the cuts on a loaf.
  if (shape % 2 === 0) stroke(rim(glint, glint + 0.5 + 0.08 * shape, 0.3 + 0.06 * shape), '#fff8e0e6', 7);
  else stroke(rim(glint - 2.9, glint - 2.1, 0.6), '#ffd166', 8);
  if (shape % 3 === 0) stroke(rim(glint + 1.3, glint + 1.36, 0.55), '#fff8e0cc', 7);
}

const SHAPES: Record<string, (pen: Pen, variant: number) => void> = {
  honey,
  buzzard,
  glow(pen) {
    pen.fillStyle = radialGradient(pen, 0, 0, 64, ['#fff', '#fffc', '#fff7', '#fff2', '#fff0']);
    dot(pen, 0, 0, 64);
  },
  disc: (pen) => dot(pen, 0, 0, 62),
  arrow: (pen) => pen.fill(new Path2D('M56 0-48 48-24 0-48-48z')),
  solid: (pen) => pen.fillRect(-64, -64, 128, 128),
};

/** Draws the art of that name, such as `glow` or `honey3`, in white unless it has colours of its own. */
export function drawArt(pen: Pen, name: string): void {
  pen.fillStyle = '#fff';
  SHAPES[name.replace(/\d+$/, '')](pen, Number(/\d*$/.exec(name)));
}
