// How this page is being shown: served or as the single file, and whole or embedded in another.

import { InputError, messageOf } from '../../scenario/input-error.ts';
import { SCENARIO_ELEMENT, SINGLE_PAGE } from '../../scenario/single-page.ts';

const query = new URLSearchParams(globalThis.location?.search);

function isOn(name: string): boolean {
  return query.has(name) && query.get(name) !== '0';
}

export const IS_EMBEDDED = isOn('embed');
export const IS_PICTURE_ONLY = IS_EMBEDDED && isOn('paused');

const scenarioElement = globalThis.document?.getElementById(SCENARIO_ELEMENT);

/** In the single file: its scenario, the contents of `public`, and its own text from before the page was built on it. */
export const SINGLE_FILE = scenarioElement && {
  scenarioFile: scenarioElement.textContent,
  paused: scenarioElement.dataset.paused === 'true',
  files: JSON.parse(document.getElementById('rookery-files')?.textContent ?? '{}') as Record<string, string>,
  page: `<!doctype html>\n${document.documentElement.outerHTML}`,
};

export function imageUrl(path: string): string {
  return SINGLE_FILE
    ? `data:image/svg+xml,${encodeURIComponent(SINGLE_FILE.files[path])}`
    : import.meta.env.BASE_URL + path;
}

const NOT_FETCHED =
  'This part of Rookery could not be fetched. Its server has stopped, or Rookery has been updated. Reload the page: the address holds your work.';

/** A part of the page that cannot be fetched fails in words that differ by browser. Any other fault keeps its own. */
export function explainFailure(error: unknown): string {
  const message = messageOf(error);
  return /imported module|module script|preload CSS/i.test(message) ? NOT_FETCHED : message;
}

/** The text of a file that lies beside the page. */
export async function readPageFile(path: string): Promise<string> {
  if (SINGLE_FILE) return path === SINGLE_PAGE ? SINGLE_FILE.page : SINGLE_FILE.files[path];
  const response = await fetch(import.meta.env.BASE_URL + path, { cache: 'no-cache' }).catch(() => null);
  if (!response?.ok) throw new InputError(NOT_FETCHED);
  return response.text();
}

/** Whether a link to this page would work nowhere else. */
export function isOnThisMachine(): boolean {
  return location.protocol === 'file:' || /^(127\.[\d.]+|\[::1\]|(.+\.)?localhost)$/.test(location.hostname);
}
