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
  label: 'Storm exposure',
  unit: 's',
  help: 'Time in a moonstorm, weighted by its level and summed over players.',
  groups: ['storms'],
  needs: 'a player inside a moonstorm',
});
