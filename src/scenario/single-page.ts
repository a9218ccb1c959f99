// The single HTML file is the built page, with a scenario file in one of its script elements.

import { InputError } from './input-error.ts';

export const SINGLE_PAGE = 'single.html';
export const SCENARIO_ELEMENT = 'rookery-scenario';

/** It comes before the page's code, which holds this very pattern. */
const SLOT = /(id="rookery-scenario" type="application\/json")[^>]*>[^<]*/;

/** Puts a scenario file into a copy of the page, in place of any that it holds. */
export function fillPage(page: string, scenarioFile: string, paused = false): string {
  if (!SLOT.test(page)) throw new InputError('The single-file page has not been built. Run "npm run build" first.');
  // With no "<" in it, a name cannot end the element or open a comment.
  const text = scenarioFile.replaceAll('<', '\\u003c');
  return page.replace(SLOT, (_, start) => `${start} data-paused="${paused}">${text}`);
}
