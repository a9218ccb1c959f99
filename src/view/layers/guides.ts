import { distance, leastBy, TAU, type Point } from '../../sim/engine/maths.ts';
import type { World } from '../../sim/engine/world.ts';
import { tunableWithId, valueOf } from '../../sim/tuning.ts';
import { selectedEntity } from '../../store/page/map-store.ts';
import { CELLS } from '../art/catalogue.ts';
import type { Camera } from '../camera.ts';
import { GOLD, INK, paint } from '../colour.ts';
import type { Guide } from '../guide.ts';
import type { Picture, Frame, Spot } from '../picture.ts';
import { line, ring, spotOf, type Stroke } from '../strokes.ts';
import { GUIDES, PREFAB_VIEWS } from '../systems.ts';
import { numberText } from '../words.ts';

const HANDLE_RADIUS = 6;
const EDGE_MARGIN = 40;
/** Where on a circle its label and handle are tried, in turns from the east. Ranges that show together start apart. */
const LABEL_TURNS = [0.125, 0.875, 0.375, 0.625, 0.06, 0.94, 0.44, 0.56, 0.19, 0.81, 0.31, 0.69, 0, 0.5, 0.25, 0.75];

export function anchorOf(guide: Guide, world: World, near: Point): Point {
  return leastBy(guide.around(world), (point) => distance(point, near)) ?? near;
}

function isWellInside({ viewport }: Camera, { x, y }: Spot): boolean {
  return (
    Math.abs(x - viewport.left - viewport.width / 2) < viewport.width / 2 - EDGE_MARGIN &&
    Math.abs(y - viewport.height / 2) < viewport.height / 2 - EDGE_MARGIN
  );
}

function along(centre: Point, direction: Point, length: number): Point {
  return { x: centre.x + direction.x * length, z: centre.z + direction.z * length };
}

function drawShape(
  { marks }: Picture,
  camera: Camera,
  { towards }: Guide,
  centre: Point,
  length: number,
  stroke: Stroke,
): void {
  if (!towards) return ring(marks, spotOf(camera, centre, length * camera.zoom), stroke);
  const end = along(centre, towards, length);
  const across = { x: towards.z, z: -towards.x };
  line(marks, camera, along(end, across, 18 / camera.zoom), along(end, across, -18 / camera.zoom), stroke);
}

function drawGuide(
  picture: Picture,
  { server, camera }: Frame,
  id: string,
  near: Point,
  index: number,
  hasHandle: boolean,
): void {
  const guide = GUIDES.get(id);
  if (!guide) return;
  const tunable = tunableWithId(id);
  const length = Number(valueOf(server.tuning.changes, tunable));
  const usual = Number(tunable.default);
  const centre = anchorOf(guide, server, near);
  if (length !== usual)
    drawShape(picture, camera, guide, centre, usual, { colour: paint(INK, 0.45), width: 1.2, dash: 5 });
  drawShape(picture, camera, guide, centre, length, { colour: paint(INK, 0.7), width: 4 });
  drawShape(picture, camera, guide, centre, length, { colour: paint(GOLD), width: 2 });

  const turns = [...LABEL_TURNS.slice(index), ...LABEL_TURNS.slice(0, index)];
  const directions = guide.towards
    ? [guide.towards]
    : turns.map((turn) => ({ x: Math.cos(turn * TAU), z: -Math.sin(turn * TAU) }));
  const end = directions
    .map((direction) => along(centre, direction, length))
    .find((point) => isWellInside(camera, spotOf(camera, point, 0)));
  const twin = length === usual ? '' : ` (${tunable.inGame ? 'game' : 'usually'}: ${numberText(usual)})`;
  const text = `${tunable.label}: ${numberText(length)}${twin}`;
  if (!end) {
    const x = camera.viewport.left + camera.viewport.width / 2;
    if (!hasHandle)
      picture.labels.unshift({
        text: `${text} is off screen. Click the ring beside its control.`,
        style: 'guide',
        x,
        y: 56 + 18 * index,
        alpha: 1,
      });
    return;
  }
  const spot = spotOf(camera, end, HANDLE_RADIUS);
  line(picture.marks, camera, centre, end, { colour: paint(INK, 0.6), width: 1, dash: 3 });
  picture.labels.unshift({
    text,
    style: 'guide',
    x: spot.x,
    y: spot.y + (end.z > centre.z ? 17 : -17),
    alpha: 1,
    nudges: [0, 18, -18],
  });
  if (!hasHandle) return;
  picture.marks.square(CELLS.disc, spot.x, spot.y, 2 * HANDLE_RADIUS + 4, paint(INK));
  picture.marks.square(CELLS.disc, spot.x, spot.y, 2 * HANDLE_RADIUS, paint(GOLD));
  picture.handles.push({ ...spot, radius: 2 * HANDLE_RADIUS, id, centre, towards: guide.towards });
}

/** The distance of the control in use; or else the ranges of what is selected, with handles. */
export function drawGuides(picture: Picture, frame: Frame): void {
  const { guides, selection, world, camera } = frame;
  const selected = selectedEntity(world, selection);
  const ranges = PREFAB_VIEWS.get(selected?.prefab ?? '')?.ranges ?? [];
  const shown = guides.length > 0 ? guides : ranges;
  shown.forEach((id, index) => drawGuide(picture, frame, id, selected ?? camera, index, ranges.includes(id)));
}
