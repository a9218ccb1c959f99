import { refuse } from '../../engine/command.ts';
import { Component, type HashedState } from '../../engine/component.ts';
import { between, distance, type Point, sumOf } from '../../engine/maths.ts';
import { World } from '../../engine/world.ts';
import { isLand } from '../../world/terrain.ts';
import { WallCells } from '../../world/wall-cells.ts';
import type { WallPiece } from '../../world/world-data.ts';

/** The most that one command builds. */
const MOST_PIECES = 5000;
/** Samples this far apart leave no cell of a line out, but where it only clips a corner. */
const SAMPLES_PER_UNIT = 2;

/** The walls that a designer has drawn. */
export class BuiltWalls extends Component {
  static readonly id = 'builtwalls';

  cells = new WallCells([]);

  /** A piece in each cell of land along some points, at its centre, as players build. */
  build(points: readonly Point[]): void {
    const legs = points.map((to, i) => ({ from: points[Math.max(0, i - 1)], to }));
    if (sumOf(legs.map(({ from, to }) => distance(from, to))) > MOST_PIECES)
      refuse(`One wall can be at most ${MOST_PIECES} units long`);
    const pieces = new Map<string, WallPiece>();
    for (const { from, to } of legs) {
      const steps = Math.max(1, Math.ceil(SAMPLES_PER_UNIT * distance(from, to)));
      for (let step = 0; step <= steps; step++) {
        const at = between(from, to, step / steps);
        const piece = { kind: 'wall', x: Math.floor(at.x) + 0.5, z: Math.floor(at.z) + 0.5, stands: true } as const;
        if (isLand(this.world.map.data, piece)) pieces.set(`${piece.x} ${piece.z}`, piece);
      }
    }
    if (pieces.size === 0) refuse('A wall needs land');
    this.cells = new WallCells([...this.cells.pieces, ...pieces.values()]);
  }

  override hashedState(): HashedState {
    return { pieces: this.cells.pieces.map(({ x, z }) => [x, z]) };
  }
}

/** A save's walls, and then those that were drawn. */
export function wallsOf({ map, root }: World): WallCells[] {
  const built = root.get(BuiltWalls);
  return built ? [map.walls, built.cells] : [map.walls];
}
