import { resolve } from 'node:path';
import { invalidOption } from '@presetkit/errors';

/** In bytes, on macOS. A longer path is cut short without a word. */
export const LONGEST_SOCKET = 103;

export function socketPath(given: string): string {
  if (process.platform === 'win32') return given;
  const path = resolve(given);
  if (Buffer.byteLength(path) <= LONGEST_SOCKET) return path;
  throw invalidOption(
    `The path of a socket may have ${LONGEST_SOCKET} bytes, and this has more: ${path}`,
  );
}
