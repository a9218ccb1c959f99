import crc32 from 'crc-32';
import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync } from 'fflate';
import { ByteCollector, pushInSlices } from '../scenario/bytes.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { enforceFileSize, MEGABYTE } from '../scenario/limits.ts';
import type { Archive } from './archive.ts';
import { decodeName, tidyPath } from './file-names.ts';

/** A zip's directory lies at its end. */
const DIRECTORY_BYTES = 4 * MEGABYTE;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

function readZip<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'This zip is damaged, cut short or locked with a password. Unpack it yourself, and drop the folder.',
    );
  }
}

function listZip(zip: Uint8Array): string[] {
  const paths: string[] = [];
  const noteAndSkip = ({ name }: { name: string }): boolean => {
    paths.push(name);
    return false;
  };
  readZip(() => unzipSync(zip, { filter: noteAndSkip }));
  return paths;
}

const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;

/** Whether the directory at the end of a zip has an entry with this CRC. fflate does not check them. */
function listsChecksum(zip: Uint8Array, checksum: number): boolean {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  for (let at = zip.length - CHECKSUM_OFFSET - 4; at >= 0; at--) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY && view.getInt32(at + CHECKSUM_OFFSET, true) === checksum)
      return true;
  }
  return false;
}

/** Unpacks one entry as a stream, since the sizes that a zip declares cannot be trusted. */
function extractFromZip(zip: Uint8Array, path: string): Uint8Array {
  const collector = new ByteCollector(enforceFileSize);
  const unzip = new Unzip((entry) => {
    if (entry.name !== path) return;
    enforceFileSize(entry.originalSize ?? 0);
    entry.ondata = (error, piece) => {
      if (error) throw error;
      collector.add(piece);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  readZip(() => pushInSlices(zip, unzip));
  const contents = collector.join();
  if (listsChecksum(zip, crc32.buf(contents))) return contents;
  throw new InputError(`This zip is damaged: ${quote(path)} does not match its checksum. Get another copy of the zip.`);
}

/** fflate takes each byte of a name for a character, unless the zip says UTF-8. Such a name stands in the zip as it is. */
function trueName(name: string, directory: string): string {
  const isUnflagged = /[\x80-\xff]/.test(name) && directory.includes(name);
  return isUnflagged ? decodeName(strToU8(name, true)) : name;
}

export function openZip(zip: Uint8Array): Archive {
  const directory = strFromU8(zip.subarray(-DIRECTORY_BYTES), true);
  const names = new Map(listZip(zip).map((name) => [tidyPath(trueName(name, directory)), name]));
  return { paths: [...names.keys()], read: (path) => extractFromZip(zip, names.get(path) ?? path) };
}
