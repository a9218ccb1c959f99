import { eventKinds } from '../../engine/event-kind.ts';
import { prefabs } from '../../engine/names.ts';

export const shockPrefabs = prefabs('electrocute_fx', 'shock_arc_fx', 'electric_attack_fx');

export const shockLog = eventKinds('Effects', { lightning: 'Electric attack', shock: 'Electrocuted' });
