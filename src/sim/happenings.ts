import { WARNING, type Happening } from './engine/happening.ts';
import { HAPPENING_ORDER, inOrder } from './released-order.ts';
import { SYSTEMS } from './systems.ts';

const declared = SYSTEMS.flatMap((each) => Object.values(each.happenings ?? {}));

/** Everything that the simulation reports to the event log. */
export const HAPPENINGS: readonly Happening[] = [...inOrder(HAPPENING_ORDER, declared), WARNING];
