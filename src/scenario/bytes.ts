import { Inflate, strFromU8 } from 'fflate';

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** Null if the text is not base64. */
export function fromBase64(text: string): Uint8Array | null {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return null;
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Deflate expands by at most 1,032 times, so a slice of this size yields at most 8 MB. */
const SLICE_BYTES = 8192;

/** Feeds a decompressor slice by slice, so that a compression bomb can be stopped early by throwing. */
export function pushInSlices(bytes: Uint8Array, stream: { push(slice: Uint8Array, isLast: boolean): void }): void {
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    stream.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
  }
}

/** Collects pieces, and has the total checked as it grows. */
export class ByteCollector {
  private readonly pieces: Uint8Array[] = [];
  private size = 0;

  constructor(private readonly checkSize: (bytes: number) => void) {}

  add(piece: Uint8Array): void {
    this.size += piece.length;
    this.checkSize(this.size);
    this.pieces.push(piece);
  }

  join(): Uint8Array {
    const whole = new Uint8Array(this.size);
    let offset = 0;
    for (const piece of this.pieces) {
      whole.set(piece, offset);
      offset += piece.length;
    }
    return whole;
  }
}

export function inflateWithin(
  packed: Uint8Array,
  checkSize: (bytes: number) => void,
  dictionary?: Uint8Array,
): Uint8Array {
  const collector = new ByteCollector(checkSize);
  pushInSlices(packed, new Inflate({ dictionary }, (piece) => collector.add(piece)));
  return collector.join();
}

/** The checksum that ends a zlib stream. */
export function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return ((high << 16) | low) >>> 0;
}

/** By its mark, or failing that by starting with two ASCII characters, each beside a zero. */
function utf16Encoding(file: Uint8Array): string | null {
  const start = strFromU8(file.subarray(0, 4), true);
  if (/^(\xff\xfe|([\s -~]\0){2})/.test(start)) return 'utf-16le';
  return /^(\xfe\xff|(\0[\s -~]){2})/.test(start) ? 'utf-16be' : null;
}

/** A text file as plain UTF-8, however an editor saved it: without a byte-order mark, or NULs and blanks at its end. */
export function normaliseText(file: Uint8Array): Uint8Array {
  const encoding = utf16Encoding(file);
  const evenLength = file.length - (file.length % 2);
  const bytes = encoding
    ? new TextEncoder().encode(new TextDecoder(encoding).decode(file.subarray(0, evenLength)))
    : file;
  const start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  return bytes.subarray(start, bytes.findLastIndex((byte) => byte > 0x20) + 1);
}
