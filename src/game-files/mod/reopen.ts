import { InputError } from '../../scenario/input-error.ts';
import { readLink } from '../../scenario/link.ts';
import type { Opened } from '../../scenario/scenario.ts';
import { findWorlds } from '../cluster.ts';

export const MOD_HEADING = '-- Exported from Rookery.';
export const LINK_LABEL = '-- Link: ';

export function isModFile(path: string): boolean {
  return /(^|[/\\])(modmain\.lua|modinfo\.lua|CHANGES\.md)$/i.test(path);
}

/** The modmain.lua among the paths of a folder or a zip, unless they hold a saved world. */
export function findModmain(paths: readonly string[]): string | undefined {
  if (findWorlds(paths).length > 0) return undefined;
  return paths.find((path) => /(^|[/\\])modmain\.lua$/i.test(path));
}

/** Editors on Windows may save a file again as UTF-16. */
function decode(bytes: Uint8Array): string {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]];
  return new TextDecoder(encoding).decode(bytes);
}

export function looksLikeMod(bytes: Uint8Array, fileName: string): boolean {
  return isModFile(fileName) || decode(bytes.subarray(0, 200)).includes(MOD_HEADING);
}

/** Finds the link in a mod's text or its change sheet. Nothing in it is run. */
export function readMod(bytes: Uint8Array): Opened {
  const [, link] = /(?:-- Link: |in Rookery\]\()(\S+)/.exec(decode(bytes)) ?? [];
  if (link) return readLink(link);
  throw new InputError(
    'This file of a mod holds no Rookery link. Rookery never runs a mod: it reopens its own by the line "-- Link:" at the end of modmain.lua.',
  );
}
