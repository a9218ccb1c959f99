// The libraries for this either work asynchronously, which the command line's readers do not, or lose long paths.
import { strFromU8 } from 'fflate';
import { InputError } from '../scenario/input-error.ts';
import type { Archive } from './archive.ts';
import { decodeName, tidyPath } from './file-names.ts';

const BLOCK = 512;
/** Each field's offset and length in a header. */
const FIELDS = {
  name: [0, 100],
  size: [124, 12],
  checksum: [148, 8],
  type: [156, 1],
  magic: [257, 6],
  prefix: [345, 155],
};

function untilZero(bytes: Uint8Array): Uint8Array {
  return bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
}

function fieldOf(header: Uint8Array, name: keyof typeof FIELDS): string {
  const [start, length] = FIELDS[name];
  return decodeName(untilZero(header.subarray(start, start + length)));
}

/** Its checksum is the sum of its bytes, with blanks in place of the checksum itself. */
function isHeader(header: Uint8Array): boolean {
  const [start, length] = FIELDS.checksum;
  const sum = header.reduce((total, byte, at) => total + (at >= start && at < start + length ? 32 : byte), 0);
  return header.length === BLOCK && sum === Number.parseInt(fieldOf(header, 'checksum'), 8);
}

export function isTar(bytes: Uint8Array): boolean {
  return isHeader(bytes.subarray(0, BLOCK)) || strFromU8(bytes.subarray(257, 263), true).match(/^ustar[\0 ]$/) !== null;
}

export function openTar(tar: Uint8Array): Archive {
  const damaged = new InputError('This tar archive is damaged or cut short. Get another copy of it.');
  const files = new Map<string, Uint8Array>();
  let longName: string | undefined;
  // A whole archive ends in zeros.
  for (let at = 0; tar[at] !== 0;) {
    const header = tar.subarray(at, at + BLOCK);
    const size = Number.parseInt(fieldOf(header, 'size'), 8);
    const contents = tar.subarray(at + BLOCK, at + BLOCK + size);
    if (!isHeader(header) || contents.length !== size) throw damaged;
    const type = fieldOf(header, 'type');
    const prefix = fieldOf(header, 'magic') === 'ustar' ? fieldOf(header, 'prefix') : '';
    if (type === '0' || type === '') files.set(tidyPath(longName ?? `${prefix}/${fieldOf(header, 'name')}`), contents);
    // GNU's and POSIX's ways to give the next entry a longer path.
    if (type === 'L') longName = decodeName(untilZero(contents));
    else longName = type === 'x' ? /^\d+ path=(.*)$/m.exec(decodeName(contents))?.[1] : undefined;
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return { paths: [...files.keys()], read: (path) => files.get(path) ?? new Uint8Array() };
}
