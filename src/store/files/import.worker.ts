import { openArchive, type SiblingReader } from '../../game-files/archive.ts';
import { type Contents, contentsOf, siblingsIn } from '../../game-files/cluster.ts';
import { openFile, type OpenedFile } from '../../game-files/open-file.ts';
import { enforceFileSize } from '../../scenario/limits.ts';
import { checkPicture, looksLikePicture } from '../../scenario/picture.ts';
import { serve } from '../workers/worker-guest.ts';
import type { Dropped } from './importing.ts';

export type Imported =
  | OpenedFile
  | { readonly kind: 'picture'; readonly digest: string; readonly bytes: Uint8Array }
  | { readonly kind: 'cluster'; readonly contents: Contents };

// A worker has it, though the page's types do not.
declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

/** What to read: a file, or one entry of an archive. The files beside it go by their paths from it. */
export interface Reading {
  readonly file: File;
  readonly entry?: string;
  readonly siblings?: readonly Dropped[];
}

function readerOf(siblings: readonly Dropped[]): SiblingReader {
  const read = (wanted: string): Uint8Array => {
    const [{ file }] = siblings.filter(({ path }) => path === wanted);
    enforceFileSize(file.size);
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  };
  return siblingsIn({ paths: siblings.map(({ path }) => path), read }, '');
}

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
  /** An archive without an entry gives its mod, or what there is to choose from. */
  async read(
    { file, entry, siblings = [] }: Reading,
    seed: number,
    onProgress: (share: number) => void,
  ): Promise<Imported> {
    const bytes = await readBytes(file, onProgress);
    if (looksLikePicture(bytes, file.name)) return { kind: 'picture', digest: checkPicture(bytes), bytes };
    const archive = openArchive(bytes);
    if (!archive) return openFile(bytes, file.name, seed, readerOf(siblings));
    const contents = contentsOf(archive.paths);
    const path = entry ?? contents.code;
    return path === undefined
      ? { kind: 'cluster', contents }
      : openFile(archive.read(path), path, seed, siblingsIn(archive, path));
  },
};

export type ImportApi = typeof api;
serve(api);
