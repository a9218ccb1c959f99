import { eventKinds } from '../../engine/event-kind.ts';
import { runningTotal } from '../../engine/metric.ts';
import { prefabs } from '../../engine/names.ts';

export const migrationPrefabs = prefabs('migrant');

export const migrationLog = eventKinds('Buzzards', { flockMoved: 'Flock moved' });

export const FLOCK_MOVES = runningTotal('flockMoves', {
  label: 'Flock moves',
  help: 'Moves between regions, by all flocks.',
  groups: ['migration'],
  needs: 'a flock, and a run that outlasts its stay',
});
