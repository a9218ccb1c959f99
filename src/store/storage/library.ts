import * as v from 'valibot';
import { makeLink } from '../../scenario/link.ts';
import type { Scenario } from '../../scenario/scenario.ts';

const PREFIX = 'rookery:scenario:';

/** The link carries the scenario and its format version. */
const Stored = v.object({ name: v.string(), savedAt: v.number(), link: v.string() });

export interface LibraryEntry extends v.InferOutput<typeof Stored> {
  readonly id: string;
}

/** Which entry a tab is writing to, and what it last saw there. */
export interface SavedAs {
  readonly id: string;
  readonly link: string;
}

function read(id: string): LibraryEntry | undefined {
  try {
    return { ...v.parse(Stored, JSON.parse(localStorage.getItem(PREFIX + id) ?? '')), id };
  } catch {
    return undefined;
  }
}

/** Newest first; none where storage is blocked. */
export function listLibrary(): LibraryEntry[] {
  try {
    const ids = Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
    return ids.flatMap((id) => read(id) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

/**
 * Writes to the entry that this tab last saved, unless another tab has changed it since, in which case this tab's work becomes a new
 * entry and both are kept. Throws if storage is full or blocked.
 */
export function saveToLibrary(scenario: Scenario, savedAs: SavedAs | null): SavedAs {
  const isOurs = savedAs !== null && read(savedAs.id)?.link === savedAs.link;
  const id = isOurs ? savedAs.id : crypto.getRandomValues(new Uint32Array(2)).join('-');
  const link = makeLink({ scenario }, '');
  localStorage.setItem(PREFIX + id, JSON.stringify({ name: scenario.name, savedAt: Date.now(), link }));
  return { id, link };
}

export function deleteFromLibrary(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
