import { Entity } from '../../../sim/engine/entity.ts';
import { angleOf, between, lerp, type Point, pointAt, progress } from '../../../sim/engine/maths.ts';
import type { Pose } from '../../../sim/engine/transform.ts';
import { ATTACK_LANDS_AT, QueenMoves } from '../../../sim/systems/honey/queen-moves.ts';
import { queenTunables } from '../../../sim/systems/honey/tunables.ts';
import { CELLS } from '../../art/catalogue.ts';
import { paint, WHITE } from '../../colour.ts';
import { entitiesOf } from '../../guide.ts';
import { CHEST } from '../../layers/sprites.ts';
import type { Overlay } from '../../overlay.ts';
import { type Frame, Picture } from '../../picture.ts';
import { line, polyline, ring, spotOf } from '../../strokes.ts';

const HONEY_COLOUR = 0xf2ae2a;
/** The tick of an attack at which the honey leaves her. */
const THROWN_AT = 8;
const SLASH_TICKS = 7;

/** A few blobs, in an arc from her sting to the player. */
function drawThrownHoney(
  { marks }: Picture,
  { camera, time }: Frame,
  queen: Entity,
  target: Entity,
  ticks: number,
): void {
  for (const [lag, size] of [
    [2, 0.35],
    [1, 0.55],
    [0, 0.95],
  ]) {
    const share = progress(ticks - lag * 0.8, THROWN_AT, ATTACK_LANDS_AT);
    if (share === 0) continue;
    const at = between(queen.poseAt(time), target.poseAt(time), share);
    const height = lerp(queen.transform.y + CHEST, 0.3, share) + 1.2 * Math.sin(Math.PI * share);
    const { x, y } = spotOf(camera, { x: at.x, z: at.z - height }, 0);
    marks.square(CELLS.disc, x, y, (size + 0.16) * camera.zoom, paint(0x7a4a10));
    marks.square(CELLS.disc, x, y, size * camera.zoom, paint(HONEY_COLOUR));
  }
}

function drawDashLines({ marks }: Picture, { camera, time }: Frame, { x, z, facing }: Pose, height: number): void {
  for (const side of [-1, -0.35, 0.35, 1]) {
    const behind = (length: number): Point => ({
      x: x - facing.x * length - facing.z * side,
      z: z - height - facing.z * length + facing.x * side,
    });
    const start = 2.2 + 0.5 * Math.sin(time * 0.9 + 5 * side);
    line(marks, camera, behind(start), behind(start + 3.4 - 1.5 * Math.abs(side)), {
      colour: paint(WHITE, 0.75),
      width: 0.09 * camera.zoom,
    });
  }
}

function drawQueen(picture: Picture, frame: Frame, queen: Entity): void {
  const { camera, time, server } = frame;
  const { animation, animationStart } = queen.look;
  const pose = queen.poseAt(time);
  const height = queen.transform.y + 2 * CHEST;
  const ticks = time - animationStart;
  const target = server.entities.get(queen.id)?.get(QueenMoves)?.attackTarget;
  if (animation === 'attack' && target) drawThrownHoney(picture, frame, queen, target, ticks);
  if (animation === 'dash') drawDashLines(picture, frame, pose, height);
  if (animation !== 'orders' && !(animation === 'enter' && ticks > 60)) return;
  const spread = (ticks % 20) / 20;
  const spot = spotOf(camera, { x: pose.x, z: pose.z - height }, (2 + 4 * spread) * camera.zoom);
  ring(picture.marks, spot, { colour: paint(0xffe9a8, 0.8 * (1 - spread)), width: 0.12 * camera.zoom });
}

function drawSlash({ marks }: Picture, { camera, time }: Frame, player: Entity): void {
  const share = (time - player.look.animationStart) / SLASH_TICKS;
  if (player.look.animation !== 'strike' || share >= 1) return;
  const { x, z, facing } = player.poseAt(time);
  const heading = angleOf(facing.x, facing.z);
  const arc = Array.from({ length: 8 }, (_, i) =>
    pointAt({ x, z: z - CHEST }, heading + 0.9 * share + 0.16 * (i - 6), 1.9),
  );
  polyline(marks, camera, arc, { colour: paint(WHITE, 0.9 * (1 - share * share)), width: 0.16 * camera.zoom });
}

function drawFight(picture: Picture, frame: Frame): void {
  const { world, farness } = frame;
  if (farness > 0) return;
  for (const player of world.players) drawSlash(picture, frame, player);
  if (world.read(queenTunables).behaviour !== 'fights') return;
  for (const queen of entitiesOf(world, 'beequeen')) drawQueen(picture, frame, queen);
}

export const FIGHT_OVERLAY: Overlay = {
  label: 'The queen’s fight',
  colour: HONEY_COLOUR,
  help: 'Blows, thrown honey, dashes and her calls to her guards.',
  air: drawFight,
};
