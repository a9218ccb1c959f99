/** Keeps the order of the rest. */
export function removeItem<T>(list: T[], item: T): void {
  const index = list.indexOf(item);
  if (index < 0) return;
  for (let i = index + 1; i < list.length; i++) list[i - 1] = list[i];
  list.pop();
}

/** Most of an entity's lists stay empty, so they start as this one, and are replaced when they change. */
export const NONE: readonly never[] = [];

export function without<T>(list: readonly T[], item: T): readonly T[] {
  const rest = list.filter((each) => each !== item);
  return rest.length > 0 ? rest : NONE;
}
