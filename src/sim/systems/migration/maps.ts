import type { RunMap } from '../../engine/where.ts';
import { MigrationManager } from './migration-manager.ts';
import { FLOCK_DAYS } from './names.ts';

export const FLOCK_MAP: RunMap = {
  id: 'flocks',
  label: 'Flocks',
  help: 'A flock follows a player whom it meets, so it stays longer where they are.',
  unit: 'share of the time with a flock',
  metric: FLOCK_DAYS,
  period: 150,
  rooms(world) {
    const flocks = world.manager(MigrationManager).allPopulations();
    const regions = new Set(flocks.map(({ currentNode }) => currentNode));
    return [...regions].flatMap((name) => world.map.regions.get(name)?.rooms ?? []);
  },
};
