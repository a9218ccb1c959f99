import { useEffect, useState } from 'preact/hooks';
import { showError } from '../../store/page/status-store.ts';

/** What the browser keeps of one kind, and a way to delete one of them. */
export function useStored<Item>(
  noun: string,
  list: () => Promise<Item[]>,
  discard: (item: Item) => Promise<void>,
): [items: readonly Item[], remove: (item: Item) => void] {
  const [items, setItems] = useState<readonly Item[]>([]);
  const reload = async (): Promise<void> => setItems(await list());
  useEffect(() => void reload(), []);
  const remove = (item: Item): void => {
    discard(item).then(reload, (error) => showError(`That ${noun} was not deleted`, error));
  };
  return [items, remove];
}
