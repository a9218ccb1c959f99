import { WARNING, type EventKind } from './engine/event-kind.ts';
import { EVENT_ORDER, inOrder } from './released-order.ts';
import { SYSTEMS } from './systems.ts';

const declared = SYSTEMS.flatMap((each) => Object.values(each.events ?? {}));

/** Everything that the simulation reports to the event log. */
export const EVENT_KINDS: readonly EventKind[] = [...inOrder(EVENT_ORDER, declared), WARNING];
