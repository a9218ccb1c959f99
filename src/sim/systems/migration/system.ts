import { shared } from '../../engine/callback.ts';
import { command, NAME, numberField, PLACE, refuse, wholeField } from '../../engine/command.ts';
import type { Point } from '../../engine/maths.ts';
import { type Demand, system } from '../../engine/system.ts';
import type { World } from '../../engine/world.ts';
import { refuseInCaves } from '../../world/caves.ts';
import { FLOCK_MAP } from './maps.ts';
import { MigrationManager } from './migration-manager.ts';
import { FLOCK_BIRDS, FLOCK_DAYS, FLOCK_MOVES, migrationLog, migrationPrefabs } from './names.ts';
import { OwnSpeciesRules, releaseFlock } from './species.ts';
import { migrationTunables } from './tunables.ts';

const MOST_IN_A_FLOCK = 50;

function regionAt(world: World, at: Point): string {
  return world.map.regionAt(at) ?? refuse('Flocks can only be in a region');
}

/** Flocks act on nothing else. */
export function measuresFlocks({ measured }: Demand): boolean {
  return [FLOCK_MOVES.id, FLOCK_DAYS.id, FLOCK_BIRDS.id, 'timeShadowed'].some((id) => measured.includes(id));
}

export const migrationSystem = system({
  id: 'migration',
  isNeeded: measuresFlocks,
  tunables: [migrationTunables],
  prefabs: migrationPrefabs,
  metrics: [FLOCK_MOVES, FLOCK_DAYS, FLOCK_BIRDS],
  runMaps: [FLOCK_MAP],
  events: migrationLog,
  populate: (world) => world.root.add(MigrationManager),
  commands: {
    addSpecies: command({
      fields: {
        name: NAME,
        flockSize: wholeField(1, MOST_IN_A_FLOCK),
        stay: numberField(1, 3600),
        extraStay: numberField(0, 3600),
        pathLength: wholeField(1, 15),
      },
      perform(world, species) {
        const manager = world.manager(MigrationManager);
        if (manager.rulesOf(species.name)) refuse(`There is already a species called ${species.name}`);
        manager.createMigrationType(shared(new OwnSpeciesRules(species)));
      },
    }),
    releaseFlock: command({
      fields: { species: NAME, at: PLACE },
      mostEntities: () => MOST_IN_A_FLOCK,
      perform(world, { species, at }) {
        refuseInCaves(world, 'migration');
        if (!world.manager(MigrationManager).rulesOf(species)) refuse(`There is no species called ${species} yet`);
        releaseFlock(world, species, regionAt(world, at));
      },
    }),
    sendFlock: command({
      fields: { flock: wholeField(0, Number.MAX_SAFE_INTEGER), at: PLACE },
      perform(world, { flock: uid, at }) {
        const manager = world.manager(MigrationManager);
        const flock = manager.getPopulationGroup(uid) ?? refuse(`There is no flock ${uid}`);
        manager.migratePopulationToNode(flock.type, flock, regionAt(world, at));
      },
    }),
  },
});
