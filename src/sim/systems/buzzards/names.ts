import { eventKinds } from '../../engine/event-kind.ts';
import { runningTotal } from '../../engine/metric.ts';
import { eventNamed, prefabs } from '../../engine/names.ts';

export const buzzardPrefabs = prefabs('circlingbuzzard', 'circlingbuzzard_lunar', 'buzzardspawner', 'buzzard');

export const buzzardLog = eventKinds('Buzzards', {
  buzzardMutated: 'Buzzard joined a flock',
  flockFollows: 'Flock follows',
  flockGivesUp: 'Flock gives up',
});

export const TIME_SHADOWED = runningTotal('timeShadowed', {
  label: 'Time followed by buzzards',
  unit: 's',
  help: 'The time for which a flock circles a player, summed over players.',
  groups: ['migration'],
  needs: 'a player in the same region as a flock',
});

/** A spawner has gained or lost birds. */
export const BIRDS_CHANGED = eventNamed('buzzardschanged');
