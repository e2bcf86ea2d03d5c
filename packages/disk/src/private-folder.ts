import { lstatSync, mkdirSync } from 'node:fs';
import { PresetkitError } from '@presetkit/errors';
import { writeFailed } from './write-file';

/** Whoever can write to the folder of a socket can stand in for its server. Gives whether the folder is there. */
export function checkPrivate(folder: string): boolean {
  let stats;
  try {
    stats = lstatSync(folder);
  } catch {
    return false;
  }
  const uid = process.getuid?.();
  const fault = !stats.isDirectory()
    ? 'is not a folder'
    : uid !== undefined &&
      (stats.uid !== uid
        ? 'belongs to another user'
        : (stats.mode & 0o077) !== 0 && 'is open to other users');
  if (!fault) return true;
  throw new PresetkitError('UNSAFE_FOLDER', `${folder} ${fault}`, {
    hint: 'A socket and its lock need a folder of your own with the mode 700.',
  });
}

export function makePrivate(folder: string): void {
  if (checkPrivate(folder)) return;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (cause) {
    throw writeFailed(folder, cause);
  }
  checkPrivate(folder);
}
