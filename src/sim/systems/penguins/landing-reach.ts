import { between, distance, ORIGIN, type Point, pointAt, TAU } from '../../engine/maths.ts';
import { Tuning } from '../../engine/tuning.ts';
import { tilesToCoast } from '../../world/shore-distance.ts';
import { isLand, TILE_SIZE, tileIndexAt } from '../../world/terrain.ts';
import { WallCells } from '../../world/wall-cells.ts';
import type { Grid } from '../../world/world-data.ts';
import { rookeryTunables } from './rookery-tunables.ts';
import { searchRadii } from './site-search.ts';

/** Landings are tried this far apart along a circle. */
const ARC_STEP = 0.5;

export type Reach = 'reached' | 'too far inland' | 'no clear line' | 'behind a wall';

/** The offsets of a fan from angle 0, as `fanSearch` tests them. */
export function fanOffsets(tries: number, radius: number): Point[] {
  return Array.from({ length: tries }, (_, i) => pointAt(ORIGIN, (i * TAU) / tries, radius));
}

/** The search for a rookery, the other way round: from a site, to any landing whose search could find it. */
export class LandingReach {
  private readonly toCoast: Uint8Array;
  private readonly shoreRadius: number;
  private readonly shoreFan: readonly Point[];
  private readonly circles: readonly { radius: number; offsets: readonly Point[] }[];

  constructor(
    private readonly grid: Grid,
    private readonly walls: readonly WallCells[],
    tuning: Tuning,
  ) {
    const { shoreTries, shoreRadius } = tuning.read(rookeryTunables);
    this.toCoast = tilesToCoast(grid);
    this.shoreRadius = shoreRadius;
    this.shoreFan = fanOffsets(shoreTries, shoreRadius);
    this.circles = searchRadii(tuning).map((radius) => ({
      radius,
      offsets: fanOffsets(Math.ceil((TAU * radius) / ARC_STEP), radius),
    }));
  }

  /** No point nearer than this is on the other side of the coast. */
  roomAround(point: Point): number {
    const tile = tileIndexAt(this.grid, point);
    return tile < 0 ? 0 : (this.toCoast[tile] - 1) * TILE_SIZE;
  }

  reachOf(site: Point): Reach {
    let nearest: Reach = 'too far inland';
    for (const { radius, offsets } of this.circles) {
      if (this.roomAround(site) > radius + this.shoreRadius) continue;
      for (let i = 0; i < offsets.length; i++) {
        const point = { x: site.x + offsets[i].x, z: site.z + offsets[i].z };
        const isDry = isLand(this.grid, point);
        const toLandings = this.roomAround(point) - (isDry ? this.shoreRadius : 0);
        if (toLandings > 0) i += Math.floor(toLandings / ARC_STEP);
        if (!isDry && nearest === 'too far inland') nearest = 'no clear line';
        if (toLandings > 0 || !isDry || !this.isLanding(point) || !this.isClear(point, site)) continue;
        if (!this.walls.some((walls) => walls.areCrossedBy(point, site))) return 'reached';
        nearest = 'behind a wall';
      }
    }
    return nearest;
  }

  private isLanding({ x, z }: Point): boolean {
    return this.shoreFan.some((offset) => !isLand(this.grid, { x: x - offset.x, z: z - offset.z }));
  }

  /** As `isClearLine`, but it passes over the samples that must be land. */
  private isClear(from: Point, to: Point): boolean {
    const steps = Math.max(1, Math.ceil(distance(from, to)));
    for (let step = 0; step <= steps; step++) {
      const point = between(from, to, step / steps);
      if (!isLand(this.grid, point)) return false;
      step += this.roomAround(point);
    }
    return true;
  }
}
