import { extractFromZip, findWorlds, isZip, listZip, type FoundWorld } from '../../game-files/cluster.ts';
import { findModmain } from '../../game-files/mod/reopen.ts';
import { openFile, type OpenedFile } from '../../game-files/open-file.ts';
import { checkPicture, looksLikePicture } from '../../scenario/picture.ts';
import { serve } from '../workers/worker-guest.ts';

export type Imported =
  | OpenedFile
  | { readonly kind: 'picture'; readonly digest: string; readonly bytes: Uint8Array }
  | { readonly kind: 'zip'; readonly worlds: readonly FoundWorld[] };

async function readBytes(file: File, onProgress: (share: number) => void): Promise<Uint8Array> {
  const bytes = new Uint8Array(file.size);
  const reader = file.stream().getReader();
  let filled = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    bytes.set(piece.value, filled);
    filled += piece.value.length;
    onProgress(filled / file.size);
  }
  return bytes;
}

const api = {
  /** Opens a file, or one entry of a zip. A zip without an entry gives its mod, or the worlds in it. */
  async read(file: File, entry: string | null, seed: number, onProgress: (share: number) => void): Promise<Imported> {
    const bytes = await readBytes(file, onProgress);
    if (entry !== null) return openFile(extractFromZip(bytes, entry), entry, seed);
    if (looksLikePicture(bytes, file.name)) return { kind: 'picture', digest: checkPicture(bytes), bytes };
    if (!isZip(bytes)) return openFile(bytes, file.name, seed);
    const paths = listZip(bytes);
    const modmain = findModmain(paths);
    return modmain ? openFile(extractFromZip(bytes, modmain), modmain) : { kind: 'zip', worlds: findWorlds(paths) };
  },
};

export type ImportApi = typeof api;
serve(api);
