import { isUtf8 } from 'node:buffer';
import { PresetkitError } from '@presetkit/errors';
import { positionsIn } from './position';

const LONE_SURROGATE = /\p{Cs}/u;

function undecodable(
  summary: string,
  textBefore: string,
  file: string | undefined,
): PresetkitError {
  return new PresetkitError('PARSE_FAILED', summary, {
    file,
    ...positionsIn(textBefore)(textBefore.length),
    hint: 'Save the file as UTF-8.',
  });
}

function decodeUtf16(bytes: Buffer, bigEndian: boolean, file: string | undefined): string {
  const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  const text = (bigEndian ? whole.swap16() : whole).toString('utf16le').replace(/^\uFEFF/, '');
  const broken = whole.length < bytes.length ? text.length : text.search(LONE_SURROGATE);
  if (broken >= 0) throw undecodable('The file is not valid UTF-16', text.slice(0, broken), file);
  return text;
}

function decodeUtf8(bytes: Buffer, file: string | undefined): string {
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return text;
  const again = Buffer.from(text);
  let offset = bytes.findIndex((byte, index) => byte !== again[index]);
  if (offset < 0) offset = bytes.length;
  while (!isUtf8(bytes.subarray(0, offset))) offset--;
  const summary = `The file is not valid UTF-8 (byte 0x${bytes[offset]?.toString(16)}), and its encoding cannot be told`;
  throw undecodable(summary, bytes.toString('utf8', 0, offset), file);
}

/** Turns a file's bytes into text: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decode(bytes: Uint8Array, filename?: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [a, b, c, d] = buffer;
  if ((a === 0 && b === 0 && c !== undefined) || (c === 0 && d === 0)) {
    throw undecodable('The file is UTF-32 or binary', '', filename);
  }
  // A config starts with an ASCII character, so in UTF-16 one of its first two bytes is zero.
  const bigEndian = (a === 0xfe && b === 0xff) || a === 0;
  const littleEndian = (a === 0xff && b === 0xfe) || b === 0;
  const text =
    bigEndian || littleEndian
      ? decodeUtf16(buffer, bigEndian, filename)
      : decodeUtf8(buffer, filename);
  return text.replace(/^\uFEFF+/, '');
}
