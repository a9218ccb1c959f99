import { Trash2 } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { count } from '../../scenario/input-error.ts';
import { readLink } from '../../scenario/link.ts';
import { isWorldFor } from '../../scenario/scenario.ts';
import { showError } from '../../store/page/status-store.ts';
import type { LibraryEntry } from '../../store/storage/library.ts';
import { deleteStoredPicture, listStoredPictures } from '../../store/storage/pictures.ts';
import { deleteStoredWorld, listStoredWorlds, type StoredWorld } from '../../store/storage/stored-worlds.ts';
import { numberText } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';

interface ListProps<Item> {
  readonly title: string;
  readonly warning: string;
  readonly list: () => Promise<Item[]>;
  readonly discard: (item: Item) => Promise<void>;
  /** Its name after "Delete", and what its row shows. */
  readonly describe: (item: Item, index: number) => [name: string, ComponentChildren];
}

/** What the browser keeps of one kind. Links that were sent may need it too, so nothing is deleted unasked. */
function StoredList<Item>({ title, warning, list, discard, describe }: ListProps<Item>): VNode | null {
  const [items, setItems] = useState<readonly Item[]>([]);
  const reload = async (): Promise<void> => setItems(await list());
  useEffect(() => void reload(), []);
  if (items.length === 0) return null;
  const rowOf = (item: Item, index: number): VNode => {
    const [name, shown] = describe(item, index);
    const remove = (): Promise<void> => discard(item).then(reload, (error) => showError('That was not deleted', error));
    return (
      <li class="row spread">
        <span class="row">{shown}</span>
        <Button icon={Trash2} label={`Delete ${name}`} onClick={remove} />
      </li>
    );
  };
  return (
    <>
      <h3>{title}</h3>
      <p class="quiet">{warning}</p>
      <ul class="list">{items.map(rowOf)}</ul>
    </>
  );
}

function playsOn({ link }: LibraryEntry, world: StoredWorld): boolean {
  try {
    return isWorldFor(readLink(link).scenario.world, world);
  } catch {
    return false;
  }
}

export function StoredWorlds({ entries }: { entries: readonly LibraryEntry[] }): VNode {
  const describe = (world: StoredWorld): [string, string] => {
    const users = count(entries.filter((entry) => playsOn(entry, world)).length, 'scenario');
    return [`the world ${world.name}`, `${world.name} · ${numberText(world.bytes / 1000, 0)} kB, used by ${users}`];
  };
  return (
    <StoredList
      title="Worlds in this browser"
      warning="Once a world is deleted, scenarios and links that play on it ask for its save again."
      list={listStoredWorlds}
      discard={deleteStoredWorld}
      describe={describe}
    />
  );
}

function Thumbnail({ bytes }: { bytes: Uint8Array }): VNode {
  const address = useMemo(() => URL.createObjectURL(new Blob([bytes.slice()])), [bytes]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return <img src={address} alt="" height={32} />;
}

export function StoredPictures(): VNode {
  return (
    <StoredList
      title="Pictures in this browser"
      warning="Once a picture is deleted, effects that use it show the penguin."
      list={listStoredPictures}
      discard={([digest]) => deleteStoredPicture(digest)}
      describe={([, bytes], index) => [
        `picture ${index + 1}`,
        [<Thumbnail bytes={bytes} />, `${numberText(bytes.length / 1000, 1)} kB`],
      ]}
    />
  );
}
