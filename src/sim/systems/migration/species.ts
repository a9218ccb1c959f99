import type { World } from '../../engine/world.ts';
import { MigrationManager } from './migration-manager.ts';
import { streamFor, type MigrationData } from './population.ts';

export interface OwnSpecies {
  readonly name: string;
  readonly flockSize: number;
  readonly stay: number;
  readonly extraStay: number;
  readonly pathLength: number;
}

/** A designer's species: it stays so long in each region, then goes to any neighbour. */
export function ownSpecies({ name, flockSize, stay, extraStay, pathLength }: OwnSpecies): MigrationData {
  return {
    type: name,
    getMaxGroupPopulation: () => flockSize,
    getMigrateTime: (world) => stay + streamFor(world, name).between(0, extraStay),
    getMigrateTimeMult: () => 1,
    getNumPathNodes: () => pathLength,
  };
}

/** Starts a full flock of a registered species. */
export function releaseFlock(world: World, type: string, region: string): void {
  const manager = world.manager(MigrationManager);
  const uid = manager.createPopulationGroup(type, region);
  const size = manager.rulesOf(type)?.getMaxGroupPopulation(world) ?? 0;
  for (let bird = 0; bird < size; bird++) manager.addEntityToPopulationGroup(uid, world.spawn('migrant'));
}
