// The designer's own pictures for the lab, kept in this browser by their digests.

import { createStore, del, entries, get, set } from 'idb-keyval';
import { InputError } from '../../scenario/input-error.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { edit } from '../scenario/edits.ts';
import { mapStore } from '../page/map-store.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { notify, whileLoading } from '../page/status-store.ts';

const inMemory = new Map<string, Uint8Array>();
const database = createStore('rookery-pictures', 'pictures-1');

export function decodePicture(bytes: Uint8Array): Promise<ImageBitmap> {
  return createImageBitmap(new Blob([bytes.slice()])).catch(() => {
    throw new InputError('This picture is damaged, and the browser cannot show it. Save it again.');
  });
}

export async function storePicture(digest: string, bytes: Uint8Array): Promise<void> {
  inMemory.set(digest, bytes);
  try {
    await set(digest, bytes, database);
  } catch {
    notify('This browser cannot remember the picture', [
      'Its storage is full or blocked. Export a scenario file to keep it.',
    ]);
  }
}

export async function pictureOf({ picture }: Scenario): Promise<Uint8Array | undefined> {
  try {
    return picture ? (inMemory.get(picture) ?? (await get<Uint8Array>(picture, database))) : undefined;
  } catch {
    // Blocked storage is the same as not having it.
    return undefined;
  }
}

/** By digest. None where storage is blocked. */
export async function listStoredPictures(): Promise<[string, Uint8Array][]> {
  try {
    return await entries<string, Uint8Array>(database);
  } catch {
    return [];
  }
}

export function deleteStoredPicture(digest: string): Promise<void> {
  return del(digest, database);
}

/** Makes a picture the lab's subject. */
export async function makeSubject(digest: string, bytes: Uint8Array): Promise<void> {
  void storePicture(digest, bytes);
  if (scenarioStore.getState().scenario.picture === digest) await showSubject(scenarioStore.getState().scenario);
  edit((scenario) => ({ ...scenario, picture: digest }));
}

async function showSubject(scenario: Scenario): Promise<void> {
  const bytes = await pictureOf(scenario);
  const subject = bytes ? await decodePicture(bytes).catch(() => null) : null;
  if (scenarioStore.getState().scenario.picture !== scenario.picture) return;
  mapStore.setState({ subject });
  if (scenario.picture && !subject) {
    notify('The penguin stands in for a picture', [
      'This scenario has a picture of its own, which a link cannot hold. Drop it here, or ask the sender for a file.',
    ]);
  }
}

export function followPicture(): void {
  scenarioStore.subscribe(({ scenario, openings }, before) => {
    // Opening a file can bring a picture that was missing.
    const mayHaveArrived = scenario.picture && openings !== before.openings;
    if (scenario.picture !== before.scenario.picture || mayHaveArrived) void whileLoading(showSubject(scenario));
  });
}
