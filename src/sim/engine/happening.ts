/** A kind of entry in the event log. */
export interface Happening {
  readonly id: string;
  readonly topic: string;
  readonly label: string;
}

export function happenings<Id extends string>(
  topic: string,
  labels: Record<Id, string>,
): Readonly<Record<Id, Happening>> {
  const entries = Object.entries(labels).map(([id, label]) => [id, { id, topic, label }]);
  return Object.fromEntries(entries);
}

export const WARNING: Happening = { id: 'warning', topic: 'Warnings', label: 'Warning' };
