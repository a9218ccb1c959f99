/** Keeps the order of the rest. On short lists this is quicker than `indexOf` and `splice`. */
export function removeItem<T>(list: readonly T[], item: T): void {
  const items = list as T[];
  let index = 0;
  while (index < items.length && items[index] !== item) index++;
  if (index === items.length) return;
  for (let i = index + 1; i < items.length; i++) items[i - 1] = items[i];
  items.pop();
}

/** The empty list that all entities and all copies share, since most lists stay empty. Freezing it would slow loops. */
export const NONE: readonly never[] = [];

/** Adds to a list that starts as `NONE`, and gives the list to keep. */
export function appended<T>(items: readonly T[], item: T): readonly T[] {
  if (items === NONE) return [item];
  (items as T[]).push(item);
  return items;
}
