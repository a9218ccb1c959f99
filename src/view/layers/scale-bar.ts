import { Lab } from '../../sim/systems/lab/lab.ts';
import { INK, paint, PAPER } from '../colour.ts';
import type { Picture, Scene } from '../picture.ts';
import { polyline } from '../strokes.ts';
import { figure, roundDownNicely } from '../words.ts';

const LONGEST_PIXELS = 130;
const MARGIN = 16;

export function drawScaleBar({ marks, labels }: Picture, { camera, server }: Scene): void {
  if (server.root.get(Lab)) return;
  const units = roundDownNicely(LONGEST_PIXELS / camera.zoom);
  const right = camera.frame.left + camera.frame.width - MARGIN;
  const left = right - units * camera.zoom;
  const y = camera.frame.height - MARGIN;
  const corners = [
    [left, y - 5],
    [left, y],
    [right, y],
    [right, y - 5],
  ].map(([across, down]) => camera.groundAt(across, down));
  polyline(marks, camera, corners, { colour: paint(INK, 0.8), width: 4 });
  polyline(marks, camera, corners, { colour: paint(PAPER), width: 1.5 });
  labels.unshift({
    text: `${figure(units)} ${units === 1 ? 'unit' : 'units'}`,
    style: 'count',
    x: (left + right) / 2,
    y: y - 11,
    alpha: 1,
  });
}
