import { happenings } from '../../engine/happening.ts';
import { prefabs } from '../../engine/names.ts';

export const supernovaPrefabs = prefabs('supernova', 'blocker', 'wagboss_robot_leg_fx');

export const supernovaLog = happenings('Effects', { supernova: 'Supernova burns' });
