import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readFile, targetOf, withFileLock, writeFailed } from '@presetkit/disk';
import type { FileDestination } from '../state/destination';

/** Runs `work` with the file locked. A missing one is made, empty, for as long as `work` doesn't fail. */
export function withFile<T>(
  { file, isPrivate, source }: FileDestination,
  work: () => Promise<T>,
): Promise<T> {
  const writing = <Made>(step: () => Made): Made => {
    try {
      return step();
    } catch (cause) {
      throw writeFailed(file, cause);
    }
  };
  // The folder stays whatever comes, since another process may be waiting in it for the lock.
  if (isPrivate || source)
    writing(() => mkdirSync(dirname(file), { recursive: true, mode: isPrivate ? 0o700 : 0o777 }));
  const real = writing(() => targetOf(file));
  return withFileLock(real, async () => {
    if (existsSync(file)) return work();
    const empty = /\.ya?ml$/i.test(file) ? '' : '{}\n';
    writing(() => writeFileSync(file, empty, { flag: 'wx', mode: isPrivate ? 0o600 : 0o666 }));
    try {
      return await work();
    } catch (error) {
      if (existsSync(file) && String(readFile(file, Infinity)) === empty) rmSync(file);
      throw error;
    }
  });
}
