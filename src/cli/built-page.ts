import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { print } from './output.ts';
import { InputError } from '../scenario/input-error.ts';
import { writeScenarioFile } from '../scenario/scenario-file.ts';
import type { Opened } from '../scenario/scenario.ts';
import { fillPage, SINGLE_PAGE } from '../scenario/single-page.ts';

export function builtPage(): string {
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url));
  if (!existsSync(join(folder, SINGLE_PAGE)))
    throw new InputError('The page has not been built. Run "npm run build" first.');
  return folder;
}

export function writePage(opened: Opened, path: string): void {
  const page = fillPage(readFileSync(join(builtPage(), SINGLE_PAGE), 'utf8'), writeScenarioFile(opened), opened.paused);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, page);
  print([`Wrote ${path}. It opens in a browser, offline, with nothing else.`]);
}
