import type { OutOfTime } from '../../replay/run.ts';
import type { GroundJudge } from '../../sim/engine/where.ts';
import { isLandTile, tileCentre } from '../../sim/world/terrain.ts';
import type { Grid } from '../../sim/world/world-data.ts';
import { type GroundField, fieldOverTiles } from './field.ts';

/** In a survey, the value of ground that will qualify once something has passed. */
export const LATER = 0.5;
const VALUES = { now: 1, later: LATER, never: 0 };

/** Puts a rule map's question to the centre of each tile of land, a few rows at a time. */
export class Survey {
  readonly field: GroundField;
  private row = 0;
  private land = 0;
  private qualifying = 0;

  constructor(
    private readonly grid: Grid,
    readonly judge: GroundJudge,
  ) {
    this.field = fieldOverTiles(grid);
  }

  /** Of the land. */
  get share(): number {
    return this.qualifying / Math.max(1, this.land);
  }

  /** True once it is done. */
  goOn(outOfTime: OutOfTime = () => false): boolean {
    const { width, height, tiles } = this.grid;
    while (this.row < height) {
      for (let tile = this.row * width; tile < (this.row + 1) * width; tile++) {
        if (!isLandTile(tiles[tile])) continue;
        const { allows } = this.judge.rulingAt(tileCentre(this.grid, tile));
        this.field.values[tile] = VALUES[allows];
        this.land++;
        if (allows === 'now') this.qualifying++;
      }
      this.row++;
      if (outOfTime()) break;
    }
    return this.row === height;
  }
}
