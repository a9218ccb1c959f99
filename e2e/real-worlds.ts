import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Players' saves and settings are not ours to publish, so the tests that need them are skipped without them. */
export const WORLDS = resolve(process.env.ROOKERY_WORLDS || join(import.meta.dirname, '../../shared/worlds'));
export const SETTINGS = join(WORLDS, '../settings');
export const FOREST = join(WORLDS, 'forest-739495');

export function isMissing(path) {
  if (!existsSync(path))
    process.stderr.write(`SKIPPED: the tests that need ${path}. Set ROOKERY_WORLDS to run them.\n`);
  return !existsSync(path);
}
