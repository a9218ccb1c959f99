const MODINFO =
  /^name = ".*"\ndescription = "Sets [\w ,]+, exported from Rookery\."\nauthor = "Rookery"\nversion = "(.*)"\napi_version = 10\ndst_compatible = true\nall_clients_require_mod = true\n$/;

/** In format 1, each assignment follows a comment that ends in its value. */
const FORMAT_1_ENTRY = /^-- .* -> (\S+)\nTUNING\.[\w.]+ = \1$/gm;
const FORMAT_1_COMMENT = /^-- (Exported from Rookery\.|The game has no TUNING key| {2}).*$/gm;

/** Whether a mod from before format 3 is as it was exported. Format 2 took its version from its modmain.lua. */
export function isUneditedOlderMod(modinfo: string, modmain: string, versionInFormat2: string): boolean {
  const version = MODINFO.exec(modinfo)?.[1];
  if (version !== '1.0') return version === versionInFormat2;
  return modmain.replace(FORMAT_1_ENTRY, '').replace(FORMAT_1_COMMENT, '').trim() === '';
}
