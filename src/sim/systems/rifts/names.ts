import { eventKinds } from '../../engine/event-kind.ts';
import { eventNamed, prefabs } from '../../engine/names.ts';

export const riftPrefabs = prefabs('lunarrift_portal');

export const riftLog = eventKinds('Rifts and hail', {
  riftOpened: 'Rift opened',
  riftGrew: 'Rift grew',
  riftClosed: 'Rift closed',
  hailBegan: 'Hail began',
  hailEnded: 'Hail ended',
});

export const RIFT_CHANGED = eventNamed('lunarriftchanged');
/** Its data is whether hail is now falling. */
export const HAIL_CHANGED = eventNamed<boolean>('islunarhailing');
