import { isUneditedOlderMod } from '../../scenario/older/mods.ts';
import { markFor, type Mod, versionOf } from './mod.ts';
import { MOD_HEADING } from './modmain.ts';
import { linkIn } from './reopen.ts';

/** What a folder holds under the names of a mod's files. */
export type PresentFiles = Partial<Record<keyof Mod['files'], string>>;

function isUnedited({
  'modinfo.lua': modinfo = '',
  'modmain.lua': modmain = '',
  'CHANGES.md': sheet,
}: PresentFiles): boolean {
  const unmarked = modinfo.replace(/^rookery = .*\n/m, '');
  if (unmarked === modinfo) return isUneditedOlderMod(modinfo, modmain, versionOf(modmain));
  return modinfo === unmarked + markFor(unmarked, modmain, sheet ?? '');
}

/** Whether writing a mod there would replace nothing of worth, someone's edits to ours, or someone's own work. */
export function ownerOf(files: PresentFiles): 'nobody' | 'edited' | 'someone' {
  const { 'modinfo.lua': modinfo, 'modmain.lua': modmain, 'CHANGES.md': sheet } = files;
  if (Object.values(files).every((text) => text === undefined)) return 'nobody';
  const isOurs =
    modmain === undefined
      ? (modinfo ?? sheet ?? '').includes(modinfo ? 'exported from Rookery.' : 'in Rookery](')
      : modmain.includes(MOD_HEADING) || linkIn(modmain) !== undefined;
  if (!isOurs) return 'someone';
  const hasOtherSheet = sheet !== undefined && !linkIn(sheet);
  return isUnedited(files) && !hasOtherSheet ? 'nobody' : 'edited';
}
