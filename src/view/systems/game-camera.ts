import { cameraFadeTunables } from '../../sim/effects/camera-fade.ts';
import { GameCamera } from '../../sim/effects/game-camera.ts';
import type { Point } from '../../sim/engine/maths.ts';
import { CELLS } from '../art/catalogue.ts';
import { paint, WHITE } from '../colour.ts';
import type { Overlay } from '../overlay.ts';
import type { Picture, Frame } from '../picture.ts';
import { line, ring, solidVertex, spotOf } from '../strokes.ts';

const COLOUR = 0xffe9a8;
/** The overlay's own pale yellow is lost on snow by day. */
const ON_SNOW = 0xb9821c;

/** The camera's place on the ground, the band across which tall things fade, and the circle beyond which none do. */
function drawGameCamera({ floor, marks, labels }: Picture, { world, camera, isSnowy, ambient }: Frame): void {
  const gameCamera = world.root.get(GameCamera);
  if (!gameCamera || world.players.length === 0) return;
  const { position, backward, focus } = gameCamera;
  const { fadeToDist, range, reach } = world.read(cameraFadeTunables);
  const colour = isSnowy && ambient[0] > 0.6 ? ON_SNOW : COLOUR;
  const inBand = (ahead: number, across: number): Point => ({
    x: position.x - backward.x * ahead + backward.z * across,
    z: position.z - backward.z * ahead - backward.x * across,
  });
  const edges = [
    { ahead: fadeToDist, text: 'clear from here', opacity: 0.45, side: 1 },
    { ahead: fadeToDist + range, text: 'solid from here', opacity: 0.04, side: -1 },
  ];
  for (const { ahead, text, opacity, side } of edges) {
    const ends = [inBand(ahead, side * reach), inBand(ahead, -side * reach)];
    for (const end of ends) solidVertex(floor, camera.screenX(end.x), camera.screenY(end.z), paint(colour, opacity));
    line(marks, camera, ends[0], ends[1], { colour: paint(colour, 0.9), width: 1.2 });
    labels.push({ text, style: 'name', ...spotOf(camera, inBand(ahead, -14), 0), alpha: 1 });
  }
  line(marks, camera, position, focus, { colour: paint(colour, 0.8), width: 1, dash: 4 });
  ring(marks, spotOf(camera, focus, reach * camera.zoom), { colour: paint(colour, 0.7), width: 1, dash: 6 });
  const aheadX = -backward.x * 15;
  const aheadY = -backward.z * 15;
  marks.turned(CELLS.camera, camera.screenX(position.x), camera.screenY(position.z), aheadX, aheadY, paint(WHITE));
}

export const CAMERA_OVERLAY: Overlay = {
  label: 'Game camera',
  colour: COLOUR,
  help: 'Where it stands, the band in which things fade, and how far that reaches.',
  isOffAtFirst: true,
  marks: drawGameCamera,
};
