import crc32 from 'crc-32';
import { Gunzip, strFromU8 } from 'fflate';
import { ByteCollector, pushInSlices } from '../scenario/bytes.ts';
import { InputError } from '../scenario/input-error.ts';
import { enforceFileSize } from '../scenario/limits.ts';
import { isTar, openTar } from './tar.ts';
import { isZip, openZip } from './zip.ts';

/** A folder, a zip or a tar. Paths have forward slashes. */
export interface Archive {
  readonly paths: readonly string[];
  read(path: string): Uint8Array;
}

/** Another file of the same mod, by its path from modmain.lua. */
export type SiblingReader = (path: string) => Uint8Array | undefined;

/** By the bytes that they start with. */
const OTHER_ARCHIVES = {
  '7z\xbc\xaf': '7-Zip',
  'Rar!\x1a': 'RAR',
  '\xfd7zXZ': 'xz',
  BZh: 'bzip2',
  '\x28\xb5\x2f\xfd': 'Zstandard',
};

function gunzip(bytes: Uint8Array): Uint8Array {
  const collector = new ByteCollector(enforceFileSize);
  try {
    pushInSlices(bytes, new Gunzip((piece) => collector.add(piece)));
    const contents = collector.join();
    const checksum = new DataView(bytes.buffer, bytes.byteOffset).getInt32(bytes.length - 8, true);
    if (crc32.buf(contents) === checksum) return contents;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError('This gzip archive is damaged or cut short. Get another copy of it.');
}

/** Null for a file that is no archive. */
export function openArchive(bytes: Uint8Array): Archive | null {
  const start = strFromU8(bytes.subarray(0, 8), true);
  if (isZip(bytes)) return openZip(bytes);
  if (isTar(bytes)) return openTar(bytes);
  if (start.startsWith('\x1f\x8b')) {
    const contents = gunzip(bytes);
    if (isTar(contents)) return openTar(contents);
    throw new InputError('This is one file packed with gzip. Unpack it, and open what comes out.');
  }
  const other = Object.entries(OTHER_ARCHIVES).find(([signature]) => start.startsWith(signature))?.[1];
  if (other)
    throw new InputError(
      `This is a ${other} archive. Rookery opens .zip, .tar and .tar.gz, so unpack it yourself, and open the folder.`,
    );
  return null;
}
