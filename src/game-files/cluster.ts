import crc32 from 'crc-32';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { ByteCollector, pushInSlices } from '../scenario/bytes.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { enforceFileSize } from '../scenario/limits.ts';

/** One shard's saves, such as those of Master or Caves. */
export interface FoundWorld {
  readonly label: string;
  /** Newest first. The older ones are for when the newest is damaged. */
  readonly paths: readonly string[];
}

/** Players' saves have the same names, but lie one folder deeper. */
const WORLD_PATH = /^(.*?)\/?(?:save\/)?(?:session\/)?([0-9a-f]{16})\/\d{10}$/i;

export function findWorlds(paths: readonly string[]): FoundWorld[] {
  const sessions = new Map<string, { folder: string; session: string; paths: string[] }>();
  for (const path of paths.toSorted().reverse()) {
    const [, folder, session] = WORLD_PATH.exec(path.replaceAll('\\', '/')) ?? [];
    if (!session || folder.includes('__MACOSX')) continue;
    const found = sessions.get(folder + session) ?? { folder, session, paths: [] };
    found.paths.push(path);
    sessions.set(folder + session, found);
  }
  const all = [...sessions.values()];
  return all.map(({ folder, session, paths }) => {
    const isAmbiguous = all.filter((other) => other.folder === folder).length > 1;
    return {
      label: [folder.split('/').slice(-2).join(' / '), isAmbiguous || !folder ? session : '']
        .filter(Boolean)
        .join(' / '),
      paths,
    };
  });
}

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

export function listZip(zip: Uint8Array): string[] {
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
export function extractFromZip(zip: Uint8Array, path: string): Uint8Array {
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
