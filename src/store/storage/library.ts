import * as v from 'valibot';
import { LIMITS } from '../../scenario/limits.ts';
import { makeLink, readLink } from '../../scenario/link.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { Tick } from '../../scenario/validate.ts';
import { ViewSchema } from '../../scenario/view-schema.ts';

const PREFIX = 'rookery:scenario:';

/** How many earlier versions of a scenario are kept. The oldest goes first. */
export const VERSIONS_KEPT = 20;

/** The link carries the scenario and its format version. */
const Version = v.object({ name: v.string(), savedAt: v.number(), link: v.string() });

const Stored = v.object({
  ...Version.entries,
  /** What it was each time that it was opened and then changed, newest first. */
  earlier: v.optional(v.array(Version), []),
  /** Where the designer was looking. */
  moment: v.fallback(v.optional(v.object({ tick: Tick, view: ViewSchema })), undefined),
});

export type Version = v.InferOutput<typeof Version>;

export interface LibraryEntry extends v.InferOutput<typeof Stored> {
  readonly id: string;
}

/** Which entry a tab is writing to, and what it last saw there. */
export interface SavedAs {
  readonly id: string;
  readonly link: string;
  /** Whether what the entry held when it was opened is safe among its earlier versions, or there was nothing. */
  readonly isBackedUp?: boolean;
}

function write({ id, ...stored }: LibraryEntry): void {
  localStorage.setItem(PREFIX + id, JSON.stringify(stored));
}

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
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
  const found = savedAs ? read(savedAs.id) : undefined;
  const ours = found?.link === savedAs?.link ? found : undefined;
  const backup = ours && !savedAs?.isBackedUp ? [v.parse(Version, ours)] : [];
  const earlier = [...backup, ...(ours?.earlier ?? [])].slice(0, VERSIONS_KEPT);
  const id = ours?.id ?? newId();
  const link = makeLink({ scenario }, '');
  write({ id, name: scenario.name, savedAt: Date.now(), link, earlier, moment: ours?.moment });
  return { id, link, isBackedUp: true };
}

export function saveMoment({ id }: SavedAs, moment: LibraryEntry['moment']): void {
  const entry = read(id);
  try {
    if (entry) write({ ...entry, moment });
  } catch {
    // The view is not worth a complaint. If the work cannot be saved either, that has been said.
  }
}

/** Throws if storage is full. */
export function duplicateInLibrary({ link, moment }: LibraryEntry): void {
  const { scenario } = readLink(link);
  saveMoment(saveToLibrary({ ...scenario, name: `${scenario.name} (copy)`.slice(-LIMITS.nameLength) }, null), moment);
}

export function deleteFromLibrary(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
