import { NONE } from '../../engine/lists.ts';
import { distance, type Point } from '../../engine/maths.ts';
import { Tuning } from '../../engine/tuning.ts';
import type { GroundJudge, RuleMap, Ruling, RunMap } from '../../engine/where.ts';
import { World } from '../../engine/world.ts';
import { isLand } from '../../world/terrain.ts';
import type { WorldData } from '../../world/world-data.ts';
import { fanOffsets, LandingReach } from './landing-reach.ts';
import { COLONIES } from './metrics.ts';
import { penguinLog } from './names.ts';
import { PenguinSpawner } from './penguin-spawner.ts';
import { penguinTunables } from './penguin-tunables.ts';
import { rookeryTunables } from './rookery-tunables.ts';
import { searchRadii } from './site-search.ts';
import { BuiltWalls, wallsOf } from './walls.ts';

function never(reason: string): Ruling {
  return { allows: 'never', reason: `No colony: ${reason}.` };
}

const RULINGS = {
  reached: { allows: 'now', reason: 'A colony can start here.' },
  'near a colony': { allows: 'later', reason: 'Not while the colony nearby stands. It goes in spring.' },
  cave: never('caves have no penguins'),
  'no search': never('the search radius is too small for the game to look'),
  'not land': never('this is not land'),
  'too near water': never('too near the water'),
  'near a structure': never('too near a structure'),
  'too far inland': never('too far from any shore'),
  'no clear line': never('no shore at the search’s distance has a straight way here'),
  'behind a wall': never('walls bar every way from the shore'),
} satisfies Record<string, Ruling>;

function structuresIn(world: World): Point[] {
  return [...world.entities.values()].filter((entity) => entity.hasTag('structure')).map(({ position }) => position);
}

function rookeriesIn(world: World): Point[] {
  return world.manager(PenguinSpawner).colonies.map(({ rookery }) => rookery);
}

/** Puts the rookery's tests to any spot. */
class SiteJudge implements GroundJudge {
  private readonly grid: WorldData;
  private readonly reach: LandingReach;
  private readonly surroundings: readonly Point[];
  private readonly searches: boolean;
  private readonly rookeries: readonly Point[];
  private readonly structures: readonly Point[];
  /** Those near the row of the last spot. Spots are mostly asked about row by row. */
  private row = { z: NaN, structures: NONE as readonly Point[] };

  constructor(
    world: World,
    private readonly tuning: Tuning,
  ) {
    const { clearanceTries, clearance } = tuning.read(rookeryTunables);
    this.grid = world.map.data;
    this.reach = new LandingReach(this.grid, wallsOf(world), tuning);
    this.surroundings = fanOffsets(clearanceTries, clearance);
    this.searches = searchRadii(tuning).length > 0;
    this.rookeries = rookeriesIn(world);
    this.structures = structuresIn(world);
  }

  rulingAt(site: Point): Ruling {
    return RULINGS[this.obstacleAt(site)];
  }

  private obstacleAt(site: Point): keyof typeof RULINGS {
    if (!isLand(this.grid, site)) return 'not land';
    if (this.grid.kind === 'cave') return 'cave';
    if (!this.searches) return 'no search';
    if (this.isNearWater(site)) return 'too near water';
    if (this.isNearStructure(site)) return 'near a structure';
    const reach = this.reach.reachOf(site);
    const { colonySpacing } = this.tuning.read(penguinTunables);
    return reach === 'reached' && this.rookeries.some((rookery) => distance(rookery, site) < colonySpacing)
      ? 'near a colony'
      : reach;
  }

  private isNearWater({ x, z }: Point): boolean {
    if (this.reach.roomAround({ x, z }) > this.tuning.read(rookeryTunables).clearance) return false;
    return this.surroundings.some((offset) => !isLand(this.grid, { x: x + offset.x, z: z + offset.z }));
  }

  private isNearStructure(site: Point): boolean {
    const { structureDistance } = this.tuning.read(penguinTunables);
    if (site.z !== this.row.z)
      this.row = {
        z: site.z,
        structures: this.structures.filter(({ z }) => Math.abs(z - site.z) <= structureDistance),
      };
    return this.row.structures.some((structure) => distance(structure, site) <= structureDistance);
  }
}

export const SITE_MAP: RuleMap = {
  id: 'sites',
  label: 'Colonies',
  help: 'Ground on which the game’s search could start a penguin colony, from some landing. Which it picks depends on where players walk.',
  metric: COLONIES,
  inputsOf(world, tuning) {
    const { structureDistance, colonySpacing } = tuning.read(penguinTunables);
    const rules = [tuning.read(rookeryTunables), searchRadii(tuning), structureDistance, colonySpacing];
    return [rules, structuresIn(world), rookeriesIn(world), world.root.get(BuiltWalls)?.cells.pieces];
  },
  judge: (world, tuning) => new SiteJudge(world, tuning),
};

export const COLONY_MAP: RunMap = {
  id: 'colonies',
  label: 'Colonies',
  help: 'Colonies follow where the players walk, so another route gives another map.',
  unit: 'new colonies per run',
  metric: COLONIES,
  counts: penguinLog.colonyFounded,
  nearby: 30,
};
