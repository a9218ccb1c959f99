import { eventKinds } from '../../engine/event-kind.ts';
import { prefabs } from '../../engine/names.ts';

export const supernovaPrefabs = prefabs('supernova', 'blocker', 'wagboss_robot_leg_fx');

export const supernovaLog = eventKinds('Effects', { supernova: 'Supernova burns' });
