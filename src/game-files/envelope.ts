import { strFromU8 } from 'fflate';
import { adler32, fromBase64, inflateWithin, normaliseText } from '../scenario/bytes.ts';
import { InputError } from '../scenario/input-error.ts';
import { enforceFileSize } from '../scenario/limits.ts';

export const TRY_ANOTHER_COPY = 'Try an earlier save from the same folder (a lower number), or a backup.';

const HEADER = /^KLEI {5}1([ D])/;
const HEADER_BYTES = 11;
/** Four 32-bit words: 1, 16, the plain length and the packed length. */
const PACKED_HEADER_BYTES = 16;
const ZLIB_HEADER_BYTES = 2;
const CHECKSUM_BYTES = 4;

function unpack(base64: string): Uint8Array {
  const damaged = new InputError(`This packed file is damaged: part of it has been overwritten. ${TRY_ANOTHER_COPY}`);
  const cutShort = new InputError(`This packed file is cut short. ${TRY_ANOTHER_COPY}`);
  // A cut can leave a last group of characters that is not base64 by itself.
  const bytes = fromBase64(base64) ?? fromBase64(base64.slice(0, -1));
  if (!bytes) throw damaged;
  if (bytes.length < PACKED_HEADER_BYTES) throw cutShort;
  const words = new DataView(bytes.buffer);
  const plainLength = words.getUint32(8, true);
  const packedLength = words.getUint32(12, true);
  enforceFileSize(plainLength);
  const end = PACKED_HEADER_BYTES + packedLength;
  if (bytes.length < end) throw cutShort;
  try {
    const deflated = bytes.subarray(PACKED_HEADER_BYTES + ZLIB_HEADER_BYTES, end - CHECKSUM_BYTES);
    const plain = inflateWithin(deflated, enforceFileSize);
    if (adler32(plain) === words.getUint32(end - CHECKSUM_BYTES)) return plain;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw damaged;
}

/** The Lua text inside one of the game's files, as UTF-8. */
export function openEnvelope(file: Uint8Array): Uint8Array {
  enforceFileSize(file.length);
  const bytes = normaliseText(file);
  if (bytes.length === 0) {
    if (!file.includes(0))
      throw new InputError('This file is empty. Check that it was saved or copied in full, or use a backup.');
    throw new InputError(`This file holds nothing but zeros, as a crash during saving leaves it. ${TRY_ANOTHER_COPY}`);
  }
  const form = HEADER.exec(strFromU8(bytes.subarray(0, HEADER_BYTES), true))?.[1];
  if (!form) return bytes;
  const body = bytes.subarray(HEADER_BYTES);
  return form === 'D' ? normaliseText(unpack(new TextDecoder().decode(body))) : body;
}
