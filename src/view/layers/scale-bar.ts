import { Lab } from '../../sim/systems/lab/lab.ts';
import { INK, paint, PAPER } from '../colour.ts';
import type { Picture, Frame } from '../picture.ts';
import { polyline } from '../strokes.ts';
import { numberText, roundDownNicely } from '../words.ts';

const LONGEST_PIXELS = 130;
const MARGIN = 16;

export function drawScaleBar({ marks, labels }: Picture, { camera, server }: Frame): void {
  if (server.root.get(Lab)) return;
  const units = roundDownNicely(LONGEST_PIXELS / camera.zoom);
  const right = camera.viewport.left + camera.viewport.width - MARGIN;
  const left = right - units * camera.zoom;
  const y = camera.viewport.height - MARGIN;
  const corners = [
    [left, y - 5],
    [left, y],
    [right, y],
    [right, y - 5],
  ].map(([across, down]) => camera.groundAt(across, down));
  polyline(marks, camera, corners, { colour: paint(INK, 0.8), width: 4 });
  polyline(marks, camera, corners, { colour: paint(PAPER), width: 1.5 });
  labels.unshift({
    text: `${numberText(units)} ${units === 1 ? 'unit' : 'units'}`,
    style: 'count',
    x: (left + right) / 2,
    y: y - 11,
    alpha: 1,
  });
}
