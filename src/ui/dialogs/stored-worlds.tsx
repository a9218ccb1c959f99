import { Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { count } from '../../scenario/input-error.ts';
import { readLink } from '../../scenario/link.ts';
import { isWorldFor, keyOf } from '../../scenario/scenario.ts';
import type { LibraryEntry } from '../../store/storage/library.ts';
import { deleteStoredWorld, listStoredWorlds, type StoredWorld } from '../../store/storage/stored-worlds.ts';
import { numberText } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';
import { useStored } from './use-stored.ts';

function playsOn({ link }: LibraryEntry, world: StoredWorld): boolean {
  try {
    return isWorldFor(readLink(link).scenario.world, world);
  } catch {
    return false;
  }
}

/** Links that were sent may need a world too, so none is deleted unasked. */
export function StoredWorlds({ entries }: { entries: readonly LibraryEntry[] }): VNode | null {
  const [worlds, remove] = useStored<StoredWorld>('world', listStoredWorlds, deleteStoredWorld);
  if (worlds.length === 0) return null;
  return (
    <>
      <h3>Worlds in this browser</h3>
      <p class="quiet">Once a world is deleted, scenarios and links that play on it ask for its save again.</p>
      <ul class="list">
        {worlds.map((world) => (
          <li class="row spread" key={keyOf(world)}>
            <span>
              {world.name}{' '}
              <span class="quiet">
                {numberText(world.bytes / 1000, 0)} kB, used by{' '}
                {count(entries.filter((entry) => playsOn(entry, world)).length, 'scenario')}
              </span>
            </span>
            <Button icon={Trash2} label={`Delete the world ${world.name}`} onClick={() => remove(world)} />
          </li>
        ))}
      </ul>
    </>
  );
}
