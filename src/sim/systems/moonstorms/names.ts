import { eventKinds } from '../../engine/event-kind.ts';
import { runningTotal } from '../../engine/metric.ts';
import { prefabs } from '../../engine/names.ts';

export const stormPrefabs = prefabs('moonstormmarker_big');

export const stormLog = eventKinds('Moonstorms', {
  stormStarted: 'Storm started',
  stormMoved: 'Storm moved',
  stormStopped: 'Storm stopped',
});

export const STORM_EXPOSURE = runningTotal('stormExposure', {
  label: 'Time in a storm',
  unit: 's',
  help: 'Summed over players. A second at half the storm’s strength counts as half a second.',
  groups: ['storms'],
  needs: 'a player inside a moonstorm',
});

export const STORM_MOVES = runningTotal('stormMoves', {
  label: 'Storm moves',
  help: 'How often the moonstorm has moved on to other rooms.',
  groups: ['storms'],
  needs: 'a moonstorm, and a run that outlasts its first days',
});
