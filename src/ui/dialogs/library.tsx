import { Copy, FolderOpen, RotateCcw, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { count, messageOf } from '../../scenario/input-error.ts';
import { readLink } from '../../scenario/link.ts';
import { baselineOf, sceneOf } from '../../scenario/scenes.ts';
import { changesBetween } from '../../sim/figures.ts';
import { showError } from '../../store/page/status-store.ts';
import { startAfresh } from '../../store/scenario/scenes.ts';
import { openFromLibrary } from '../../store/storage/address.ts';
import {
  deleteFromLibrary,
  duplicateInLibrary,
  type LibraryEntry,
  listLibrary,
  type Version,
  VERSIONS_KEPT,
} from '../../store/storage/library.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { pickFiles } from '../file-input.ts';
import { Button } from '../parts/button.tsx';
import { changeText } from '../results/result-words.ts';
import { StoredPictures, StoredWorlds } from './stored-files.tsx';

const MOST_NAMED = 3;

/** What tells scenarios of one name apart. */
function describeVersion({ link }: Version): string {
  try {
    const { scenario } = readLink(link);
    const edits = changesBetween(baselineOf(scenario), scenario.tunables).map(changeText);
    const more = edits.length > MOST_NAMED ? [`${edits.length - MOST_NAMED} more`] : [];
    return [
      [...edits.slice(0, MOST_NAMED), ...more].join(', ') || 'No tuning',
      scenario.variants ? count(scenario.variants.length, 'variant') : [],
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

function VersionButton({ entry, version }: { entry: LibraryEntry; version: Version }): VNode {
  return (
    <button type="button" class="entry saved" onClick={() => void openFromLibrary(entry, version)}>
      <strong>{version.name}</strong>
      <span>{new Date(version.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}</span>
      {version.link === scenarioStore.getState().savedAs?.link && <em>open now</em>}
      <small>{describeVersion(version)}</small>
    </button>
  );
}

function Entry({ entry, change }: { entry: LibraryEntry; change: (work: () => void) => void }): VNode {
  const [confirming, setConfirming] = useState(false);
  const [showsEarlier, setShowsEarlier] = useState(false);
  return (
    <li>
      <div class="row">
        <VersionButton entry={entry} version={entry} />
        {entry.earlier.length > 0 && (
          <Button expanded={showsEarlier} onClick={() => setShowsEarlier(!showsEarlier)}>
            {entry.earlier.length} earlier
          </Button>
        )}
        <Button icon={Copy} label={`Duplicate ${entry.name}`} onClick={() => change(() => duplicateInLibrary(entry))}>
          Duplicate
        </Button>
        {confirming && <Button onClick={() => change(() => deleteFromLibrary(entry.id))}>Delete for good</Button>}
        <Button
          icon={Trash2}
          label={`Delete ${entry.name}`}
          pressed={confirming}
          onClick={() => setConfirming(!confirming)}
        />
      </div>
      {showsEarlier && (
        <div class="earlier">
          {entry.earlier.map((version) => (
            <VersionButton entry={entry} version={version} />
          ))}
        </div>
      )}
    </li>
  );
}

export function Library(): VNode {
  const [entries, setEntries] = useState(listLibrary);
  const reload = (): void => setEntries(listLibrary());
  const change = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      showError('Your saved scenarios were not changed', error);
    }
    reload();
  };
  useEffect(() => {
    addEventListener('storage', reload);
    return () => removeEventListener('storage', reload);
  }, []);
  return (
    <>
      <div class="row wraps">
        <Button icon={FolderOpen} primary onClick={pickFiles}>
          Open a file…
        </Button>
        <Button onClick={() => pickFiles(true)}>Open a cluster’s or mod’s folder…</Button>
        <Button
          icon={RotateCcw}
          tip="This scene with no edits, on a generated island"
          onClick={() => void startAfresh()}
        >
          Start afresh
        </Button>
      </div>
      <p class="quiet">
        A saved world, a cluster’s zip or tar, world settings, a scenario file, a mod, a tuning.lua, or a picture. You
        can also drop them on the page.
      </p>
      <h3>Your scenarios</h3>
      <p class="quiet">
        A scenario is saved here each time you change it. What it was when you opened it stays, up to {VERSIONS_KEPT}{' '}
        earlier versions.
      </p>
      {entries.length === 0 && <p>Nothing is saved yet.</p>}
      <ul class="list">
        {entries.map((entry) => (
          <Entry key={entry.id} entry={entry} change={change} />
        ))}
      </ul>
      <StoredWorlds entries={entries} />
      <StoredPictures />
    </>
  );
}
