import { CELLS } from '../art/catalogue.ts';
import { GOLD, INK, paint, PAPER, WHITE } from '../colour.ts';
import type { Picture, Frame } from '../picture.ts';
import { polyline, ring } from '../strokes.ts';
import { lightRegion } from './regions.ts';

const PIN_SIZE = 26;

function drawSelection(picture: Picture, frame: Frame): void {
  const { selection, world, camera } = frame;
  const stroke = { colour: paint(GOLD), width: 2 };
  if (selection?.kind === 'region') lightRegion(picture, frame, selection.id, paint(PAPER, 0.3));
  const outline = selection?.kind === 'room' ? (world.map.room(selection.id)?.polygon ?? []) : [];
  polyline(picture.marks, camera, [...outline, ...outline.slice(0, 1)], stroke);
  const target = picture.targets.findLast(({ item }) => item.kind === selection?.kind && item.id === selection.id);
  if (!target) return;
  const spot = { ...target, radius: target.radius * 1.25 + 3 };
  ring(picture.marks, spot, { colour: paint(INK, 0.6), width: 4 });
  ring(picture.marks, spot, stroke);
}

/** What the designer is doing: the selection, a stroke being drawn, and where fresh commands act. */
export function drawPointers(picture: Picture, frame: Frame): void {
  const { camera, sketch, pins } = frame;
  if (frame.selection) drawSelection(picture, frame);
  if (frame.hover?.kind === 'region') lightRegion(picture, frame, frame.hover.id, paint(PAPER, 0.55));
  polyline(picture.marks, camera, sketch, { colour: paint(GOLD), width: 2 });
  for (const { x, z } of sketch) picture.marks.square(CELLS.disc, camera.screenX(x), camera.screenY(z), 8, paint(GOLD));
  for (const { x, z } of pins)
    picture.marks.square(CELLS.pin, camera.screenX(x), camera.screenY(z) - PIN_SIZE / 2, PIN_SIZE, paint(WHITE));
}
