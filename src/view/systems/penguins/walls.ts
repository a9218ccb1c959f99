import { BrickWall } from 'lucide';
import { wallsOf } from '../../../sim/systems/penguins/walls.ts';
import { WallCells } from '../../../sim/world/wall-cells.ts';
import type { WallPiece } from '../../../sim/world/world-data.ts';
import { CELLS, FEET } from '../../art/catalogue.ts';
import { INK, pack, paint } from '../../colour.ts';
import type { Overlay } from '../../overlay.ts';
import { type Frame, Picture } from '../../picture.ts';
import type { Tool } from '../../tool.ts';

const STONE = 0xd8d2c4;
const PIECE_SIZE = 1.55;
const LEAST_DOT = 2;

const fromBackToFront = new WeakMap<WallCells, readonly WallPiece[]>();

function piecesOf(walls: WallCells): readonly WallPiece[] {
  const pieces = fromBackToFront.get(walls) ?? walls.pieces.toSorted((a, b) => a.z - b.z);
  fromBackToFront.set(walls, pieces);
  return pieces;
}

function drawPiece({ decals }: Picture, { camera, ambient }: Frame, { kind, stands, x, z }: WallPiece): void {
  const half = (PIECE_SIZE * camera.zoom) / 2;
  const colour = pack(...ambient, 1);
  const left = camera.screenX(Math.floor(x) + 0.5);
  const top = camera.screenY(Math.floor(z) + 1) - 2 * half * FEET;
  // An open gate is seen edge on.
  const isOpen = kind === 'gate' && !stands;
  const cell = CELLS[kind === 'wall' && !stands ? 'rubble' : kind];
  decals.stretched(cell, isOpen ? left - half / 2 : left, top, isOpen ? half / 3 : half, half, colour);
}

function drawWalls(picture: Picture, frame: Frame): void {
  const { server, camera, farness } = frame;
  const inView = wallsOf(server).flatMap((walls) => piecesOf(walls).filter((piece) => camera.sees(piece, PIECE_SIZE)));
  if (farness === 0) return inView.forEach((piece) => drawPiece(picture, frame, piece));
  const side = Math.max(LEAST_DOT, camera.zoom);
  for (const [colour, outline] of [
    [INK, 2],
    [STONE, 0],
  ]) {
    for (const { x, z, stands } of inView)
      if (stands)
        picture.decals.square(CELLS.disc, camera.screenX(x), camera.screenY(z), side + outline, paint(colour));
  }
}

export const WALL_OVERLAY: Overlay = {
  label: 'Walls and gates',
  colour: STONE,
  help: 'Penguins start no colony beyond one that stands. Rubble and open gates let them through.',
  ground: drawWalls,
};

export const WALL_TOOL: Tool = {
  label: 'Draw a wall',
  hint: 'Click its corners, then finish. Penguins start no colony that they would have to cross it to reach.',
  icon: BrickWall,
  gesture: 'line',
  act: ({ points }) => ({ type: 'buildWall', points }),
};
