import { Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { count, messageOf } from '../../scenario/input-error.ts';
import { readLink } from '../../scenario/link.ts';
import { editedTunables, sceneOf } from '../../scenario/scenes.ts';
import { valueOf } from '../../sim/tuning.ts';
import { openFromLibrary } from '../../store/storage/address.ts';
import { deleteFromLibrary, listLibrary, type LibraryEntry } from '../../store/storage/library.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { valueText } from '../../view/words.ts';
import { pickFiles } from '../file-input.ts';
import { Button } from '../parts/button.tsx';
import { StoredPictures } from './stored-pictures.tsx';
import { StoredWorlds } from './stored-worlds.tsx';

const MOST_NAMED = 3;

/** What tells scenarios of one name apart. */
function describeEntry({ link }: LibraryEntry): string {
  try {
    const { scenario } = readLink(link);
    const edits = editedTunables(scenario).map(
      (tunable) => `${tunable.label} ${valueText(valueOf(scenario.tunables, tunable))}`,
    );
    const more = edits.length > MOST_NAMED ? [`${edits.length - MOST_NAMED} more`] : [];
    return [
      [...edits.slice(0, MOST_NAMED), ...more].join(', ') || 'No tuning',
      sceneOf(scenario)?.label ?? [],
      scenario.world.kind === 'saved' ? scenario.world.name : [],
      `seed ${scenario.seed}`,
      count(scenario.commands.length, 'command'),
    ]
      .flat()
      .join(' · ');
  } catch (error) {
    return messageOf(error);
  }
}

function Entry({ entry, onDelete }: { entry: LibraryEntry; onDelete: () => void }): VNode {
  const [confirming, setConfirming] = useState(false);
  return (
    <li class="row">
      <button type="button" class="entry saved" onClick={() => void openFromLibrary(entry)}>
        <strong>{entry.name}</strong>
        <span>{new Date(entry.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}</span>
        {entry.id === scenarioStore.getState().savedAs?.id && <em>open now</em>}
        <small>{describeEntry(entry)}</small>
      </button>
      {confirming && <Button onClick={onDelete}>Delete for good</Button>}
      <Button
        icon={Trash2}
        label={`Delete ${entry.name}`}
        pressed={confirming}
        onClick={() => setConfirming(!confirming)}
      />
    </li>
  );
}

export function Library(): VNode {
  const [entries, setEntries] = useState(listLibrary);
  const reload = (): void => setEntries(listLibrary());
  const remove = ({ id }: LibraryEntry): void => {
    deleteFromLibrary(id);
    reload();
  };
  useEffect(() => {
    addEventListener('storage', reload);
    return () => removeEventListener('storage', reload);
  }, []);
  return (
    <>
      <p class="quiet">
        A scenario is saved here, under the name in the top bar, each time you change it. Opening a link or starting
        afresh never overwrites one.
      </p>
      {entries.length === 0 && <p>Nothing is saved yet.</p>}
      <ul class="list">
        {entries.map((entry) => (
          <Entry key={entry.id} entry={entry} onDelete={() => remove(entry)} />
        ))}
      </ul>
      <StoredWorlds entries={entries} />
      <StoredPictures />
      <div class="row">
        <Button onClick={pickFiles}>Open a file…</Button>
        <Button onClick={() => pickFiles(true)}>Open a cluster folder…</Button>
      </div>
    </>
  );
}
