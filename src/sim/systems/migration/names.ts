import { eventKinds } from '../../engine/event-kind.ts';
import { levelOf, metric, type Metric, runningTotal } from '../../engine/metric.ts';
import { prefabs } from '../../engine/names.ts';
import { ticksPerDay } from '../../world/seasons.ts';

export const migrationPrefabs = prefabs('migrant');

export const migrationLog = eventKinds('Buzzards', { flockMoved: 'Flock moved' });

export const FLOCK_MOVES = runningTotal('flockMoves', {
  label: 'Flock moves',
  help: 'Moves between regions, by all flocks.',
  groups: ['migration'],
  needs: 'a flock, and a run that outlasts its stay',
});

export const FLOCK_BIRDS: Metric<'flockBirds'> = metric('flockBirds', {
  label: 'Birds in flocks',
  help: 'In all flocks together, averaged over the run so far.',
  groups: ['rifts', 'hail', 'shadows', 'migration'],
  needs: 'a flock, which hail makes only while a rift is open',
  read(world) {
    const { now, sum } = levelOf(world, FLOCK_BIRDS);
    return world.tick > 0 ? sum / world.tick : now;
  },
});

export const FLOCK_DAYS = metric('flockDays', {
  label: 'Days with flocks',
  help: 'The time for which there is any flock.',
  groups: ['rifts', 'hail'],
  needs: FLOCK_BIRDS.needs,
  read: (world) => levelOf(world, FLOCK_BIRDS).ticksAboveZero / ticksPerDay(world.tuning),
});
