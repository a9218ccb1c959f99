import { distance, type Point } from '../../engine/maths.ts';
import type { Tuning } from '../../engine/tuning.ts';
import type { World } from '../../engine/world.ts';
import { fanSearch, isClearLine, isLand } from '../../world/terrain.ts';
import type { Colony } from './colony.ts';
import { penguinTunables } from './penguin-tunables.ts';
import { LEAST_SEARCH_RADIUS, rookeryTunables, SEARCH_STEP } from './rookery-tunables.ts';
import { wallsOf } from './walls.ts';

export type ProbeResult =
  | 'not water'
  | 'water'
  | 'not land'
  | 'no clear line'
  | 'behind a wall'
  | 'too near water'
  | 'near a structure'
  | 'near a colony'
  | 'landing'
  | 'rookery';

export interface Probe extends Point {
  readonly verdict: ProbeResult;
}

/** How far from the landing a rookery is sought, in turn. A second radius that is set is tried however small. */
export function searchRadii(tuning: Tuning): number[] {
  const { firstRadius, secondRadius } = tuning.read(rookeryTunables);
  const radii = firstRadius > LEAST_SEARCH_RADIUS ? [firstRadius] : [];
  if (secondRadius > LEAST_SEARCH_RADIUS || tuning.isSet(rookeryTunables, 'secondRadius')) radii.push(secondRadius);
  for (let radius = secondRadius - SEARCH_STEP; radius > LEAST_SEARCH_RADIUS; radius -= SEARCH_STEP) radii.push(radius);
  return radii;
}

/** One try's search for a landing and a rookery. It keeps every point that it tested, so that it can be shown. */
export class SiteSearch {
  readonly probes: Probe[] = [];

  constructor(
    private readonly world: World,
    readonly origin: Point,
  ) {}

  /** Land beside water, in sight of the player. */
  findLanding(): Point | null {
    const { world, origin } = this;
    const { waterTries, waterRadius, shoreTries, shoreRadius } = world.read(rookeryTunables);
    let landing: Point | null = null;
    fanSearch(origin, { tries: waterTries, radius: waterRadius, angle: world.random('penguins').angle() }, (water) => {
      if (this.judge(water, isLand(world.map.data, water) ? 'not water' : 'water') !== 'water') return false;
      const fan = { tries: shoreTries, radius: shoreRadius, angle: 0 };
      landing = fanSearch(
        water,
        fan,
        (shore) => this.judge(shore, this.obstacle(origin, shore) ?? 'landing') === 'landing',
      );
      return landing !== null;
    });
    return landing;
  }

  findColonyWithRoom(landing: Point, colonies: readonly Colony[]): Colony | undefined {
    const rookery = this.world.read(rookeryTunables);
    const penguins = this.world.read(penguinTunables);
    return colonies.find(
      (colony) =>
        colony.members.size <= rookery.capacity - rookery.roomNeeded * penguins.flockSize &&
        distance(colony.rookery, landing) <= rookery.reuseDistance &&
        isClearLine(this.world.map.data, landing, colony.rookery) &&
        !this.wallBetween(landing, colony.rookery),
    );
  }

  findRookery(landing: Point, colonies: readonly Colony[]): Point | null {
    const { siteTries } = this.world.read(rookeryTunables);
    const suits = (site: Point): boolean =>
      this.judge(
        site,
        this.obstacle(landing, site) ?? this.wallBetween(landing, site) ?? this.judgeSite(site, colonies),
      ) === 'rookery';
    for (const radius of searchRadii(this.world.tuning)) {
      const site = fanSearch(
        landing,
        { tries: siteTries, radius, angle: this.world.random('penguins').angle() },
        suits,
      );
      if (site) return site;
    }
    return null;
  }

  private obstacle(from: Point, to: Point): ProbeResult | null {
    if (!isLand(this.world.map.data, to)) return 'not land';
    return isClearLine(this.world.map.data, from, to) ? null : 'no clear line';
  }

  private wallBetween(from: Point, to: Point): ProbeResult | null {
    return wallsOf(this.world).some((walls) => walls.areCrossedBy(from, to)) ? 'behind a wall' : null;
  }

  private judgeSite(site: Point, colonies: readonly Colony[]): ProbeResult {
    const { map, tuning } = this.world;
    const surroundings = {
      tries: tuning.read(rookeryTunables).clearanceTries,
      radius: tuning.read(rookeryTunables).clearance,
      angle: 0,
    };
    if (fanSearch(site, surroundings, (point) => !isLand(map.data, point))) return 'too near water';
    if (this.world.findEntities('structure', site, tuning.read(penguinTunables).structureDistance).length > 0)
      return 'near a structure';
    const crowded = colonies.some(
      (colony) => distance(colony.rookery, site) < tuning.read(penguinTunables).colonySpacing,
    );
    return crowded ? 'near a colony' : 'rookery';
  }

  private judge({ x, z }: Point, verdict: ProbeResult): ProbeResult {
    this.probes.push({ x, z, verdict });
    return verdict;
  }
}
