import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { imageDimensionsFromData } from 'image-dimensions';
import { InputError } from './input-error.ts';
import { enforceLimit, LIMITS, MEGABYTE } from './limits.ts';

const KINDS = ['png', 'jpeg', 'webp'];

function headerOf(bytes: Uint8Array): ReturnType<typeof imageDimensionsFromData> {
  try {
    return imageDimensionsFromData(bytes);
  } catch {
    return undefined;
  }
}

function isGameTexture(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(0, 4)) === 'KTEX';
}

export function looksLikePicture(bytes: Uint8Array, fileName: string): boolean {
  return (
    isGameTexture(bytes) || /\.(png|jpe?g|webp|gif|avif|bmp|svg|tex)$/i.test(fileName) || headerOf(bytes) !== undefined
  );
}

/** Checks a picture by its header, before anything decodes it, and gives its digest. */
export function checkPicture(bytes: Uint8Array): string {
  if (isGameTexture(bytes))
    throw new InputError(
      'This is a .tex, the game’s own kind of texture, which Rookery cannot read. Convert it to a PNG first.',
    );
  const header = headerOf(bytes);
  if (!header || !KINDS.includes(header.type))
    throw new InputError('This is not a PNG, JPEG or WebP picture, or it is damaged. Save it again as one of those.');
  if (bytes.length > LIMITS.pictureBytes)
    throw new InputError(`This picture is larger than ${LIMITS.pictureBytes / MEGABYTE} MB. Save a smaller one.`);
  enforceLimit(
    Math.max(header.width, header.height),
    LIMITS.pictureSide,
    'pixels on a side',
    'Save a smaller picture.',
  );
  return bytesToHex(sha256(bytes)).slice(0, 16);
}
