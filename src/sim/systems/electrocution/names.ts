import { happenings } from '../../engine/happening.ts';
import { prefabs } from '../../engine/names.ts';

export const shockPrefabs = prefabs('electrocute_fx', 'shock_arc_fx', 'electric_attack_fx');

export const shockLog = happenings('Effects', { lightning: 'Electric attack', shock: 'Electrocuted' });
