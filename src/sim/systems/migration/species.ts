import type { World } from '../../engine/world.ts';
import { MigrationManager } from './migration-manager.ts';
import { migrationPrefabs } from './names.ts';
import { streamFor, type MigrationData } from './population.ts';

export interface OwnSpecies {
  readonly name: string;
  readonly flockSize: number;
  readonly stay: number;
  readonly extraStay: number;
  readonly pathLength: number;
}

/** A designer's species: it stays so long in each region, then goes to any neighbour. */
export class OwnSpeciesRules implements MigrationData {
  readonly type: string;
  readonly numPathNodes: number;

  constructor(private readonly species: OwnSpecies) {
    this.type = species.name;
    this.numPathNodes = species.pathLength;
  }

  getMaxGroupPopulation(): number {
    return this.species.flockSize;
  }

  getMigrateTime(world: World): number {
    return this.species.stay + streamFor(world, this.type).between(0, this.species.extraStay);
  }

  getMigrateTimeMult(): number {
    return 1;
  }
}

/** Starts a full flock of a registered species. */
export function releaseFlock(world: World, type: string, region: string): void {
  const manager = world.manager(MigrationManager);
  const uid = manager.createPopulationGroup(type, region);
  const size = manager.rulesOf(type)?.getMaxGroupPopulation(world) ?? 0;
  for (let bird = 0; bird < size; bird++)
    manager.addEntityToPopulationGroup(uid, world.spawn(migrationPrefabs.migrant));
}
