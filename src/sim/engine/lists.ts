/** Keeps the order of the rest. On short lists this is quicker than `splice`, which builds an array to return. */
export function removeItem<T>(items: T[], item: T): void {
  const index = items.indexOf(item);
  if (index < 0) return;
  for (let i = index + 1; i < items.length; i++) items[i - 1] = items[i];
  items.pop();
}
