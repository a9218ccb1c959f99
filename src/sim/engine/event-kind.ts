/** A kind of entry in the event log. */
export interface EventKind {
  readonly id: string;
  readonly topic: string;
  readonly label: string;
}

export function eventKinds<Id extends string>(
  topic: string,
  labels: Record<Id, string>,
): Readonly<Record<Id, EventKind>> {
  const entries = Object.entries(labels).map(([id, label]) => [id, { id, topic, label }]);
  return Object.fromEntries(entries);
}

export const WARNING: EventKind = { id: 'warning', topic: 'Warnings', label: 'Warning' };
